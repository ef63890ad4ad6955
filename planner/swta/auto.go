package swta

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

// auctionShare is the part of the budget for an auction that is not needed for feasibility.
const auctionShare = 0.3

// solveAuto starts from the best of a sequential construction, the repaired warm start and an
// auction, and improves it by ejection chains.
func solveAuto(ctx context.Context, pr *pricer, relaxed relaxation, opt Options) *plan {
	m := pr.model
	order := slices.Clone(relaxed.worthy)
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Compare(m.targets[b].penalty-relaxed.costs[b], m.targets[a].penalty-relaxed.costs[a])
	})
	complete := func(p *plan) *plan {
		for _, t := range order {
			p.reprice(pr, t)
		}
		return p
	}
	best := complete(newPlan(m))
	if opt.Warm != nil {
		warm := newPlan(m)
		warm.adopt(opt.Warm)
		best = better(complete(warm), best)
	}
	if best.score().meets(relaxed.bound) {
		return best
	}
	allowance := pr.budget.Part(auctionShare, 0)
	if best.score().missing > 0 {
		// The first solution belongs to the construction, which only the context cuts short.
		allowance = budget.New(ctx, math.MaxInt64, 0)
	}
	sold, prices := auction(m, relaxed, allowance)
	best = better(best, complete(sold))
	return improve(best, pr, relaxed, prices, stream.New(opt.Seed, "swta", "search"))
}
