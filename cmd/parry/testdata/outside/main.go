// Outside is a program in a module of its own, and so sees only Parry's public packages.
// With the argument "library" it calls them; otherwise it is parry with one more strategy.
package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.com/parry/cmd/parry/cli"
	"example.com/parry/planner"
	"example.com/parry/planner/allocation"
	"example.com/parry/planner/asp"
	"example.com/parry/planner/mtspmt"
	"example.com/parry/planner/multiassign"
	"example.com/parry/planner/swta"
	"example.com/parry/render"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
	"example.com/parry/sim/study"
)

type asleep struct{}

func (asleep) Decide(context.Context, *sim.Observation) (sim.Orders, error) { return sim.Orders{}, nil }

func main() {
	check(planner.Register(planner.Definition{
		Name: "asleep", Summary: "gives no orders",
		New: func(map[string]string) (sim.Strategy, error) { return asleep{}, nil },
	}))
	if len(os.Args) != 2 || os.Args[1] != "library" {
		cli.Main()
	}
	solve(context.Background())
	simulate(context.Background())
}

func solve(ctx context.Context) {
	tours := must(mtspmt.Read("tours", []byte(`{"problem": "mtspmt",
		"salesmen": [{"home": [0, 0], "speed": 9}], "targets": [{"start": 1, "points": [[3, 4]]}]}`)))
	fmt.Println("mtspmt", must(mtspmt.Solve(ctx, tours, mtspmt.Options{Work: 1000})).Objective)

	assignment := must(swta.Read("assignment", []byte("1 1 1\n0.99\n0.99\n2\n10\n")))
	fmt.Println("swta", must(swta.Solve(ctx, assignment, swta.Options{Work: 1000})).Objective)

	search := &asp.Instance{SweepWidth: 1, MinProbability: 0.6, Areas: []asp.Area{{Width: 4, Height: 2}}}
	fmt.Println("asp", must(asp.Solve(ctx, search, asp.Options{Work: 100_000})).Front[0].Distance)

	weights := must(multiassign.Read("weights", []byte("3 2\n1 9 9 9 9 9 9 2\n")))
	fmt.Println("map", must(multiassign.Solve(ctx, weights, multiassign.Options{Work: 1000})).Objective)

	units := &allocation.Instance{
		Red:  []allocation.Red{{Goal: 1.2}, {Goal: 0.6}},
		Blue: []allocation.Blue{{Cost: 600, Division: 27, Options: []allocation.Attack{{Red: 0, Attrition: 2.2}, {Red: 1, Attrition: 2.1}}}},
	}
	fmt.Println("allocation", must(allocation.Solve(ctx, units, allocation.Options{Work: 1000})).Objective)
}

func simulate(ctx context.Context) {
	scenario := must(scenarios.Parse("shelling", []byte(`{"version": 1, "duration": 40, "zones": [{"at": [0, 0]}],
		"salvos": [{"from": [3000, 0], "aim": [0, 0], "scatter": 0, "count": 2}]}`)))
	run := must(sim.NewRun(scenario, must(planner.New("asleep")), "asleep", 1))
	defer run.Close()
	fmt.Println("sim", must(run.Finish(ctx, nil)).Leaked)

	design := study.Design{Scenarios: []*scenarios.Scenario{scenario}, Strategies: []string{"asleep"}, Seeds: 3, New: planner.New}
	fmt.Println("study", must(must(study.Prepare("study", design)).Run(ctx, study.Options{})).Stored)

	shown := must(sim.NewRun(scenario, asleep{}, "asleep", 1))
	defer shown.Close()
	check(render.Export(ctx, shown, "shelling.png", render.Options{Width: 320, Height: 180}))
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
