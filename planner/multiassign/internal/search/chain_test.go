package search

import (
	"math/rand/v2"
	"testing"

	"example.com/parry/planner/multiassign/internal/model"
	"example.com/parry/planner/multiassign/internal/modeltest"
)

func TestMetaheuristicsBeatOneDescentAndUseTheirBudget(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	m := modeltest.New([]int{12, 12, 12, 12}, model.Sum, func(int) float64 { return random.Float64() })
	single := m.Pad(nil)
	unlimited(m).Descend(single, OneDV)
	for i, iterate := range []Metaheuristic{(*Searcher).Chain, (*Searcher).Multichain} {
		s, a := limited(m, 500_000), m.Pad(nil)
		iterate(s, a, random, OneDV)
		modeltest.Verify(t, m, a)
		if m.Total(a) >= m.Total(single) || !s.Budget.Done() {
			t.Errorf("metaheuristic %d: %v against %v after %d work", i, m.Total(a), m.Total(single), s.Budget.Used())
		}
	}
}

func TestMetaheuristicsStopWhenEveryVectorHasTheLeastWeight(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	m := modeltest.New([]int{8, 8, 8}, model.Dense, func(int) float64 { return float64(random.IntN(4)) })
	for i, iterate := range []Metaheuristic{(*Searcher).Chain, (*Searcher).Multichain} {
		s, a := limited(m, 10_000_000), m.Pad(nil)
		if iterate(s, a, random, Recommended(m)...); m.Total(a) != 0 || s.Budget.Done() {
			t.Errorf("metaheuristic %d: %v after %d work", i, m.Total(a), s.Budget.Used())
		}
	}
}
