package asp

import (
	"math"
	"testing"
)

func TestStripsAlternateAndTurnWithTheArea(t *testing.T) {
	got := Area{X: 10, Width: 4, Height: 2, Angle: 90}.Strips(Visit{Along: "x", Corner: "ne", Strips: 2})
	want := []Strip{{Vec{X: 8.5, Y: 4}, Vec{X: 8.5}, 1}, {Vec{X: 9.5}, Vec{X: 9.5, Y: 4}, 1}}
	for i, w := range want {
		if g := got[i]; g.From.Dist(w.From)+g.To.Dist(w.To) > 1e-12 || g.Spacing != w.Spacing {
			t.Errorf("strip %d is %v, want %v", i, g, w)
		}
	}
}

func TestBestProbabilityAllowsForRoundingAndNarrowAreas(t *testing.T) {
	for side, coverage := range map[float64]float64{0.3: 1, 0.25: 0.8, 0.05: 2} {
		if got, want := (Area{Width: side, Height: side}).BestProbability(0.1), 1-math.Exp(-coverage); math.Abs(got-want) > 1e-12 {
			t.Errorf("side %v: %v, want %v", side, got, want)
		}
	}
}
