// Package simplex solves the small linear programs of column generation:
// minimize c·x subject to Ax = b and x ≥ 0, with b ≥ 0 and a unit column for each row.
//
// It is the revised primal simplex method with a dense inverse, Dantzig's entering rule and a symbolic
// perturbation against cycling. A pivot takes time proportional to the square of the rows plus the
// entries of all columns, which suits up to a few hundred rows.
package simplex

import (
	"math"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	leastPivot = 1e-7  // smaller entries of a direction count as zero
	tie        = 1e-10 // ratios this close count as equal
)

// Entry is a coefficient of a column. Entries of one row add up.
type Entry struct {
	Row   int
	Value float64
}

type column struct {
	cost    float64
	entries []Entry
}

// Program is a linear program and a feasible basis of it.
type Program struct {
	columns   []column
	basis     []int       // the column of each row
	inverse   [][]float64 // of the basis
	values    []float64   // of the basic columns
	shifts    []float64   // their infinitesimal parts
	duals     []float64
	direction []float64
}

// New returns the program whose column i is the unit column of row i: a slack at cost 0,
// an artificial at a high cost. The right-hand sides must not be negative.
func New(rightSides, unitCosts []float64) *Program {
	rows := len(rightSides)
	p := &Program{values: slices.Clone(rightSides), duals: slices.Clone(unitCosts), direction: make([]float64, rows)}
	for row, cost := range unitCosts {
		p.basis = append(p.basis, p.Add(cost, []Entry{{row, 1}}))
		p.inverse = append(p.inverse, make([]float64, rows))
		p.inverse[row][row] = 1
		p.shifts = append(p.shifts, 1+math.Mod(float64(row+1)*math.Phi, 1)+math.Sqrt(float64(row))/16)
	}
	return p
}

// Add appends a column and returns its index. The program keeps the entries, and its basis.
func (p *Program) Add(cost float64, entries []Entry) int {
	p.columns = append(p.columns, column{cost, entries})
	return len(p.columns) - 1
}

// SetCost changes the cost of a column. The program keeps its basis.
func (p *Program) SetCost(index int, cost float64) { p.columns[index].cost = cost }

// Solve pivots from the present basis until no reduced cost is below -tolerance.
// It reports false if the budget ends first or the program is unbounded. The basis stays feasible.
func (p *Program) Solve(b *budget.Budget, tolerance float64) bool {
	for {
		p.correctDuals()
		p.correctDuals()
		entering, least, entries := -1, -tolerance, 0
		for j := range p.columns {
			if reduced := p.Reduced(j); reduced < least && !slices.Contains(p.basis, j) {
				entering, least = j, reduced
			}
			entries += 2 + len(p.columns[j].entries)
		}
		if entering < 0 {
			return true
		}
		if !b.Spend(1 + (entries+2*len(p.basis)*len(p.basis))/8) {
			return false
		}
		row := p.leaving(entering)
		if row < 0 {
			return false
		}
		p.pivot(row, entering)
	}
}

// leaving computes the direction of a column and returns the row that blocks it first, or -1.
func (p *Program) leaving(entering int) int {
	best, least, leastShift := -1, math.Inf(1), 0.0
	for row, inverse := range p.inverse {
		rate := 0.0
		for _, e := range p.columns[entering].entries {
			rate += inverse[e.Row] * e.Value
		}
		if p.direction[row] = rate; rate < leastPivot {
			continue
		}
		ratio, shift := p.values[row]/rate, p.shifts[row]/rate
		if ratio < least-tie || ratio <= least+tie && shift < leastShift {
			best, least, leastShift = row, ratio, shift
		}
	}
	return best
}

func (p *Program) pivot(row, entering int) {
	scale, pivotRow := 1/p.direction[row], p.inverse[row]
	for k := range pivotRow {
		pivotRow[k] *= scale
	}
	p.basis[row], p.values[row], p.shifts[row] = entering, p.values[row]*scale, p.shifts[row]*scale
	for i, inverse := range p.inverse {
		if rate := p.direction[i]; i != row && rate != 0 {
			addScaled(inverse, -rate, pivotRow)
			p.shifts[i] -= rate * p.shifts[row]
			if p.values[i] -= rate * p.values[row]; p.values[i] < tie/100 {
				p.values[i] = 0
			}
		}
	}
}

// correctDuals brings the reduced costs of the basic columns to zero. Done twice, it is iterative
// refinement, which removes the rounding errors that the inverse has gathered.
func (p *Program) correctDuals() {
	for i, j := range p.basis {
		p.direction[i] = p.Reduced(j)
	}
	for i, residual := range p.direction {
		addScaled(p.duals, residual, p.inverse[i])
	}
}

func addScaled(sum []float64, factor float64, terms []float64) {
	if factor != 0 {
		for k, term := range terms[:len(sum)] {
			sum[k] += factor * term
		}
	}
}

// Reduced returns the reduced cost of a column.
func (p *Program) Reduced(index int) float64 {
	c := &p.columns[index]
	reduced := c.cost
	for _, e := range c.entries {
		reduced -= p.duals[e.Row] * e.Value
	}
	return reduced
}

// Duals returns the price of each row. The next Solve overwrites them.
func (p *Program) Duals() []float64 { return p.duals }

// Values returns the value of each column.
func (p *Program) Values() []float64 {
	values := make([]float64, len(p.columns))
	for row, j := range p.basis {
		values[j] = p.values[row]
	}
	return values
}

// Objective returns the cost of the present solution.
func (p *Program) Objective() float64 {
	total := 0.0
	for row, j := range p.basis {
		total += p.columns[j].cost * p.values[row]
	}
	return total
}
