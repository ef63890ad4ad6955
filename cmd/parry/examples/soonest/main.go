// Soonest is parry with one more strategy: each laser takes the shell in range that lands first.
package main

import (
	"context"
	"log"
	"math"

	"example.com/parry/cmd/parry/cli"
	"example.com/parry/planner"
	"example.com/parry/sim"
)

type soonest struct{}

func (soonest) Decide(_ context.Context, obs *sim.Observation) (orders sim.Orders, err error) {
	taken := map[int]bool{}
	for i, laser := range obs.Lasers {
		spec, order, best := obs.Site.Lasers[i], sim.LaserOrder{Laser: i, Fire: true}, math.Inf(1)
		for _, t := range obs.Tracks {
			aim := t.Predict(float64(obs.Site.Tick))
			_, seconds := t.Impact()
			if t.Kind == sim.Shell && t.Dangerous && !taken[t.ID] && spec.At.Dist(aim) <= spec.Range && seconds < best {
				order.Aim, order.Track, best = aim, t.ID, seconds
			}
		}
		if !laser.Disabled && !math.IsInf(best, 1) {
			order.Fire = obs.CheckLaser(order) == nil // Otherwise it only slews.
			orders.Lasers, taken[order.Track] = append(orders.Lasers, order), true
		}
	}
	return orders, nil
}

func main() {
	err := planner.Register(planner.Definition{
		Name: "soonest", Summary: "each laser takes the shell that lands first", Replaces: []planner.Layer{planner.Lasers},
		New: func(map[string]string) (sim.Strategy, error) { return soonest{}, nil },
	})
	if err != nil {
		log.Fatal(err)
	}
	cli.Main()
}
