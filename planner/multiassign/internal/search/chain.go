package search

import (
	"math/rand/v2"
	"slices"

	"example.com/parry/planner/multiassign/internal/model"
)

// Metaheuristic replaces an assignment by the best that it finds. It runs until the budget ends or
// every vector has the least weight.
type Metaheuristic func(*Searcher, model.Assignment, *rand.Rand, ...Neighborhood)

// Chain alternates local search and perturbation, and always goes on from the latest local optimum.
func (s *Searcher) Chain(best model.Assignment, random *rand.Rand, neighborhoods ...Neighborhood) {
	least := s.m.Total(best)
	a := slices.Clone(best)
	for s.goesOn(best) {
		s.Descend(a, neighborhoods...)
		if total := s.m.Total(a); total < least {
			least = total
			copy(best, a)
		}
		s.Perturb(a, s.perturbationSize(), random)
	}
}

// goesOn charges one round of a metaheuristic, and reports whether it is worth running.
func (s *Searcher) goesOn(best model.Assignment) bool {
	return s.Budget.Spend(s.m.Work(2*len(best))) && !s.m.AtFloor(best)
}

// perturbationSize is the paper's ⌈n/25⌉ + 1.
func (s *Searcher) perturbationSize() int { return (s.m.Count+24)/25 + 1 }

// Perturb recombines some vectors at random, at least one of them not spare.
func (s *Searcher) Perturb(a model.Assignment, vectors int, random *rand.Rand) {
	m := s.m
	if s.rows == nil {
		s.rows = ascending(len(a))
	}
	group := s.rows[:min(vectors, len(a))]
	for k := range group {
		other := k + random.IntN(len(a)-k)
		if k == 0 && s.rows[other] >= m.Count {
			other = slices.Index(s.rows, random.IntN(m.Count))
		}
		s.rows[k], s.rows[other] = s.rows[other], s.rows[k]
	}
	for d, size := range m.Sizes {
		if d == m.Anchor {
			continue
		}
		random.Shuffle(len(group), func(k, l int) {
			i, j := min(group[k], group[l]), max(group[k], group[l])
			if i >= m.Count || a[j][d] < size {
				a[i][d], a[j][d] = a[j][d], a[i][d]
			}
		})
	}
	s.Budget.Spend(len(group) * len(m.Sizes))
}
