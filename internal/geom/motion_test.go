package geom

import (
	"math"
	"testing"
)

func TestTurnCoversExactlyTheAllowedAngle(t *testing.T) {
	north, up := Direction(0, 0), Vec{Z: 1}
	for _, c := range [][2]Vec{{north, Direction(90, 0)}, {north, north.Scale(-1)}, {up, up.Scale(-1)}} {
		got := Turn(c[0], c[1], 30)
		if math.Abs(Angle(c[0], got)-30) > 1e-9 || math.Abs(Angle(got, c[1])-(Angle(c[0], c[1])-30)) > 1e-9 {
			t.Errorf("from %v towards %v: got %v", c[0], c[1], got)
		}
	}
}

func TestMoveStopsAtItsGoal(t *testing.T) {
	goal := Vec{X: 3, Y: 4}
	if half, all := Move(Vec{}, goal, 2.5), Move(Vec{}, goal, 9); half != (Vec{X: 1.5, Y: 2}) || all != goal {
		t.Errorf("got %v and %v", half, all)
	}
}
