package search

import (
	"math"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/model"
)

// walker weighs, depth first, all vectors that take their indices from given lists. It shares the
// terms of a common prefix, and skips prefixes that cannot lead below a cutoff.
type walker struct {
	m      *model.Model
	budget *budget.Budget
	// choices are the indices of each dimension; at first, all.
	choices [model.MaxDimensions][]int

	order    []int                              // the dimension of each level
	closing  [model.MaxDimensions][]*model.Pair // the pairs whose later dimension a level sets
	rest     [model.MaxDimensions]float64       // the least join of the pairs of the later levels
	monotone bool                               // smaller terms never make a greater weight
	lines    [model.MaxDimensions][]float64
	vector   model.Vector
	cutoff   float64
	// visit gets the weights of vector with each choice of the last level. False ends the walk.
	visit func(weights []float64) bool
}

func (s *Searcher) newWalker() *walker {
	m := s.m
	w := &walker{m: m, budget: s.Budget}
	w.monotone = m.Kind != model.Product || !slices.ContainsFunc(m.Pairs, func(p model.Pair) bool { return p.Min < 0 })
	for d, size := range m.Sizes {
		w.choices[d], w.lines[d] = ascending(size), make([]float64, m.Width)
	}
	return w
}

// lead puts one dimension first, and the others after it in ascending order.
func (w *walker) lead(first int) {
	if len(w.order) > 0 && w.order[0] == first {
		return
	}
	m := w.m
	w.order = append(w.order[:0], first)
	for d := range m.Sizes {
		w.closing[d], w.rest[d] = w.closing[d][:0], m.Neutral()
		if d != first {
			w.order = append(w.order, d)
		}
	}
	for i := range m.Pairs {
		p := &m.Pairs[i]
		level := max(slices.Index(w.order, p.First), slices.Index(w.order, p.Second))
		w.closing[level] = append(w.closing[level], p)
		for earlier := range level {
			w.rest[earlier] = m.Join(w.rest[earlier], p.Min)
		}
	}
}

// walk extends the levels of vector before the given one, whose terms join to the given value.
// It reports whether it went through all.
func (w *walker) walk(level int, joined float64) bool {
	m, d := w.m, w.order[level]
	last := level == len(w.order)-1
	line := w.lines[level][:len(w.choices[d])]
	if !w.budget.Spend(2 + len(line)*(1+len(w.closing[level]))/8) {
		return false
	}
	switch {
	case m.Kind != model.Dense:
		w.joinTerms(level, joined, line)
	case last:
		w.vector[d] = 0
		table, start, stride := m.Table, m.Position(&w.vector), m.Strides[d]
		for k, index := range w.choices[d] {
			line[k] = table.At(start + index*stride)
		}
	}
	if last {
		finishAll(m, line)
		return w.visit(line)
	}
	prune := m.Kind != model.Dense && w.monotone
	for k, index := range w.choices[d] {
		if prune && m.Finish(m.Join(line[k], w.rest[level])) >= w.cutoff {
			continue
		}
		w.vector[d] = index
		if !w.walk(level+1, line[k]) {
			return false
		}
	}
	return true
}

// joinTerms fills line with the join of the terms so far, for each choice of a level.
func (w *walker) joinTerms(level int, joined float64, line []float64) {
	d := w.order[level]
	for k := range line {
		line[k] = joined
	}
	for _, p := range w.closing[level] {
		start, stride := w.vector[p.First]*p.Columns, 1
		if p.First == d {
			start, stride = w.vector[p.Second], p.Columns
		}
		joinAll(w.m, line, p.Weights[start:], w.choices[d], stride)
	}
}

// joinAll joins terms[indices[k]*stride] into each line[k].
func joinAll(m *model.Model, line, terms []float64, indices []int, stride int) {
	line = line[:len(indices)]
	if m.Kind == model.Product {
		for k, index := range indices {
			line[k] *= terms[index*stride]
		}
		return
	}
	for k, index := range indices {
		line[k] += terms[index*stride]
	}
}

// finishAll turns joined terms into weights.
func finishAll(m *model.Model, line []float64) {
	if m.Kind == model.Root || m.Kind == model.RoundedSum {
		for k, joined := range line {
			line[k] = m.Finish(joined)
		}
	}
}

// candidate is a vector with its weight, which is +Inf where there is no vector.
type candidate struct {
	vector model.Vector
	weight float64
}

// lightest fills best with the lightest vectors that have an index in a dimension, in ascending
// order. It stops early once all weigh floor, which none can undercut. It reports false if the
// budget ended.
func (w *walker) lightest(dimension, index int, floor float64, best []candidate) bool {
	w.lead(dimension)
	for k := range best {
		best[k].weight = math.Inf(1)
	}
	w.vector[dimension], w.cutoff = index, math.Inf(1)
	last := w.order[len(w.order)-1]
	w.visit = func(weights []float64) bool {
		for k, weight := range weights {
			if weight >= w.cutoff {
				continue
			}
			w.vector[last] = w.choices[last][k]
			place := len(best) - 1
			for ; place > 0 && weight < best[place-1].weight; place-- {
				best[place] = best[place-1]
			}
			best[place] = candidate{w.vector, weight}
			w.cutoff = best[len(best)-1].weight
		}
		return w.cutoff > floor
	}
	return w.walk(1, w.m.Neutral()) || w.cutoff <= floor
}

// take removes a vector's indices from the choices.
func (w *walker) take(v *model.Vector) {
	for d := range w.m.Sizes {
		k, _ := slices.BinarySearch(w.choices[d], v[d])
		w.choices[d] = slices.Delete(w.choices[d], k, k+1)
	}
}

// overlap reports whether two vectors share an index.
func overlap(m *model.Model, u, v *model.Vector) bool {
	for d := range m.Sizes {
		if u[d] == v[d] {
			return true
		}
	}
	return false
}
