package study_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
	"example.com/parry/sim/study"
)

type doNothing struct{}

func (doNothing) Decide(context.Context, *sim.Observation) (sim.Orders, error) {
	return sim.Orders{}, nil
}

func Example() {
	dir, err := os.MkdirTemp("", "study")
	if err != nil {
		log.Fatal(err)
	}
	scenario, err := scenarios.Parse("shelling", []byte(`
version: 1
duration: 40s
zones: [{at: [0, 0]}]
salvos: [{from: [3000, 0], aim: [0, 0], scatter: 0}]`))
	if err != nil {
		log.Fatal(err)
	}
	s, err := study.Prepare(dir, study.Design{
		Scenarios:  []*scenarios.Scenario{scenario},
		Strategies: []string{"nothing"},
		Sweeps:     []study.Sweep{{Name: "salvos.count", Values: []string{"1", "3"}}},
		Seeds:      1,
		New:        func(string) (sim.Strategy, error) { return doNothing{}, nil }, // or planner.New
	})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := s.Run(context.Background(), study.Options{}); err != nil {
		log.Fatal(err)
	}
	for row, err := range s.Rows() {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(row.Scenario, "leaked", row.Leaked)
	}
	os.RemoveAll(dir)
	// Output:
	// shelling:salvos.count=1 leaked 1
	// shelling:salvos.count=3 leaked 3
}
