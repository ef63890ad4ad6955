package search

import (
	"math"

	"example.com/parry/planner/multiassign/internal/model"
)

// ROM (recursive opt matching) fixes one dimension after another, from the anchor on. It matches the
// partial vectors with the next dimension's indices by the weight of all their completions together.
// It weighs O(n^s) vectors, but a plain sum of pairs needs only s assignments and O(s² n²) time.
func (s *Searcher) ROM() model.Assignment {
	m, w := s.m, s.newWalker()
	w.lead(m.Anchor)
	vectors := make([]model.Vector, m.Count)
	for i := range vectors {
		vectors[i][m.Anchor] = i
	}
	for level := 1; level < len(w.order); level++ {
		d := w.order[level]
		s.matrix = resize(s.matrix, m.Count*m.Sizes[d])
		fill := w.completionTotals
		if m.Kind == model.Sum {
			fill = w.completionMeans
		}
		if !fill(level, vectors, s.matrix) || !s.matcher.Solve(s.matrix, m.Count, m.Sizes[d], s.Budget) {
			return s.Complete(nil)
		}
		for i, index := range s.matcher.ColumnOf {
			vectors[i][d] = index
		}
	}
	return m.Pad(vectors)
}

// completionTotals fills a matrix with the total weight of the completions of each partial vector
// and index of a level. It reports false if the budget ends.
func (w *walker) completionTotals(level int, vectors []model.Vector, matrix []float64) bool {
	d := w.order[level]
	size := w.m.Sizes[d]
	clear(matrix)
	var row []float64
	w.cutoff = math.Inf(1)
	w.visit = func(weights []float64) bool {
		if level == len(w.order)-1 {
			copy(row, weights)
			return true
		}
		total := 0.0
		for _, weight := range weights {
			total += weight
		}
		row[w.vector[d]] += total
		return true
	}
	for i := range vectors {
		w.vector, row = vectors[i], matrix[i*size:][:size]
		joined := w.m.Neutral()
		for _, pairs := range w.closing[:level] {
			for _, p := range pairs {
				joined = w.m.Join(joined, p.At(&w.vector))
			}
		}
		if !w.walk(level, joined) {
			return false
		}
	}
	return true
}

// completionMeans does the same for a sum of pairs, by means in place of totals. It leaves out the
// pairs that do not touch the level's dimension, as they add the same to a whole row.
func (w *walker) completionMeans(level int, vectors []model.Vector, matrix []float64) bool {
	d := w.order[level]
	size := w.m.Sizes[d]
	means := make([]float64, size)
	for _, pairs := range w.closing[level+1:] {
		for _, p := range pairs {
			if p.First != d { // the later levels are in ascending order
				continue
			}
			for k, term := range p.Weights {
				means[k/p.Columns] += term / float64(p.Columns)
			}
		}
	}
	for i := range vectors {
		row := matrix[i*size:][:size]
		w.vector = vectors[i]
		w.joinTerms(level, 0, row)
		for j, mean := range means {
			row[j] += mean
		}
		if !w.budget.Spend(1 + size*len(w.order)/4) {
			return false
		}
	}
	return true
}
