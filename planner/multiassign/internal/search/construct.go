package search

import "example.com/parry/planner/multiassign/internal/model"

// Construction builds an assignment. If the budget ends first, Complete does the rest.
type Construction func(*Searcher) model.Assignment

// Trivial returns the diagonal.
func (s *Searcher) Trivial() model.Assignment { return s.m.Pad(nil) }

// Complete adds to some disjoint vectors, whatever the budget: each new vector takes the lightest
// free index in one dimension after another. It weighs O(s n) vectors for each that is missing.
func (s *Searcher) Complete(vectors []model.Vector) model.Assignment {
	m, a := s.m, s.m.Pad(vectors)
	fixed := make([]bool, len(a))
	for i := range vectors {
		fixed[vectors[i][m.Anchor]] = true
	}
	for i := range m.Count {
		if fixed[i] {
			continue
		}
		least := m.Weight(&a[i])
		for d := range m.Sizes {
			if d == m.Anchor {
				continue
			}
			v, donor := a[i], i
			for j := i + 1; j < len(a) && least > m.Min; j++ {
				if fixed[j] {
					continue
				}
				v[d] = a[j][d]
				if w := m.Weight(&v); w < least {
					least, donor = w, j
				}
			}
			a[i][d], a[donor][d] = a[donor][d], a[i][d]
		}
		s.Budget.Spend(m.Work((len(a) - i) * (len(m.Sizes) - 1)))
	}
	return a
}
