package scene

import (
	"testing"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func TestSideViewHoldsAWholeFlightAndEndsAtTheImpact(t *testing.T) {
	plot := Box{0, 0, 300, 100}
	v := newSideView(&scenarios.Scenario{Salvos: []scenarios.Salvo{{From: &sim.Vec{Y: 3000}, Flight: 20}}}, plot)
	shell := sim.Track{Kind: sim.Shell, At: sim.Vec{Y: 3000}, Velocity: sim.Vec{Y: -150, Z: 10 * sim.Gravity}}
	arc := v.arc(shell, sim.Vec{}, 0, 20, 2)
	for i, want := range []Point{{0, 100}, {150, 20.5}, {300, 100}} {
		if arc[i].Sub(want).Len() > 0.1 {
			t.Errorf("after %d s the shell is at %v, want %v", 10*i, arc[i], want)
		}
	}
}
