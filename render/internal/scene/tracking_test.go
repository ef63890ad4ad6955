package scene

import (
	"slices"
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func trackLayer(frame *sim.Frame, hindsight bool) *canvas {
	header := rendertest.New(0).Header()
	header.Scenario.Radars, header.Hindsight = []scenarios.Radar{{At: sim.Vec{X: -3000, Y: -3000}}}, hindsight
	c := &canvas{Stage: NewStage(header, DefaultLook(), 1280, 720), frame: frame}
	c.tracks()
	c.impacts()
	return c
}

func TestStrayTrackIsTiedToTheThreatItFollowsAndNotToItsNamesake(t *testing.T) {
	frame := &sim.Frame{
		Tracks:  []sim.Track{{ID: 0, Kind: sim.Shell}},
		Threats: []sim.Threat{{ID: 0, At: sim.Vec{X: 900}}, {ID: 1, At: sim.Vec{Y: 900}, Tracked: true, Track: 0}},
	}
	c := trackLayer(frame, false)
	if len(c.scene) != 2 {
		t.Fatalf("got %v, want a frame and a tie", c.scene)
	}
	if tie := c.scene[1].(Polyline); tie.Points[1].Sub(c.view.point(frame.Threats[1].At)).Len() > 1e-6 {
		t.Errorf("the tie ends at %v", tie.Points[1])
	}
	if c := trackLayer(frame, true); len(c.scene) != 0 {
		t.Errorf("a run in hindsight draws %v", c.scene)
	}
}

func TestImpactEllipseLiesAlongTheFlight(t *testing.T) {
	track := sim.Track{Kind: sim.Shell, Dangerous: true, At: sim.Vec{Z: 500}, Velocity: sim.Vec{Y: 50}, Spread: sim.Spread{Along: 100, Across: 30}}
	c := trackLayer(&sim.Frame{Tracks: []sim.Track{track}}, false)
	impact, _ := track.Impact()
	ellipse := c.scene[len(c.scene)-1].(Polyline).Points
	for _, offset := range []sim.Vec{{Y: 200}, {X: 60}} {
		want := c.view.point(impact.Add(offset))
		if !slices.ContainsFunc(ellipse, func(p Point) bool { return p.Sub(want).Len() < 1e-6 }) {
			t.Errorf("the ellipse misses the point %v from the impact", offset)
		}
	}
}
