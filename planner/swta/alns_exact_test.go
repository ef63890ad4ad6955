package swta

import (
	"math"
	"testing"
)

func TestTheExactRepairOfEverythingIsTheOptimum(t *testing.T) {
	for seed := range uint64(80) {
		in := randomInstance(seed, 5, 2+int(seed%4), []float64{0, 0.5, 1}[seed%3])
		pr, relaxed := preparedPricer(t, in)
		whole := newPlan(pr.model)
		sub := newALNSRuin(whole, nil).subproblem([]int{0, 1, 2, 3, 4}[:len(in.Targets)], whole.taken, [kinds]bool{true, true})
		exact := alnsExactRepair{budget: pr.budget, typical: relaxed.typical, rounds: 1e6, prices: make([]float64, 10)}
		sub.merge(exact.repair(sub), whole)
		got := whole.score().cost
		if whole.score().missing > 0 {
			got = math.Inf(1)
		}
		if want := bruteForce(in); got != want {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
