package allocation

import (
	"context"
	"math"
	"reflect"
	"testing"
)

// twoFronts has one unit that divides in every way, and does an attrition of 6 to either red unit.
func twoFronts(first, second float64) *Instance {
	return &Instance{
		Red:  []Red{{Goal: first}, {Goal: second}},
		Blue: []Blue{{Cost: 600, Division: 27, Options: []Attack{{Red: 0, Attrition: 6}, {Red: 1, Attrition: 6}}}},
	}
}

func offspringOf(in *Instance, sixths shares) *offspring {
	o := newOffspring(compile(in))
	o.load(choice{o.lookUp(0, sixths)})
	return o
}

func TestRepairMovesTheLeastPortionThatSatisfies(t *testing.T) {
	for name, c := range map[string]struct {
		in          *Instance
		start, want shares
		repaired    bool
	}{
		"switches a third":               {twoFronts(1, 2), shares{6}, shares{4, 2}, true},
		"switches a half":                {twoFronts(1, 2.5), shares{6}, shares{3, 3}, true},
		"keeps the donor satisfied":      {twoFronts(4, 3), shares{6}, shares{4, 2}, false},
		"assigns the unused part":        {twoFronts(2, 4), shares{2}, shares{2, 4}, true},
		"gives up an optional goal":      {withPenalty(twoFronts(4, 6), 1e4), shares{6}, shares{0, 6}, true},
		"leaves a goal not worth paying": {withPenalty(twoFronts(4, 0), 399), shares{}, shares{}, true},
		"meets a goal worth paying":      {withPenalty(twoFronts(4, 0), 401), shares{}, shares{4}, true},
	} {
		o := offspringOf(c.in, c.start)
		if repaired := o.repair(o.allReds); repaired != c.repaired || o.current(0).sixths != c.want {
			t.Errorf("%s: got %v, repaired %t", name, o.current(0).sixths, repaired)
		}
	}
}

func withPenalty(in *Instance, penalty float64) *Instance {
	in.Red[0].Penalty = &penalty
	return in
}

func TestImprovementCutsAFractionToWhatTheGoalNeeds(t *testing.T) {
	o := offspringOf(twoFronts(2.5, 0), shares{6})
	if o.improve(nil); o.current(0).sixths != (shares{3}) {
		t.Errorf("got %v sixths, want 3", o.current(0).sixths)
	}
}

func TestPopulationGrowsAsGoalsGetEasier(t *testing.T) {
	// Each red unit can expect an attrition of 3.
	for goal, want := range map[float64]int{0: 100, 0.3: 100, 1.5: 60, 6: 30} {
		if got := populationSize(compile(twoFronts(goal, goal))); got != want {
			t.Errorf("goals of %v: a population of %d, want %d", goal, got, want)
		}
	}
}

func TestEveryGeneticVariantRepeatsAndComesNearTheOptimum(t *testing.T) {
	for form := range 3 {
		in := generated(t, Recipe{Size: 12, Seed: uint64(form)})
		in.WholeUnits = form == 1
		if form == 2 {
			withPenalty(in, 100).Red[1] = Red{Goal: 99, Penalty: new(50.0)}
		}
		best, err := Solve(t.Context(), in, Options{Work: 1e7})
		if err != nil {
			t.Fatal(err)
		}
		for _, method := range []string{"ga", "ga-dli", "ga-sli"} {
			for _, replacement := range replacements {
				opt := Options{Method: method, Replacement: replacement, Work: 1e7}
				got, err := Solve(t.Context(), in, opt)
				if err != nil {
					t.Fatal(err)
				}
				checked, err := Check(in, got.Solution)
				if err != nil || math.Abs(checked-got.Objective) > 1e-6 || checked < best.Objective-1e-6 || checked > 1.15*best.Objective {
					t.Errorf("form %d, %+v: %v, checked as %v, for an optimum of %v; %v", form, opt, got.Objective, checked, best.Objective, err)
				}
				if again, _ := Solve(t.Context(), in, opt); !reflect.DeepEqual(got, again) {
					t.Errorf("form %d, %+v does not repeat", form, opt)
				}
			}
		}
	}
}

func TestGeneticAlgorithmAnswersWithoutTimeAndRefusesAnUnknownStrategy(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if got, err := Solve(ended, twoFronts(2, 4), Options{Method: "ga"}); err != nil || got.Objective != 600 {
		t.Errorf("got %+v and %v", got, err)
	}
	if _, err := Solve(t.Context(), twoFronts(2, 4), Options{Method: "ga", Replacement: "rs3"}); err == nil {
		t.Error("rs3 was accepted")
	}
}
