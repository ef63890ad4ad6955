package best

import (
	"math"

	"example.com/parry/planner/multiassign/internal/cover"
	"example.com/parry/planner/multiassign/internal/model"
)

const (
	// mostColumns limits the vectors that branch and bound holds.
	mostColumns = 1 << 15
	// vectorsPerWork is about how many vectors the pricer gets through in a unit of work, and
	// pruningGain how many times more it may where it prunes.
	vectorsPerWork = 8
	pruningGain    = 16
	// The shares of the remaining allowance for the bound, for a proof within reach, and for one
	// that would need more than mostColumns.
	boundShare, proofShare, longShotShare = 0.3, 0.6, 0.05
	// firstRise is the first threshold of branch and bound, as a share of the gap.
	firstRise = 1.0 / 32
)

// prove raises the bound as far as the allowance affords, at best up to the optimum.
func prove(funds *allowance, t *terms, r *record) {
	p := newPricer(t, cover.NewShape(t.m.Sizes))
	pass := 1.0 / vectorsPerWork
	for _, size := range t.m.Sizes {
		pass *= float64(size)
	}
	if p.prunes {
		pass /= pruningGain
	}
	if funds.Done() || 3*pass > boundShare*float64(funds.left()) {
		return
	}
	d := relax(funds.part(boundShare, 0), p, r)
	if d == nil || r.closed() {
		return
	}
	p.budget = funds.part(boundShare, 0).Budget
	_, wanted := r.interval()
	slack := wanted - d.value + 2*d.margin
	columns, complete := fixByReducedCost(p, d, slack)
	share := proofShare
	if complete <= slack {
		share = longShotShare
	}
	branch(funds.part(share, 0), p, r, d, columns, complete)
}

// fixByReducedCost lists the vectors whose reduced cost is within the slack, as no others are in a
// better solution. If they are too many it keeps the cheapest; all below complete are listed.
func fixByReducedCost(p *pricer, d *dual, slack float64) (columns []cover.Column, complete float64) {
	p.setPrices(d.prices)
	complete = math.Inf(1)
	for row, least := range d.least {
		cutoff := math.Nextafter(least+slack+d.margin, math.Inf(1))
		cheapest, rest, ok := p.cheapest(row, mostColumns/len(d.least), cutoff)
		if !ok {
			return nil, 0
		}
		if rest < cutoff {
			complete = min(complete, rest-least)
		}
		for _, c := range cheapest {
			c.Cost -= least
			columns = append(columns, c)
		}
	}
	return columns, complete
}

// branch asks for a solution within a threshold that rises from the bound. A search that finds none
// lifts the bound to its threshold, and one that finds some ends with the optimum.
func branch(funds *allowance, p *pricer, r *record, d *dual, columns []cover.Column, complete float64) {
	m := p.m
	bound, wanted := r.interval()
	rise := firstRise * (wanted - bound)
	for lastWork := int64(0); len(columns) > 0 && !r.closed(); {
		bound, _ = r.interval()
		threshold := bound + rise
		if m.Integral {
			threshold = math.Floor(threshold)
		}
		limit := func() float64 {
			_, wanted := r.interval()
			threshold = min(threshold, wanted)
			return threshold - d.value + d.margin
		}
		before := funds.Used()
		finished := cover.Branch(funds.Budget, p.shape, within(columns, limit()), d.prices, limit(), func(chosen []cover.Column) float64 {
			vectors := make([]model.Vector, len(chosen))
			for i := range chosen {
				vectors[i] = vector(&chosen[i])
			}
			r.offer(m.Pad(vectors))
			return limit()
		})
		if !finished {
			return
		}
		if limit() >= complete {
			r.raise(min(threshold, d.value+complete-d.margin))
			return
		}
		r.raise(math.Nextafter(threshold, math.Inf(1)))
		// Repeating the earlier searches costs little as long as each takes several times the last.
		work := funds.Used() - before
		if work < 3*lastWork {
			rise *= 1.5
		}
		lastWork = work
	}
}

// within returns a copy of the columns that cost at most the limit.
func within(columns []cover.Column, limit float64) []cover.Column {
	var cheap []cover.Column
	for _, c := range columns {
		if c.Cost <= limit {
			cheap = append(cheap, c)
		}
	}
	return cheap
}
