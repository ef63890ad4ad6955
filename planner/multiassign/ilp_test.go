package multiassign

import (
	"context"
	"math"
	"strings"
	"testing"

	"example.com/parry/internal/milp"
	"example.com/parry/planner/anytime"
)

func TestLPUsesEachIndexOfASmallestDimensionAndOthersAtMostOnce(t *testing.T) {
	var text strings.Builder
	if err := WriteLP(&text, &Instance{Sizes: []int{1, 2}, Dense: denseOf([]float64{4, -3})}, Options{}); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"+ 4 x_0_0 - 3 x_0_1", "+ 1 x_0_0 + 1 x_0_1 = 1", ": + 1 x_0_1 <= 1"} {
		if !strings.Contains(text.String(), want) {
			t.Errorf("%q is not in\n%s", want, &text)
		}
	}
}

func TestLPOfTooManyVectorsIsRefusedUnwritten(t *testing.T) {
	var text strings.Builder
	if err := WriteLP(&text, &Instance{Sizes: []int{101, 100, 100}}, Options{}); err == nil || !strings.Contains(err.Error(), "too large") || text.Len() > 0 {
		t.Errorf("got %v after %d bytes", err, text.Len())
	}
}

func TestILPProvesTheLeastOfAllSolutions(t *testing.T) {
	if !milp.Available() {
		t.Skip(milp.ErrNoCBC)
	}
	for _, f := range families {
		for _, sizes := range [][]int{{4, 4, 4}, {3, 4, 3, 5}} {
			in := drawn(t, Recipe{f.name, sizes, 1})
			got, err := Solve(t.Context(), in, Options{Method: "ilp"})
			if err != nil {
				t.Fatal(err)
			}
			if weight, err := Check(in, got.Solution); err != nil || got.Status != anytime.Optimal || math.Abs(weight-leastOfAll(in)) > 1e-6 {
				t.Errorf("%s %v: got %+v and %v, want %v", f.name, sizes, got, err, leastOfAll(in))
			}
		}
	}
}

func TestILPWithoutTimeAnswersWithItsStart(t *testing.T) {
	if !milp.Available() {
		t.Skip(milp.ErrNoCBC)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got, err := Solve(ctx, drawn(t, Recipe{Sizes: []int{5, 5, 5}}), Options{Method: "ilp"}); err != nil || got.Status != anytime.Feasible {
		t.Errorf("got %+v and %v", got, err)
	}
}
