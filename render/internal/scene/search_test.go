package scene

import (
	"slices"
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func TestTurnedAreaIsDrawnWhereItLiesAndInView(t *testing.T) {
	run := rendertest.New(0)
	area := scenarios.Area{Name: "marsh", Width: 9000, Height: 2000, Angle: 90}
	run.Scenario.Areas = []scenarios.Area{area}
	run.Frames[0].Areas = []sim.Area{{Area: area}}
	stage := NewStage(run.Header(), DefaultLook(), 1280, 720)
	far := stage.view.point(sim.Vec{X: -2000, Y: 9000})
	drawn := slices.ContainsFunc(stage.Build(Moment{Frames: run.Frames[:1]}), func(p Primitive) bool {
		line, ok := p.(Polyline)
		return ok && line.Closed && len(line.Points) == 4 && line.Points[2].Sub(far).Len() < 1e-6
	})
	if !drawn || !stage.view.box.contains(around(far, 1)) {
		t.Errorf("the far corner belongs at %v within %v; drawn there: %t", far, stage.view.box, drawn)
	}
}

func TestGroundSweptTwiceCountsOnce(t *testing.T) {
	strip := sim.Strip{From: sim.Vec{X: -100}, To: sim.Vec{X: -100, Y: 1200}, Spacing: 200}
	area := sim.Area{Area: scenarios.Area{Width: 1200, Height: 800, Angle: 90}, Swept: []sim.Strip{strip, strip}}
	if got := sweptShare(area); got != 0.25 {
		t.Errorf("got %v, want a quarter", got)
	}
}

func TestPreviewDrawsAStripForEachSearchingLeg(t *testing.T) {
	run := rendertest.New(0)
	run.Scenario.UAVs = []scenarios.UAV{{Name: "kite"}}
	legs := []sim.Leg{{To: sim.Vec{X: 500}}, {To: sim.Vec{X: 900}, Spacing: 100}, {To: sim.Vec{X: 1300}, Spacing: 100}}
	strips := 0
	plan := sim.SearchPlan{Routes: []sim.RouteOrder{{Legs: legs}, {UAV: 9, Legs: legs}}}
	for _, primitive := range NewStage(run.Header(), DefaultLook(), 1280, 720).Preview(plan) {
		if polygon, ok := primitive.(Polygon); ok && len(polygon.Points) == 4 {
			strips++
		}
	}
	if strips != 2 {
		t.Errorf("got %d strips, want 2", strips)
	}
}
