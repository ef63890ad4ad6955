package render_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"example.com/parry/render"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// idle is a strategy that gives no orders.
type idle struct{}

func (idle) Decide(context.Context, *sim.Observation) (sim.Orders, error) { return sim.Orders{}, nil }

func ExampleExport() {
	scenario, err := scenarios.Load("outpost")
	if err != nil {
		log.Fatal(err)
	}
	run, err := sim.NewRun(scenario, idle{}, "idle", 1)
	if err != nil {
		log.Fatal(err)
	}
	dir, err := os.MkdirTemp("", "parry")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	options := render.Options{At: new(scenarios.Seconds(45))}
	fmt.Println(render.Export(context.Background(), run, filepath.Join(dir, "outpost.png"), options))
	// Output: <nil>
}
