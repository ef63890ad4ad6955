package scene

import (
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func TestLaserStatusSaysWhyItDoesNotFire(t *testing.T) {
	// It is tick 8, at 2 s. The window is 3 shots in 10 s, and a kill takes a charge of 10.
	plan, north := []sim.Engagement{{Start: 20, End: 23}}, sim.Vec{Y: 1}
	for want, change := range map[string]func(*sim.Frame, *sim.Laser){
		"no shell in range":     func(f *sim.Frame, _ *sim.Laser) { f.Tracks = []sim.Track{{Kind: sim.Shell, At: sim.Vec{X: 9000}}} },
		"only harmless shells":  func(f *sim.Frame, _ *sim.Laser) { f.Tracks = []sim.Track{{Kind: sim.Shell}} },
		"no shot planned":       func(f *sim.Frame, _ *sim.Laser) { f.Tracks = []sim.Track{{Kind: sim.Shell, Dangerous: true}} },
		"fires in 3 s":          func(f *sim.Frame, _ *sim.Laser) { f.Plan = plan },
		"slewing, fires in 3 s": func(f *sim.Frame, l *sim.Laser) { f.Plan, l.Aim = plan, north },
		"slewing":               func(_ *sim.Frame, l *sim.Laser) { l.Aim = north },
		"firing":                func(_ *sim.Frame, l *sim.Laser) { l.Beam, l.Charge = &sim.Beam{}, 0 },
		"no shots for 8 s":      func(_ *sim.Frame, l *sim.Laser) { l.Shots, l.Charge = []int{1, 3, 5}, 4 },
		"recharging, 3 s":       func(_ *sim.Frame, l *sim.Laser) { l.Charge = 4 },
		"disabled":              func(_ *sim.Frame, l *sim.Laser) { l.Disabled, l.Charge = true, 0 },
	} {
		run := rendertest.New(1)
		spec := &run.Scenario.Lasers[0]
		spec.Dwell, spec.SlewRate, spec.Battery = 1, 40, &scenarios.Battery{Capacity: 100, Drain: 10, Recharge: 2}
		c := panelCanvas(run)
		change(c.frame, &c.frame.Lasers[0])
		if got := c.laserStatus(0); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
