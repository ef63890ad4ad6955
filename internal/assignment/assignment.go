// Package assignment solves the two-dimensional assignment problem by shortest augmenting paths,
// after a start by column reduction and augmenting row reduction. It takes O(rows² columns) time at
// worst, and much less on most matrices.
package assignment

import (
	"math"
	"slices"

	"example.com/parry/internal/budget"
)

// Free marks a row or column without a partner.
const Free = -1

// entriesPerWork is how many matrix entries a scan reads in one unit of work.
const entriesPerWork = 4

// Solver holds the last answer and the buffers, so that it allocates only when a matrix is larger
// than all before. The zero value is ready for use. The next call overwrites the answer.
type Solver struct {
	// Total is the least cost.
	Total float64
	// ColumnOf gives each row's column and RowOf each column's row, or Free.
	ColumnOf, RowOf []int
	// RowDual and ColumnDual prove the answer: RowDual[i] + ColumnDual[j] never exceeds the cost
	// of (i, j), and all add up to Total. On the longer side of a rectangle they are at most 0,
	// and 0 where Free.
	RowDual, ColumnDual []float64

	cost               []float64
	transposed         []float64
	distance           []float64
	waiting, via, open []int
}

// Solve matches every line of the shorter side of a row-major matrix at the least cost. A cost may be
// negative, or +Inf to forbid a match. Solve reports false, and leaves no answer, if no complete
// matching exists or the budget ends first. The budget may be nil.
func (s *Solver) Solve(cost []float64, rows, columns int, work *budget.Budget) bool {
	if rows > columns {
		return s.solveTransposed(cost, rows, columns, work)
	}
	s.reset(cost, rows, columns)
	if rows == columns && !s.reduceColumns() {
		return false
	}
	return s.match(work)
}

// SolveFrom is Solve with a guess at ColumnDual, such as that of a similar matrix; a good guess saves
// most of the time. Any finite guess gives the least cost. Only square matrices use it.
// The guess may be s.ColumnDual itself.
func (s *Solver) SolveFrom(cost []float64, rows, columns int, guess []float64, work *budget.Budget) bool {
	if rows != columns || len(guess) != columns || columns == 0 {
		return s.Solve(cost, rows, columns, work)
	}
	s.distance = append(s.distance[:0], guess...)
	s.reset(cost, rows, columns)
	highest := slices.Max(s.distance) // duals only fall, and would drift from call to call
	for j, dual := range s.distance {
		s.ColumnDual[j] = dual - highest
	}
	return s.match(work)
}

func (s *Solver) solveTransposed(cost []float64, rows, columns int, work *budget.Budget) bool {
	s.transposed = resize(s.transposed, rows*columns)
	for i := range rows {
		for j, c := range cost[i*columns:][:columns] {
			s.transposed[j*rows+i] = c
		}
	}
	s.swapSides()
	solved := s.Solve(s.transposed, columns, rows, work)
	s.swapSides()
	return solved
}

func (s *Solver) swapSides() {
	s.ColumnOf, s.RowOf = s.RowOf, s.ColumnOf
	s.RowDual, s.ColumnDual = s.ColumnDual, s.RowDual
}

func resize[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }

func (s *Solver) reset(cost []float64, rows, columns int) {
	s.cost = cost
	s.ColumnOf, s.RowDual, s.waiting = resize(s.ColumnOf, rows), resize(s.RowDual, rows), resize(s.waiting, rows)
	s.RowOf, s.ColumnDual = resize(s.RowOf, columns), resize(s.ColumnDual, columns)
	s.distance, s.via, s.open = resize(s.distance, columns), resize(s.via, columns), resize(s.open, columns)
	for i := range rows {
		s.ColumnOf[i], s.waiting[i] = Free, i
	}
	for j := range columns {
		s.RowOf[j], s.ColumnDual[j] = Free, 0
	}
}

func (s *Solver) row(i int) []float64 { return s.cost[i*len(s.RowOf):][:len(s.RowOf)] }

// reduceColumns sets each column's dual to its least cost, and reports whether all are finite.
func (s *Solver) reduceColumns() bool {
	dual := s.ColumnDual
	for j := range dual {
		dual[j] = math.Inf(1)
	}
	for i := range s.ColumnOf {
		for j, c := range s.row(i) {
			if c < dual[j] {
				dual[j] = c
			}
		}
	}
	return !slices.Contains(dual, math.Inf(1))
}

// match keeps one invariant: a matched row has a column of the least cost minus column dual.
func (s *Solver) match(work *budget.Budget) bool {
	for range 2 {
		if !s.reduceRows(work) {
			return false
		}
	}
	for _, i := range s.waiting {
		if !s.augment(i, work) {
			return false
		}
	}
	s.Total = 0
	for i, j := range s.ColumnOf {
		c := s.row(i)[j]
		s.RowDual[i] = c - s.ColumnDual[j]
		s.Total += c
	}
	return true
}

func spend(work *budget.Budget, entries int) bool {
	return work == nil || work.Spend(1+entries/entriesPerWork)
}

// reduceRows is one round of an auction: each waiting row takes its cheapest column and makes it as
// dear as its second. A displaced row bids at once, but only so often, as bids can be tiny.
func (s *Solver) reduceRows(work *budget.Budget) bool {
	left, retries := s.waiting[:0], len(s.waiting)
	for _, i := range s.waiting {
		for i != Free {
			best, second, margin := s.cheapestTwo(i)
			if best == Free || !spend(work, len(s.RowOf)) {
				return false
			}
			outbids := second != Free && margin > 0
			if outbids {
				s.ColumnDual[best] -= margin
			} else if second != Free && s.RowOf[best] != Free {
				best = second
			}
			displaced := s.RowOf[best]
			s.ColumnOf[i], s.RowOf[best] = best, i
			if i = displaced; i == Free {
				break
			}
			s.ColumnOf[i] = Free
			if retries--; !outbids || retries < 0 {
				left = append(left, i)
				break
			}
		}
	}
	s.waiting = left
	return true
}

// cheapestTwo returns a row's two allowed columns of the least reduced cost, or Free, and the
// difference between them.
func (s *Solver) cheapestTwo(i int) (best, second int, margin float64) {
	best, second = Free, Free
	least, next := math.Inf(1), math.Inf(1)
	row := s.row(i)
	dual := s.ColumnDual[:len(row)]
	for j, c := range row {
		if c -= dual[j]; c < next {
			if c < least {
				best, second, least, next = j, best, c, least
			} else {
				second, next = j, c
			}
		}
	}
	return best, second, next - least
}

// augment matches one more row along a shortest path to a free column, found by Dijkstra's method.
func (s *Solver) augment(start int, work *budget.Budget) bool {
	open, distance := s.open, s.distance
	dual, via, rowOf := s.ColumnDual[:len(distance)], s.via[:len(distance)], s.RowOf[:len(distance)]
	for j := range open {
		open[j], distance[j] = j, math.Inf(1)
	}
	var end int
	for i, reached := start, 0.0; ; {
		row := s.row(i)[:len(distance)]
		nearest, least := 0, math.Inf(1)
		for k, j := range open {
			d := distance[j]
			if through := reached + row[j] - dual[j]; through < d {
				d, distance[j], via[j] = through, through, i
			}
			if d <= least && (d < least || rowOf[j] == Free) {
				nearest, least = k, d
			}
		}
		if math.IsInf(least, 1) || !spend(work, len(open)) {
			return false
		}
		last := len(open) - 1
		end = open[nearest]
		open[nearest], open[last] = open[last], end
		open = open[:last]
		if i = rowOf[end]; i == Free {
			break
		}
		reached = least - (s.row(i)[end] - dual[end])
	}
	for _, j := range s.open[len(open):] {
		dual[j] += distance[j] - distance[end]
	}
	for end != Free {
		i := via[end]
		rowOf[end] = i
		end, s.ColumnOf[i] = s.ColumnOf[i], end
	}
	return true
}
