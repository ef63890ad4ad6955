package plot

import (
	"slices"
	"testing"

	"example.com/parry/planner/mtspmt"
)

func TestScheduleWaitsForWindowsAndReturnsToTheDepot(t *testing.T) {
	matrix := &mtspmt.Matrix{Cost: [][]float64{{0, 2}, {3, 0}}, Windows: []mtspmt.Window{{Due: 1e100}, {Ready: 5, Due: 6}}}
	result := solved(mtspmt.Visit{Target: 0, Step: 5})
	if got, want := stops(matrix, result.Tours), []stop{{1, 2, 5}, {0, 8, 8}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	checkSVG(t, &mtspmt.Instance{Matrix: matrix}, result, "depot", "waiting")
	checkSVG(t, &mtspmt.Instance{Matrix: matrix}, mtspmt.Result{}, "time window")
}
