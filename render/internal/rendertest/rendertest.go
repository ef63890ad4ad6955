// Package rendertest makes small runs by hand for the tests of the drawing packages.
package rendertest

import (
	"context"
	"fmt"
	"io"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// Run is a sim.Source that plays a list of frames.
type Run struct {
	Scenario *scenarios.Scenario
	Frames   []*sim.Frame
	// End is the error after the last frame, and Read counts the frames handed out.
	End  error
	Read int
}

// Header implements sim.Source.
func (r *Run) Header() sim.Header { return sim.Header{Scenario: r.Scenario, Strategy: "idle", Seed: 7} }

// Next implements sim.Source.
func (r *Run) Next(context.Context) (*sim.Frame, error) {
	if r.Read == len(r.Frames) {
		return nil, r.End
	}
	r.Read++
	return r.Frames[r.Read-1], nil
}

// New returns two seconds in nine frames. One shell flies west towards a zone with a row of lasers,
// each with half its battery and one of three shots used. The first laser fires at tick 5.
func New(lasers int) *Run {
	run := &Run{End: io.EOF, Scenario: &scenarios.Scenario{
		Name: "range", Duration: 2,
		Site:   scenarios.Site{Tick: 0.25, Zones: []scenarios.Zone{{Name: "camp", Radius: 300}}},
		Salvos: []scenarios.Salvo{{From: &sim.Vec{X: 4000}}},
	}}
	for i := range lasers {
		run.Scenario.Lasers = append(run.Scenario.Lasers, scenarios.Laser{
			Name: fmt.Sprintf("L%d", i), At: sim.Vec{X: 40 * float64(i), Y: 400}, Range: 2000,
			Battery: &scenarios.Battery{Capacity: 100}, Window: &scenarios.Window{Shots: 3, Period: 10},
		})
	}
	for tick := range 9 {
		shell := sim.Threat{Kind: sim.Shell, At: sim.Vec{X: 4000 - 400*float64(tick)}, Dangerous: true, Seen: true}
		frame := &sim.Frame{Tick: tick, Threats: []sim.Threat{shell}}
		for range lasers {
			frame.Lasers = append(frame.Lasers, sim.Laser{Aim: sim.Vec{X: 1}, Charge: 50, Shots: []int{0}})
		}
		if tick == 5 && lasers > 0 {
			frame.Lasers[0].Beam = &sim.Beam{At: shell.At}
		}
		run.Frames = append(run.Frames, frame)
	}
	return run
}
