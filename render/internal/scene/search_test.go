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
	stage := NewStage(run.Header(), Dark(), 1280, 720)
	far := stage.view.point(sim.Vec{X: -2000, Y: 9000})
	drawn := slices.ContainsFunc(stage.Build(run.Frames[:1]), func(p Primitive) bool {
		line, ok := p.(Polyline)
		return ok && line.Closed && len(line.Points) == 4 && line.Points[2].Sub(far).Len() < 1e-6
	})
	if !drawn || !stage.view.box.contains(around(far, 1)) {
		t.Errorf("the far corner belongs at %v within %v; drawn there: %t", far, stage.view.box, drawn)
	}
}
