package milp

import (
	"context"
	"errors"
	"math"
	"testing"

	"example.com/parry/internal/input"
)

func TestAModelBeyondItsLimitsIsRefused(t *testing.T) {
	large, steep, undefined := &Model{}, mixed(1e20), mixed(math.NaN())
	for range MaxVariables + 1 {
		large.Binary("x", 0)
	}
	for _, m := range []*Model{large, steep, undefined} {
		if _, err := Solve(context.Background(), m, Options{}); !errors.As(err, new(input.Faults)) {
			t.Errorf("got %v", err)
		}
	}
}

func TestEvaluateRefusesFractionsBoundsAndRows(t *testing.T) {
	if objective, feasible := mixed(1).Evaluate([]float64{0, 0, 2, 0}); !feasible || objective != 11 {
		t.Errorf("got %v, %v", objective, feasible)
	}
	for _, values := range [][]float64{{0, 0, 1.5, 0}, {2, 0, 2, 0}, {0, 0, 2, 1}, {0, 0, 2, math.NaN()}, {0}} {
		if _, feasible := mixed(1).Evaluate(values); feasible {
			t.Errorf("%v passed", values)
		}
	}
}
