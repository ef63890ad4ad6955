package search

import "example.com/parry/planner/multiassign/internal/model"

// regret holds the two lightest free vectors of an index.
type regret struct {
	best    [2]candidate
	current bool
}

func (r *regret) amount() float64 { return r.best[1].weight - r.best[0].weight }

// exceeds prefers the lighter vector between equal regrets.
func (r *regret) exceeds(other *regret) bool {
	return r.amount() > other.amount() || r.amount() == other.amount() && r.best[0].weight < other.best[0].weight
}

// MaxRegret finds, again and again, the index whose two lightest free vectors differ most, and takes
// the lighter. Only dimensions that a solution uses up have regrets. The two vectors are sought anew
// only when one is gone. At worst it weighs O(s n^(s+1)) vectors.
func (s *Searcher) MaxRegret() model.Assignment {
	m, w := s.m, s.newWalker()
	regrets := make([]regret, len(m.Sizes)*m.Count)
	for i := range regrets {
		regrets[i].best[0].weight = m.Min
	}
	var chosen []model.Vector
	for len(chosen) < m.Count && s.Budget.Spend(len(regrets)) {
		greatest := greatestRegret(w, regrets)
		if greatest == nil {
			break
		}
		v := greatest.best[0].vector
		chosen = append(chosen, v)
		w.take(&v)
		for i := range regrets {
			r := &regrets[i]
			r.current = r.current && !overlap(m, &v, &r.best[0].vector) && !overlap(m, &v, &r.best[1].vector)
		}
	}
	return s.Complete(chosen)
}

// greatestRegret brings the regrets of the free indices up to date. It returns nil if the budget ends.
func greatestRegret(w *walker, regrets []regret) *regret {
	var greatest *regret
	for d, size := range w.m.Sizes {
		if size > w.m.Count {
			continue
		}
		for _, index := range w.choices[d] {
			r := &regrets[d*size+index]
			if !r.current && !w.lightest(d, index, r.best[0].weight, r.best[:]) {
				return nil
			}
			r.current = true
			if greatest == nil || r.exceeds(greatest) {
				greatest = r
			}
		}
	}
	return greatest
}
