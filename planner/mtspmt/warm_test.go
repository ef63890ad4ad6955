package mtspmt

import (
	"math"
	"testing"
)

func TestWarmOrdersSurviveStaleStepsAndNonsense(t *testing.T) {
	in := largeInstance(2, 20)
	good := solveChecked(t, in, Options{Work: 1e6})
	warm := Solution{}
	for _, tour := range good.Tours {
		stale := []Visit{{-1, 0}, {99, 0}}
		for _, visit := range tour {
			stale = append(stale, Visit{visit.Target, math.MaxInt}, visit)
		}
		warm.Tours = append(warm.Tours, stale)
	}
	warm.Tours = append(warm.Tours, good.Tours[0])
	if got := solveChecked(t, in, Options{Work: 1, Warm: &warm}); !got.Status.Solved() || got.Objective > good.Objective+1e-6 {
		t.Errorf("%s at %v, want %v", got.Status, got.Objective, good.Objective)
	}
}
