package swta

import "testing"

func TestRegretServesFirstTheTargetWithoutAnAlternative(t *testing.T) {
	pr, _ := preparedPricer(t, &Instance{2, 2, []Target{
		{1, []Pair{{0, 1, 1}, {1, 1, 3}}, []Pair{{0, 1, 0}}, nil},
		{1, []Pair{{0, 1, 2}, {1, 1, 50}}, []Pair{{1, 1, 0}}, nil},
	}})
	empty := newPlan(pr.model)
	sub := newALNSRuin(empty, nil).subproblem([]int{0, 1}, empty.taken, [kinds]bool{true, true})
	for i, want := range []float64{51, 51, 51, 5} {
		if got := alnsHeuristicRepairs(pr.budget)[i](sub).score(); got != (score{cost: want}) {
			t.Errorf("repair %d scores %v, want %v", i, got, want)
		}
	}
}
