package cover

import (
	"testing"

	"example.com/parry/internal/budget"
)

func triple(a, b, c int32, cost float64) Column { return Column{Vector: [8]int32{a, b, c}, Cost: cost} }

func TestBranchFindsEveryAssignmentWithinTheLimit(t *testing.T) {
	shape := NewShape([]int{2, 2, 3})
	prices := []float64{0, 0, 0, 0, 0, 0, -4} // leaving the last item unused costs 4
	for limit, want := range map[float64]int{2: 0, 3: 1, 4: 1, 5: 2} {
		columns := []Column{triple(0, 0, 0, 0), triple(1, 1, 1, 1), triple(1, 1, 2, 3), triple(1, 0, 2, 0)}
		got := 0
		finished := Branch(budget.New(t.Context(), 1e6, 0), shape, columns, prices, limit, func([]Column) float64 {
			got++
			return limit
		})
		if !finished || got != want {
			t.Errorf("limit %v: %d assignments, finished %v; want %d", limit, got, finished, want)
		}
	}
}

func TestBranchReportsAnEndedBudget(t *testing.T) {
	columns := []Column{triple(0, 0, 0, 0), triple(1, 1, 1, 0)}
	if Branch(budget.New(t.Context(), 1, 0), NewShape([]int{2, 2, 2}), columns, make([]float64, 6), 0, func([]Column) float64 { return 0 }) {
		t.Error("finished on one unit of work")
	}
}
