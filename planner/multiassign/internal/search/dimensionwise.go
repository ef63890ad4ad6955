package search

import (
	"math/bits"
	"slices"

	"example.com/parry/planner/multiassign/internal/model"
)

// splits lists, for each number of dimensions, one side of every way to split them in two, in the
// paper's order: by size, then lexicographically. Of two halves it has that without dimension 0.
var splits = func() (lists [model.MaxDimensions + 1][]dimensionSet) {
	for dimensions := range lists {
		for set := 1; set < 1<<dimensions; set++ {
			if twice := 2 * bits.OnesCount(uint(set)); twice < dimensions || twice == dimensions && set&1 == 0 {
				lists[dimensions] = append(lists[dimensions], dimensionSet(set))
			}
		}
		slices.SortFunc(lists[dimensions], func(a, b dimensionSet) int {
			if a.size() != b.size() {
				return a.size() - b.size()
			}
			return int(bits.Reverse8(uint8(b))) - int(bits.Reverse8(uint8(a)))
		})
	}
	return lists
}()

func (set dimensionSet) size() int { return bits.OnesCount8(uint8(set)) }

func (set dimensionSet) first() int { return bits.TrailingZeros8(uint8(set)) }

type dimensionwiseState struct {
	// duals are those of each split's last assignment; they start its next one.
	duals [][]float64
	// donors are the vectors in the order of the matrix's columns, which is that of their index in
	// the first moving dimension. So the columns, and their duals, keep their meaning.
	donors  model.Assignment
	indices []int     // of the donors: one list for each dimension, or their part of the table position
	inner   []float64 // the join of each donor's terms among the moving dimensions
}

// varyDimensions is the dimensionwise variation: it splits the dimensions in two, one side of at most
// the given size, and joins the vectors' two parts anew by an exact assignment, until no split helps.
// A step takes O(n³) time at worst. There are s splits for 1DV and 2^(s-1)-1 for sDV.
func (s *Searcher) varyDimensions(a model.Assignment, most int) (gain float64) {
	sets := splits[len(s.m.Sizes)]
	if s.dimensionwise.duals == nil {
		s.dimensionwise.duals = make([][]float64, len(sets))
	}
	if end := slices.IndexFunc(sets, func(set dimensionSet) bool { return set.size() > most }); end >= 0 {
		sets = sets[:end]
	}
	for turn, settled := 0, 0; settled < len(sets) && s.Budget.Spend(1) && !s.m.AtFloor(a); turn++ {
		k := turn % len(sets)
		if gained := s.rejoin(a, sets[k], &s.dimensionwise.duals[k]); gained > 0 {
			gain, settled = gain+gained, 0
		}
		settled++
	}
	return gain
}

// rejoin makes the best move of one split, if that improves the assignment, and returns the gain.
func (s *Searcher) rejoin(a model.Assignment, moving dimensionSet, duals *[]float64) float64 {
	m, state := s.m, &s.dimensionwise
	if moving.has(m.Anchor) {
		moving ^= dimensionSet(1<<len(m.Sizes) - 1)
	}
	if !s.fillCrossings(a, moving) || !s.matcher.SolveFrom(s.matrix, m.Count, m.Width, *duals, s.Budget) {
		return 0
	}
	*duals = append((*duals)[:0], s.matcher.ColumnDual...)
	var move balance
	for i, j := range s.matcher.ColumnOf {
		if v := crossed(&a[i], &state.donors[j], moving); v != a[i] {
			move.replace(m.Weight(&a[i]), m.Weight(&v))
		}
	}
	s.Budget.Spend(2 * m.Width)
	if !move.improves() {
		return 0
	}
	spare := m.Count
	for j, i := range s.matcher.RowOf {
		if i < 0 {
			i = spare
			spare++
		}
		a[i] = crossed(&a[i], &state.donors[j], moving)
	}
	return move.gain
}

// fillCrossings sets the matrix to the weight of each vector of the solution with the moving
// dimensions of each donor. It reports false if the budget ends.
func (s *Searcher) fillCrossings(a model.Assignment, moving dimensionSet) bool {
	m, state := s.m, &s.dimensionwise
	s.matrix, state.donors = resize(s.matrix, m.Count*m.Width), resize(state.donors, m.Width)
	for i := range a {
		state.donors[a[i][moving.first()]] = a[i]
	}
	switch {
	case m.Padded():
		return s.fillRows(m.Work(2*m.Width), func(i int, row []float64) {
			for j := range row {
				v := crossed(&a[i], &state.donors[j], moving)
				row[j] = m.Weight(&v)
			}
		})
	case m.Kind == model.Dense:
		return s.fillDense(a, moving)
	default:
		return s.fillDecomposable(a, moving)
	}
}

func (s *Searcher) fillRows(workEach int, fill func(i int, row []float64)) bool {
	for i := range s.m.Count {
		if !s.Budget.Spend(workEach) {
			return false
		}
		fill(i, s.matrix[i*s.m.Width:][:s.m.Width])
	}
	return true
}

func (s *Searcher) fillDense(a model.Assignment, moving dimensionSet) bool {
	m, state := s.m, &s.dimensionwise
	var origin model.Vector
	state.indices = resize(state.indices, m.Width)
	for j := range state.donors {
		part := crossed(&origin, &state.donors[j], moving)
		state.indices[j] = m.Position(&part)
	}
	return s.fillRows(4+m.Width/2, func(i int, row []float64) {
		part := crossed(&a[i], &origin, moving)
		table, start := m.Table, m.Position(&part)
		for j, offset := range state.indices {
			row[j] = table.At(start + offset)
		}
	})
}

// fillDecomposable looks up only the pairs across the split for each entry.
func (s *Searcher) fillDecomposable(a model.Assignment, moving dimensionSet) bool {
	m, state, n := s.m, &s.dimensionwise, s.m.Width
	state.indices, state.inner = resize(state.indices, len(m.Sizes)*n), resize(state.inner, n)
	for j := range state.donors {
		state.inner[j] = joinWithin(m, &state.donors[j], moving)
		for d := range m.Sizes {
			state.indices[d*n+j] = state.donors[j][d]
		}
	}
	across := moving.size() * (len(m.Sizes) - moving.size())
	return s.fillRows(m.Work(3)+n*(2+across)/8, func(i int, row []float64) {
		v := &a[i]
		own := joinWithin(m, v, ^moving)
		for j, inner := range state.inner {
			row[j] = m.Join(own, inner)
		}
		for k := range m.Pairs {
			switch p := &m.Pairs[k]; {
			case moving.has(p.First) == moving.has(p.Second):
			case moving.has(p.Second):
				joinAll(m, row, p.Weights[v[p.First]*n:], state.indices[p.Second*n:][:n], 1)
			default:
				joinAll(m, row, p.Weights[v[p.Second]:], state.indices[p.First*n:][:n], n)
			}
		}
		finishAll(m, row)
	})
}

// joinWithin joins a vector's terms among a set of dimensions.
func joinWithin(m *model.Model, v *model.Vector, set dimensionSet) float64 {
	joined := m.Neutral()
	for k := range m.Pairs {
		if p := &m.Pairs[k]; set.has(p.First) && set.has(p.Second) {
			joined = m.Join(joined, p.At(v))
		}
	}
	return joined
}
