package lanchester

import (
	"math"
	"testing"
)

func TestAttritionFollowsTheSquareLawsClosedForm(t *testing.T) {
	const blue, blueRate, red, redRate = 120, 0.02, 100, 0.012
	pace := math.Sqrt(blueRate * redRate)
	for _, seconds := range []float64{0, 1, 10, 45} {
		left := red*math.Cosh(pace*seconds) - blue*math.Sqrt(blueRate/redRate)*math.Sinh(pace*seconds)
		if got := Attrition(blue, blueRate, red, redRate, seconds); math.Abs(got-(red-left)) > 1e-4 {
			t.Errorf("after %g s: got %g, want %g", seconds, got, red-left)
		}
	}
}

func TestTheWinnerKeepsWhatTheSquareLawLeaves(t *testing.T) {
	strengths := []float64{50, 30}
	Fight(strengths, []Fire{{0, 1, 0.1}, {1, 0, 0.1}}, 100)
	if math.Abs(strengths[0]-40) > 0.05 || strengths[1] != 0 {
		t.Errorf("got %v, want 40 and 0", strengths)
	}
}
