package swta

import "example.com/parry/internal/budget"

const (
	// firstIncrement is the first price rise, as a share of a resource's typical cost.
	firstIncrement = 0.1
	// incrementGrowth multiplies the price rise after every round of as many bids as targets.
	incrementGrowth = 1.02
	// auctionRounds ends an auction that does not settle.
	auctionRounds = 400
)

// auction builds a plan by ascending prices, after Bertsekas's auction algorithm. An unserved target
// takes its cheapest column at the current prices and ejects the holders, who bid again; each
// contested resource gets dearer, until targets with good alternatives use those. An optional target
// withdraws when prices pass its penalty. The plan may be partial if the budget or the rounds run
// out. The prices are returned too, as a measure of scarcity.
func auction(m *model, relaxed relaxation, b *budget.Budget) (*plan, []float64) {
	p, pr := newPlan(m), pricer{model: m, budget: b}
	prices := make([]float64, m.resources)
	queue := append([]int(nil), relaxed.worthy...)
	increment := firstIncrement * relaxed.typical
	for range auctionRounds {
		for range relaxed.worthy {
			if len(queue) == 0 || !b.Spend(1) {
				return p, prices
			}
			t := queue[0]
			queue = queue[1:]
			value, found := pr.cheapest(t, prices, nil, m.targets[t].penalty)
			if !found {
				continue
			}
			rise := increment
			if d := &m.targets[t]; !d.required() {
				// Penalties may dwarf costs, and prices have to reach them in few bids.
				rise = max(rise, firstIncrement*(d.penalty-value)/float64(len(pr.best.resources)))
			}
			for _, r := range pr.best.resources {
				if p.taken[r] {
					prices[r] += rise
					queue = append(queue, p.owner[r])
					p.release(p.owner[r])
				}
			}
			p.assign(t, pr.best)
		}
		increment *= incrementGrowth
	}
	return p, prices
}
