package mtspmt

import (
	"math"
	"reflect"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/progress"
)

// checkPrices holds the bound and the plan of the relaxation against the optimum, at several budgets.
// It reports whether the last bound is within 1% of the optimum.
func checkPrices(t *testing.T, seed uint64, in *Instance) (tight bool) {
	t.Helper()
	m, err := compile(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	want := bestBySubsets(m)
	for _, work := range []int64{100, 10_000, 1_000_000} {
		b, opt := budget.New(t.Context(), work, 0), Options{Seed: seed, Work: work}
		s := newSearcher(t.Context(), m, opt, b)
		reached := s.searchAndPrice(t.Context(), b, s.plan, opt)
		found, bound := reached.plan, *reached.bound
		if bound > want || math.IsNaN(bound) {
			t.Fatalf("seed %d, work %d: bound %v, but the optimum is %v", seed, work, bound, want)
		}
		if _, err := Check(in, found.solution()); err != nil && m.score(found).missing == 0 {
			t.Fatalf("seed %d, work %d: %v", seed, work, err)
		}
		tight = bound >= 0.99*want
	}
	return tight
}

func TestPricesBoundTheOptimumWithEveryFeature(t *testing.T) {
	for seed := range uint64(80) {
		checkPrices(t, seed, smallInstance(seed))
	}
}

func TestPricesBoundCrowdedInstancesAndMostlyMeetThemWithoutBatteries(t *testing.T) {
	tight := 0
	for seed := uint64(2); seed < 90; seed += 3 { // These seeds give small penalties.
		checkPrices(t, seed-1, crowdedInstance(seed-1, 7))
		in := crowdedInstance(seed, 7)
		checkPrices(t, seed, in)
		for i := range in.Salesmen {
			in.Salesmen[i].Battery = nil
		}
		if checkPrices(t, seed, in) {
			tight++
		}
	}
	if tight < 25 {
		t.Errorf("only %d of 30 bounds are within 1%%", tight)
	}
}

func TestAutoBoundsALargeInstanceCloselyAndRepeats(t *testing.T) {
	in, err := Generate(Recipe{Salesmen: 2, Targets: 70, Seed: 5})
	if err != nil {
		t.Fatal(err)
	}
	opt := Options{Work: leastPriceWork}
	got := solveChecked(t, in, opt)
	if *got.Bound < 0.85*got.Objective || *got.Bound > got.Objective {
		t.Errorf("bound %v, objective %v", *got.Bound, got.Objective)
	}
	reports := 0
	ctx := progress.Listen(t.Context(), func(objective, bound float64) {
		if reports++; objective < got.Objective-1e-6 || bound > *got.Bound {
			t.Errorf("told of %v and %v, but the answer has %v and %v", objective, bound, got.Objective, *got.Bound)
		}
	})
	if again, _ := Solve(ctx, in, opt); !reflect.DeepEqual(got, again) || reports < 5 {
		t.Errorf("%d reports, and the same work gave %v and %v", reports, got.Objective, again.Objective)
	}
}
