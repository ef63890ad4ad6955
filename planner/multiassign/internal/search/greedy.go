package search

import "example.com/parry/planner/multiassign/internal/model"

// Greedy takes the lightest vector of free indices, again and again. It remembers the lightest vector
// of each anchor index, and looks for a new one only when that is gone and its old weight, which the
// new one cannot undercut, is the least. At worst it weighs O(n^(s+1)) vectors.
func (s *Searcher) Greedy() model.Assignment {
	m, w := s.m, s.newWalker()
	best, current := make([]candidate, m.Count), make([]bool, m.Count)
	for i := range best {
		best[i].weight = m.Min
	}
	var chosen []model.Vector
	for len(chosen) < m.Count && s.Budget.Spend(1+m.Count/4) {
		open := w.choices[m.Anchor]
		next := open[0]
		for _, i := range open {
			if best[i].weight < best[next].weight || best[i].weight == best[next].weight && current[i] && !current[next] {
				next = i
			}
		}
		if !current[next] {
			current[next] = w.lightest(m.Anchor, next, best[next].weight, best[next:next+1])
			continue
		}
		v := best[next].vector
		chosen = append(chosen, v)
		w.take(&v)
		for _, i := range w.choices[m.Anchor] {
			current[i] = current[i] && !overlap(m, &v, &best[i].vector)
		}
	}
	return s.Complete(chosen)
}
