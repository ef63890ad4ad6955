package simplex

import (
	"context"
	"slices"
	"testing"

	"example.com/parry/internal/budget"
)

func work(amount int64) *budget.Budget { return budget.New(context.Background(), amount, 0) }

// triangle covers three rows by pairs at cost 2, or alone at cost 10.
func triangle() *Program {
	p := New([]float64{1, 1, 1}, []float64{10, 10, 10})
	for row := range 3 {
		p.Add(2, []Entry{{row, 1}, {(row + 1) % 3, 1}})
	}
	return p
}

func TestSolveTakesHalfOfEachPair(t *testing.T) {
	p := triangle()
	if !p.Solve(work(1000), 1e-9) || p.Objective() != 3 || !slices.Equal(p.Duals(), []float64{1, 1, 1}) ||
		!slices.Equal(p.Values(), []float64{0, 0, 0, 0.5, 0.5, 0.5}) {
		t.Errorf("objective %v, duals %v, values %v", p.Objective(), p.Duals(), p.Values())
	}
}

func TestSolveGoesOnAfterAStopANewColumnAndANewCost(t *testing.T) {
	p := triangle()
	if p.Solve(work(1), 1e-9) {
		t.Error("solved without work")
	}
	all := p.Add(2.5, []Entry{{0, 1}, {1, 1}, {2, 1}})
	if !p.Solve(work(1000), 1e-9) || p.Objective() != 2.5 {
		t.Errorf("with the new column: %v", p.Objective())
	}
	p.SetCost(all, 4)
	if !p.Solve(work(1000), 1e-9) || p.Objective() != 3 || p.Reduced(all) != 1 {
		t.Errorf("with the new cost: %v, reduced %v", p.Objective(), p.Reduced(all))
	}
}

func TestSolveFailsOnAnUnboundedProgram(t *testing.T) {
	p := New([]float64{1}, []float64{0})
	p.Add(-1, []Entry{{0, -1}})
	if p.Solve(work(1000), 1e-9) {
		t.Error("solved")
	}
}
