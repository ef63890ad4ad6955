package scene

import (
	"testing"

	"example.com/parry/render/internal/rendertest"
)

func TestThePlaceUnderThePointerFollowsIt(t *testing.T) {
	header, look, pointer := rendertest.New(1).Header(), DefaultLook(), Point{400, 200}
	stage := NewStage(header, look, 1280, 720)
	place := stage.World(pointer)
	for _, factor := range []float64{3, 1e9, 0} {
		look.Camera = stage.Zoomed(pointer, factor)
		look.Camera = NewStage(header, look, 1280, 720).Panned(Point{30, -20})
		stage, pointer = NewStage(header, look, 1280, 720), pointer.Add(Point{30, -20})
		if got := stage.view.point(place); got.Sub(pointer).Len() > 1e-6 {
			t.Errorf("factor %v: the place is at %v, the pointer at %v", factor, got, pointer)
		}
	}
}
