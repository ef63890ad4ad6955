package best

import (
	"math"
	"slices"

	"example.com/parry/planner/multiassign/internal/cover"
)

const (
	// columnsPerRound is how many vectors of each row a pricing round adds to the core.
	columnsPerRound = 24
	mostRounds      = 30
	// settledShare is the share of the gap below which a further round is not worth its work.
	settledShare = 0.01
)

// dual is a solution of the Lagrangian dual. Any assignment weighs value, plus what its vectors' net
// costs exceed their rows' least, plus the negated prices of the items it leaves unused.
type dual struct {
	prices []float64 // of the items
	least  []float64 // net cost in each row
	value  float64
	margin float64 // for rounding errors in value and in net costs
}

// relax raises the bound by Lagrangian relaxation of all dimensions but the anchor. Subgradient steps
// run on a small core of vectors; pricing all vectors then gives a true bound and the core's next
// members. It returns the best dual, or nil if the allowance ended before the first.
func relax(funds *allowance, p *pricer, r *record) *dual {
	m := p.m
	p.budget = funds.Budget
	core, known := make([][]cover.Column, m.Count), map[[8]int32]bool{}
	admit := func(c cover.Column) {
		if v := vector(&c); !known[c.Vector] {
			known[c.Vector], c.Cost = true, m.Weight(&v)
			core[v[m.Anchor]] = append(core[v[m.Anchor]], c)
		}
	}
	var best *dual
	prices, promised := make([]float64, p.shape.Items()), math.Inf(1)
	for range mostRounds {
		before := len(known)
		d := priceAll(p, prices, admit)
		if d == nil {
			break
		}
		if best == nil || d.value > best.value {
			best = d
			r.raise(d.value - d.margin)
		}
		a, total := r.incumbent()
		if r.closed() || len(known) == before || promised-best.value < settledShare*(total-best.value) {
			break
		}
		for i := range m.Count {
			admit(column(&a[i], 0))
		}
		prices = slices.Clone(best.prices)
		promised = cover.Ascend(funds.Budget, p.shape, core, prices, total)
	}
	return best
}

// priceAll returns the dual of the prices, or nil if the budget ends, and passes on each row's
// cheapest vectors.
func priceAll(p *pricer, prices []float64, admit func(cover.Column)) *dual {
	d := &dual{prices: prices, least: make([]float64, p.m.Count)}
	p.setPrices(prices)
	for row := range d.least {
		columns, _, ok := p.cheapest(row, columnsPerRound, math.Inf(1))
		if !ok {
			return nil
		}
		d.least[row] = columns[0].Cost
		for _, c := range columns {
			admit(c)
		}
	}
	for _, term := range slices.Concat(prices, d.least) {
		d.value += term
		d.margin += roundoff * math.Abs(term)
	}
	return d
}
