package search

import (
	"slices"

	"example.com/parry/planner/multiassign/internal/model"
)

// maxGroup is the most vectors that k-opt recombines.
const maxGroup = 3

// A code names a vector made from a group of k: it has a digit in base k for each dimension but the
// anchor, lowest first, that says which member gives the index.
type interchangeState struct {
	// known holds, by k, vectors of which no k can be recombined for the better.
	known   [maxGroup + 1]model.Assignment
	before  model.Assignment
	fresh   []bool              // the vectors that are not among the known ones
	tables  [maxGroup][]float64 // by member, the weight of each code with that member's anchor index
	offsets []int
}

// recombineAll is k-opt: it replaces every k vectors by the best recombination of their indices, until
// none improves. As in the paper, it skips groups that all have the least weight, or that have not
// changed since they were tried. A pass takes O(n^k k!^(s-1)) time at worst.
func (s *Searcher) recombineAll(a model.Assignment, k int) (gain float64) {
	state := &s.interchange
	if k = min(k, len(a)); k < 2 {
		return 0
	}
	s.weigh(a)
	state.fresh = resize(state.fresh, len(a))
	for {
		for i := range a {
			state.fresh[i] = state.known[k] == nil || state.known[k][i] != a[i]
		}
		state.before = append(state.before[:0], a...)
		gained := s.recombineFrom(a, make([]int, 0, maxGroup), k, false)
		gain += gained
		if !s.Budget.Spend(len(a)) {
			return gain
		}
		// A vector that changed and changed back may have missed a group, so it stays unknown.
		state.known[k], state.before = state.before, state.known[k]
		if gained == 0 {
			return gain
		}
	}
}

// recombineFrom tries all groups of k that extend a group, and returns the gain.
func (s *Searcher) recombineFrom(a model.Assignment, group []int, k int, fresh bool) (gain float64) {
	first, end := 0, s.m.Count // a group of spare vectors has nothing to gain
	if len(group) > 0 {
		first, end = group[len(group)-1]+1, len(a)
	}
	s.Budget.Spend(1 + (end-first)/4)
	for i := first; i < end; i++ {
		larger, anyFresh := append(group, i), fresh || s.interchange.fresh[i] //nolint:gocritic // shares the buffer
		switch {
		case len(larger) < k:
			gain += s.recombineFrom(a, larger, k, anyFresh)
		case anyFresh && s.aboveFloor(larger):
			gain += s.recombine(a, larger)
		default:
			continue
		}
		if !s.Budget.Spend(0) {
			break
		}
	}
	return gain
}

func (s *Searcher) aboveFloor(group []int) bool {
	return slices.ContainsFunc(group, func(i int) bool { return i < s.m.Count && s.weights[i] > s.m.Min })
}

// recombine makes the best move of a group, if that improves the assignment, and returns the gain.
func (s *Searcher) recombine(a model.Assignment, group []int) float64 {
	state := &s.interchange
	s.tabulate(a, group)
	current := 0.0
	for _, i := range group {
		current += s.weights[i]
	}
	bestCodes := s.bestOfThree
	if len(group) == 2 {
		bestCodes = s.bestOfTwo
	}
	codes, found := bestCodes(current)
	if !found {
		return 0
	}
	var move balance
	var vectors [maxGroup]model.Vector
	for member, i := range group {
		move.replace(s.weights[i], state.tables[member][codes[member]])
		vectors[member] = s.decode(a, group, member, codes[member])
	}
	if !move.improves() {
		return 0
	}
	for member, i := range group {
		a[i], s.weights[i] = vectors[member], state.tables[member][codes[member]]
		state.before[i][s.m.Anchor] = -1
	}
	return move.gain
}

func (s *Searcher) decode(a model.Assignment, group []int, member, code int) model.Vector {
	v := a[group[member]]
	for d := range s.m.Sizes {
		if d != s.m.Anchor {
			v[d], code = a[group[code%len(group)]][d], code/len(group)
		}
	}
	return v
}

// tabulate weighs each of the k^s vectors of a group once; the k!^(s-1) recombinations share them.
func (s *Searcher) tabulate(a model.Assignment, group []int) {
	m, state := s.m, &s.interchange
	if m.Kind != model.Dense || m.Padded() {
		for member, i := range group {
			v := a[i]
			state.tables[member] = s.appendWeights(state.tables[member][:0], a, group, &v, len(m.Sizes)-1)
		}
		s.Budget.Spend(m.Work(2 * len(group) * len(state.tables[0])))
		return
	}
	offsets := resize(state.offsets, 1)
	offsets[0] = 0
	for d := 1; d < len(m.Sizes); d++ {
		count := len(offsets)
		offsets = slices.Grow(offsets, count*(len(group)-1))[:count*len(group)]
		for member, i := range slices.Backward(group) {
			step := a[i][d] * m.Strides[d]
			for code, offset := range offsets[:count] {
				offsets[member*count+code] = offset + step
			}
		}
	}
	for member, i := range group {
		table, start := resize(state.tables[member], len(offsets)), i*m.Strides[0]
		for code, offset := range offsets {
			table[code] = m.Table.At(start + offset)
		}
		state.tables[member] = table
	}
	state.offsets = offsets
	s.Budget.Spend(6 + len(group)*len(offsets)/2)
}

// appendWeights appends the weights of v with all the group's indices in the dimensions up to d.
func (s *Searcher) appendWeights(table []float64, a model.Assignment, group []int, v *model.Vector, d int) []float64 {
	if d == s.m.Anchor {
		d--
	}
	if d < 0 {
		return append(table, s.m.Weight(v))
	}
	for _, i := range group {
		v[d] = a[i][d]
		table = s.appendWeights(table, a, group, v, d-1)
	}
	return table
}

// bestOfTwo returns the codes of the lightest recombination below a limit.
func (s *Searcher) bestOfTwo(limit float64) (codes [maxGroup]int, found bool) {
	tables := &s.interchange.tables
	for code, weight := range tables[0] {
		other := len(tables[0]) - 1 - code
		if total := weight + tables[1][other]; total < limit {
			limit, codes, found = total, [maxGroup]int{code, other}, true
		}
	}
	return codes, found
}

// bestOfThree does the same for three. In each place the three digits add up to 3, so two codes
// give the third.
func (s *Searcher) bestOfThree(limit float64) (codes [maxGroup]int, found bool) {
	tables := &s.interchange.tables
	count := len(tables[0])
	sum := 3 * (count - 1) / 2
	others := slices.Min(tables[1]) + slices.Min(tables[2])
	for first, weight := range tables[0] {
		if weight+others >= limit {
			continue
		}
		seconds := resize(s.interchange.offsets, 1)
		seconds[0] = 0
		for place, digits := 1, first; place < count; place, digits = 3*place, digits/3 {
			for k, code := range seconds {
				seconds[k] = code + (digits+1)%3*place
				seconds = append(seconds, code+(digits+2)%3*place)
			}
		}
		for _, second := range seconds {
			third := sum - first - second
			if total := weight + tables[1][second] + tables[2][third]; total < limit {
				limit, codes, found = total, [maxGroup]int{first, second, third}, true
			}
		}
		s.interchange.offsets = seconds
		s.Budget.Spend(1 + len(seconds)/3)
	}
	return codes, found
}
