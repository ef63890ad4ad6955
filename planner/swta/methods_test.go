package swta

import (
	"context"
	"math"
	"reflect"
	"testing"

	"example.com/parry/internal/budget"
)

var paperHeuristics = []string{"greedy", "alns", "alns-h", "mrbch", "vlsn"}

// preparedPricer returns what a method starts from.
func preparedPricer(t *testing.T, in *Instance) (*pricer, relaxation) {
	pr := &pricer{model: newModel(in), budget: budget.New(t.Context(), 1e9, 0)}
	return pr, relax(pr)
}

func TestHeuristicsRepeatAndReportWhatTheyReturn(t *testing.T) {
	for seed := range uint64(24) {
		in := randomInstance(seed, 16, 5+int(seed%8), []float64{0, 0.5, 1}[seed%3])
		for _, name := range paperHeuristics {
			last := math.Inf(1)
			got := solveChecked(t, in, Options{Method: name, Work: 5e4, Progress: func(objective, bound float64) {
				if objective > last || bound > objective {
					t.Errorf("seed %d: %s reports %v over %v after %v", seed, name, objective, bound, last)
				}
				last = objective
			}})
			if got.Status.Solved() && last != got.Objective || seed%3 == 2 && !got.Status.Solved() {
				t.Errorf("seed %d: %s ends %s at %v, but reported %v", seed, name, got.Status, got.Objective, last)
			}
			if again := solveChecked(t, in, Options{Method: name, Work: 5e4}); !reflect.DeepEqual(got, again) {
				t.Errorf("seed %d: two runs of %s differ", seed, name)
			}
		}
	}
}

func TestHeuristicsConstructAPlanWithoutTimeOrWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	in := generated(t, Recipe{Sensors: 30, Weapons: 30, Targets: 5})
	for _, name := range paperHeuristics {
		if got, err := Solve(ctx, in, Options{Method: name, Work: 1}); err != nil || !got.Status.Solved() {
			t.Errorf("%s: got %s, %v", name, got.Status, err)
		}
	}
}

func TestSearchesImproveOnGreedyAndKeepAWarmStart(t *testing.T) {
	in := generated(t, Recipe{Targets: 20, Threshold: 0.8, Seed: 1})
	greedy := solveChecked(t, in, Options{Method: "greedy"})
	for _, name := range []string{"alns", "alns-h", "vlsn"} {
		got := solveChecked(t, in, Options{Method: name, Work: 2e6})
		warm := solveChecked(t, in, Options{Method: name, Work: 1, Warm: &got.Solution})
		if got.Objective >= greedy.Objective || warm.Objective > got.Objective {
			t.Errorf("%s gives %v, and %v from there; greedy gives %v", name, got.Objective, warm.Objective, greedy.Objective)
		}
	}
}
