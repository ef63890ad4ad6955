package packing

import (
	"math"
	"slices"
)

const (
	negligible = 1e-11 // smaller entries count as zero
	stability  = 0.1   // a pivot of the elimination is at least this share of its column's largest entry
)

type entry struct {
	at    int32
	value float64
}

// elimination is one step of Gaussian elimination. It ends its entries in factors.lower and factors.upper.
type elimination struct {
	row, position, lowerEnd, upperEnd int32
	reciprocal                        float64
}

// update replaces the basic column at one position. It ends its entries in factors.etas.
type update struct {
	position, end int32
	reciprocal    float64
}

// factors solves linear systems with a basis, by a sparse LU decomposition in Markowitz's order
// and the product form for later changes. A solve takes time proportional to size.
type factors struct {
	steps              []elimination
	updates            []update
	lower, upper, etas []entry
	generation         int // counts the decompositions

	// The part of the matrix that is not yet eliminated.
	rows                 [][]entry
	columns              [][]int32
	left, lone, loneRows []int32
	eliminated           []bool
	slot                 []int32 // by position, one more than its index in the row being changed
}

func (f *factors) size() int { return 2*len(f.steps) + len(f.lower) + len(f.upper) + len(f.etas) }

// decompose factors the square matrix of zeros and ones whose column at each position has the
// given rows. It reports false if that is singular.
func (f *factors) decompose(n int, column func(position int) []int32) bool {
	f.load(n, column)
	for range n {
		row, position := f.choose()
		if row < 0 {
			return false
		}
		f.eliminate(row, position)
	}
	return true
}

func resized[T any](list []T, n int) []T { return slices.Grow(list[:0], n)[:n] }

func (f *factors) load(n int, column func(position int) []int32) {
	f.generation++
	f.steps, f.updates, f.lower, f.upper, f.etas = f.steps[:0], f.updates[:0], f.lower[:0], f.upper[:0], f.etas[:0]
	f.left, f.lone, f.loneRows = f.left[:0], f.lone[:0], f.loneRows[:0]
	f.rows, f.columns, f.eliminated, f.slot = resized(f.rows, n), resized(f.columns, n), resized(f.eliminated, n), resized(f.slot, n)
	clear(f.eliminated)
	for i := range f.rows {
		f.rows[i] = f.rows[i][:0]
	}
	for j := range int32(n) {
		f.columns[j] = append(f.columns[j][:0], column(int(j))...)
		for _, i := range f.columns[j] {
			f.rows[i] = append(f.rows[i], entry{j, 1})
		}
		if len(f.columns[j]) == 1 {
			f.lone = append(f.lone, j)
		} else {
			f.left = append(f.left, j)
		}
	}
	for i, row := range f.rows {
		if len(row) == 1 {
			f.loneRows = append(f.loneRows, int32(i))
		}
	}
}

// choose returns the next pivot: an entry alone in its column or row, else the shortest stable row
// of the shortest column. The row is -1 if there is none.
func (f *factors) choose() (row, position int32) {
	for len(f.lone) > 0 {
		position, f.lone = f.lone[len(f.lone)-1], f.lone[:len(f.lone)-1]
		if len(f.columns[position]) == 1 {
			return f.columns[position][0], position
		}
	}
	for len(f.loneRows) > 0 {
		row, f.loneRows = f.loneRows[len(f.loneRows)-1], f.loneRows[:len(f.loneRows)-1]
		if len(f.rows[row]) == 1 {
			return row, f.rows[row][0].at
		}
	}
	shortest, kept := math.MaxInt, f.left[:0]
	for _, j := range f.left {
		if !f.eliminated[j] {
			kept = append(kept, j)
			if len(f.columns[j]) < shortest {
				position, shortest = j, len(f.columns[j])
			}
		}
	}
	f.left, row = kept, -1
	if len(kept) == 0 {
		return row, position
	}
	magnitude := func(i int32) float64 { return math.Abs(f.rows[i][find(f.rows[i], position)].value) }
	largest := leastPivot
	for _, i := range f.columns[position] {
		largest = max(largest, magnitude(i))
	}
	for _, i := range f.columns[position] {
		if (row < 0 || len(f.rows[i]) < len(f.rows[row])) && magnitude(i) >= stability*largest {
			row = i
		}
	}
	return row, position
}

func find(row []entry, position int32) (i int) {
	for row[i].at != position {
		i++
	}
	return i
}

func without[T any](list []T, i int) []T {
	list[i] = list[len(list)-1]
	return list[:len(list)-1]
}

// unlist takes a row out of a column's pattern.
func (f *factors) unlist(row, position int32) {
	if f.columns[position] = without(f.columns[position], slices.Index(f.columns[position], row)); len(f.columns[position]) == 1 {
		f.lone = append(f.lone, position)
	}
}

func (f *factors) eliminate(row, position int32) {
	at := find(f.rows[row], position)
	reciprocal := 1 / f.rows[row][at].value
	rest := without(f.rows[row], at)
	for _, e := range rest {
		f.unlist(row, e.at)
	}
	for _, i := range f.columns[position] {
		if i == row {
			continue
		}
		at := find(f.rows[i], position)
		multiple := f.rows[i][at].value * reciprocal
		f.lower, f.rows[i] = append(f.lower, entry{i, multiple}), without(f.rows[i], at)
		if len(rest) > 0 {
			f.subtract(i, multiple, rest)
		}
		if len(f.rows[i]) == 1 {
			f.loneRows = append(f.loneRows, i)
		}
	}
	f.upper = append(f.upper, rest...)
	f.rows[row], f.columns[position], f.eliminated[position] = rest[:0], f.columns[position][:0], true
	f.steps = append(f.steps, elimination{row, position, int32(len(f.lower)), int32(len(f.upper)), reciprocal})
}

// subtract takes a multiple of the pivot row from row i.
func (f *factors) subtract(i int32, multiple float64, pivotRow []entry) {
	row := f.rows[i]
	for k, e := range row {
		f.slot[e.at] = int32(k + 1)
	}
	for _, e := range pivotRow {
		if k := f.slot[e.at]; k > 0 {
			row[k-1].value -= multiple * e.value
		} else {
			row, f.columns[e.at] = append(row, entry{e.at, -multiple * e.value}), append(f.columns[e.at], i)
		}
	}
	kept := row[:0]
	for _, e := range row {
		if f.slot[e.at] = 0; math.Abs(e.value) > negligible {
			kept = append(kept, e)
		} else {
			f.unlist(i, e.at)
		}
	}
	f.rows[i] = kept
}

// replace puts a new column at a position, given the solution for it.
func (f *factors) replace(position int, solved []float64) {
	for i, v := range solved {
		if math.Abs(v) > negligible && i != position {
			f.etas = append(f.etas, entry{int32(i), v})
		}
	}
	f.updates = append(f.updates, update{int32(position), int32(len(f.etas)), 1 / solved[position]})
}

// rewind undoes all but the first replacements since the decomposition.
func (f *factors) rewind(kept int) {
	if f.updates = f.updates[:kept]; kept == 0 {
		f.etas = f.etas[:0]
	} else {
		f.etas = f.etas[:f.updates[kept-1].end]
	}
}

func scatter(into []float64, factor float64, entries []entry) {
	if math.Abs(factor) > negligible {
		for _, e := range entries {
			into[e.at] -= factor * e.value
		}
	}
}

func gather(from []float64, entries []entry) (sum float64) {
	for _, e := range entries {
		sum += from[e.at] * e.value
	}
	return sum
}

// solve sets x, by position, so that basis·x = byRow, which it overwrites.
func (f *factors) solve(byRow, x []float64) {
	from := int32(0)
	for i := range f.steps {
		if s := &f.steps[i]; s.lowerEnd > from {
			scatter(byRow, byRow[s.row], f.lower[from:s.lowerEnd])
			from = s.lowerEnd
		}
	}
	for i := len(f.steps) - 1; i >= 0; i-- {
		if from = 0; i > 0 {
			from = f.steps[i-1].upperEnd
		}
		s := &f.steps[i]
		x[s.position] = (byRow[s.row] - gather(x, f.upper[from:s.upperEnd])) * s.reciprocal
	}
	for _, u := range f.updates {
		x[u.position] *= u.reciprocal
		scatter(x, x[u.position], f.etas[from:u.end])
		from = u.end
	}
}

// solveTransposed sets y, by row, so that y·basis = byPosition, which it overwrites.
func (f *factors) solveTransposed(byPosition, y []float64) {
	from := int32(0)
	for i := len(f.updates) - 1; i >= 0; i-- {
		if from = 0; i > 0 {
			from = f.updates[i-1].end
		}
		u := &f.updates[i]
		byPosition[u.position] = (byPosition[u.position] - gather(byPosition, f.etas[from:u.end])) * u.reciprocal
	}
	for i := range f.steps {
		s := &f.steps[i]
		y[s.row] = byPosition[s.position] * s.reciprocal
		scatter(byPosition, y[s.row], f.upper[from:s.upperEnd])
		from = s.upperEnd
	}
	for i := len(f.steps) - 1; i >= 0; i-- {
		if from = 0; i > 0 {
			from = f.steps[i-1].lowerEnd
		}
		if s := &f.steps[i]; s.lowerEnd > from {
			y[s.row] -= gather(y, f.lower[from:s.lowerEnd])
		}
	}
}
