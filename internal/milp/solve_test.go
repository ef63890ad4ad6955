package milp

import (
	"context"
	"math"
	"slices"
	"testing"

	"example.com/parry/planner/anytime"
)

// mixed has its optimum of 10 - 1/3 units at take = 1, count = 1, level = -1/3.
func mixed(unit float64) *Model {
	m := &Model{}
	m.Binary("unused", 0)
	take, count := m.Binary("take", 2*unit), m.Integer("count", 0, math.Inf(1), 3*unit)
	level := m.Continuous("level", math.Inf(-1), 4, unit)
	m.AddConstant(5 * unit)
	m.Row("cover", []Term{{count, 0.5}, {take, 1}, {count, 0.5}}, AtLeast, 1.5)
	m.Row("tie", []Term{{level, 3}, {take, 1}}, Equal, 0)
	m.Row("empty", nil, AtMost, 0)
	return m
}

func solveWithCBC(t *testing.T, m *Model, opt Options) Result {
	t.Helper()
	if !Available() {
		t.Skip(ErrNoCBC)
	}
	result, err := Solve(context.Background(), m, opt)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestSolveProvesTheOptimumAtAnyScaleAndFromAnyStart(t *testing.T) {
	for _, unit := range []float64{1, 1e-9} {
		for _, start := range [][]float64{nil, {0, 0, 2, 0}, {0, 0, 0, 0}, {0, 1, 1, -1.0 / 3}} {
			got := solveWithCBC(t, mixed(unit), Options{Start: start, Seed: math.MaxUint64})
			if got.Status != anytime.Optimal || math.Abs(got.Objective/unit-29.0/3) > 1e-12 ||
				*got.Bound != got.Objective || !slices.Equal(got.Values[1:3], []float64{1, 1}) {
				t.Errorf("unit %g, start %v: %+v", unit, start, got)
			}
		}
	}
}

func TestSolveProvesInfeasibility(t *testing.T) {
	odd, empty := &Model{}, mixed(1)
	odd.Row("half", []Term{{odd.Binary("x", 1), 2}}, Equal, 1)
	empty.Row("never", nil, Equal, 1)
	for _, m := range []*Model{odd, empty} {
		if got := solveWithCBC(t, m, Options{}); got.Status != anytime.Infeasible {
			t.Errorf("got %+v", got)
		}
	}
}

func TestAModelWithoutVariablesCostsItsConstant(t *testing.T) {
	m := &Model{}
	m.AddConstant(-7)
	if got := solveWithCBC(t, m, Options{}); got.Status != anytime.Optimal || got.Objective != -7 {
		t.Errorf("got %+v", got)
	}
}

func TestMisleadingReportsProveNothing(t *testing.T) {
	good, broken := []float64{0, 0, 2, 0}, []float64{0, 0, 1, 0}
	for _, c := range []struct {
		report report
		start  []float64
		want   anytime.Status
	}{
		{report{verdict: "Integer infeasible"}, nil, anytime.Unknown},
		{report{verdict: "Infeasible", inTime: true}, good, anytime.Feasible},
		{report{verdict: "Optimal", values: good}, nil, anytime.Feasible},
		{report{verdict: "Optimal", values: broken, inTime: true}, nil, anytime.Unknown},
		{report{verdict: "Optimal", values: []float64{0, 0, 3, 0}, inTime: true}, good, anytime.Feasible},
		{report{verdict: "Optimal (within gap tolerance)", values: good, inTime: true}, nil, anytime.Feasible},
	} {
		m, held := mixed(1), Result{Status: anytime.Unknown}
		held.offer(m, c.start)
		if got, err := held.judge(m, c.report); err != nil || got.Status != c.want {
			t.Errorf("%+v: got %s, %v, want %s", c.report, got.Status, err, c.want)
		}
	}
}
