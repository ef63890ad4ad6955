package search

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"example.com/parry/planner/multiassign/internal/model"
)

const (
	chains         = 5 // the paper's c
	generationSize = chains * (chains + 1) / 2
)

type member struct {
	assignment model.Assignment
	total      float64
}

// Multichain keeps generations of 15 local optima. The best of one has five children in the next,
// the second four, and so on; a child is its parent perturbed and searched again. The whole first
// generation descends from the given assignment.
func (s *Searcher) Multichain(best model.Assignment, random *rand.Rand, neighborhoods ...Neighborhood) {
	least := s.m.Total(best)
	parents, children := make([]member, generationSize), make([]member, generationSize)
	for rank := range chains {
		parents[rank].assignment = slices.Clone(best)
	}
	for {
		born := 0
		for rank, parent := range parents[:chains] {
			for range chains - rank {
				if !s.goesOn(best) {
					return
				}
				a := resize(children[born].assignment, len(best))
				copy(a, parent.assignment)
				s.Perturb(a, s.perturbationSize(), random)
				s.Descend(a, neighborhoods...)
				total := s.m.Total(a)
				if total < least {
					least = total
					copy(best, a)
				}
				children[born] = member{a, total}
				born++
			}
		}
		slices.SortStableFunc(children, func(a, b member) int { return cmp.Compare(a.total, b.total) })
		parents, children = children, parents
	}
}
