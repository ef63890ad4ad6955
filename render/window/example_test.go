package window_test

import (
	"context"
	"errors"
	"log"

	"example.com/parry/render"
	"example.com/parry/render/window"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// holdFire is a strategy that gives no orders.
type holdFire struct{}

func (holdFire) Decide(context.Context, *sim.Observation) (sim.Orders, error) {
	return sim.Orders{}, nil
}

// Show a run in a window, or write an animation where there is no display.
func ExampleWatch() {
	scenario, err := scenarios.Load("swarm")
	if err != nil {
		log.Fatal(err)
	}
	run, err := sim.NewRun(scenario, holdFire{}, "hold-fire", 1)
	if err != nil {
		log.Fatal(err)
	}
	err = window.Watch(context.Background(), window.Options{Sources: []sim.Source{run}})
	if errors.Is(err, window.ErrNoDisplay) {
		err = render.Export(context.Background(), run, "swarm.gif", render.Options{})
	}
	if err != nil {
		log.Fatal(err)
	}
}
