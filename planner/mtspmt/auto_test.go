package mtspmt

import (
	"context"
	"math"
	"reflect"
	"testing"
	"time"

	"example.com/parry/planner/anytime"
)

func TestAutoClaimsOnlyWhatIsTrueAtAnyWork(t *testing.T) {
	for seed := range uint64(60) {
		in := crowdedInstance(seed, 8)
		m, _ := compile(context.Background(), in)
		want := bestBySubsets(m)
		var got Result
		for work := int64(1); work < 2e7; work *= 4 {
			got = solveChecked(t, in, Options{Work: work})
			if got.Bound != nil && *got.Bound > want*(1+2e-9) || got.Status == anytime.Infeasible && want < infinity {
				t.Fatalf("seed %d, work %d: %+v, but the optimum is %v", seed, work, got, want)
			}
		}
		if got.Status != anytime.Optimal && got.Status != anytime.Infeasible {
			t.Errorf("seed %d: ended %s", seed, got.Status)
		}
	}
}

func TestAutoProvesTheSameOptimumByWorkAndByDeadline(t *testing.T) {
	in, err := Generate(Recipe{Salesmen: 2, Targets: 20, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	counted := solveChecked(t, in, Options{Work: 1e9})
	if again := solveChecked(t, in, Options{Work: 1e9}); !reflect.DeepEqual(counted, again) {
		t.Error("the same work gave two results")
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Hour)
	defer cancel()
	timed, err := Solve(ctx, in, Options{})
	if err != nil || timed.Status != anytime.Optimal || counted.Status != anytime.Optimal || math.Abs(timed.Objective-counted.Objective) > 1e-5 {
		t.Errorf("by deadline %+v, %v; by work %+v", timed, err, counted)
	}
}

func TestAutoBoundsAnInstanceTooLargeForAProof(t *testing.T) {
	got := solveChecked(t, largeInstance(3, 90), Options{Work: 4e6})
	if got.Status != anytime.Feasible || got.Bound == nil || *got.Bound <= 0 || *got.Bound > got.Objective {
		t.Errorf("got %+v", got.Verdict)
	}
}
