package bench

import (
	"math"
	"testing"

	"example.com/parry/planner/asp"
)

func TestFrontGapTakesTheShortestPlanThatReachesEachReference(t *testing.T) {
	reference := []asp.Plan{{Distance: 100, Probability: 0.4}, {Distance: 110, Probability: 0.5}}
	front := []asp.Plan{{Distance: 102, Probability: 0.45}, {Distance: 121, Probability: 0.6}}
	if got := frontGap(front, reference); math.Abs(got-6) > 1e-9 {
		t.Errorf("gap %v%%, want the mean of 2%% and 10%%", got)
	}
	if got := frontGap(front[:1], reference); !math.IsInf(got, 1) {
		t.Errorf("gap %v%% for a front that stops short", got)
	}
}
