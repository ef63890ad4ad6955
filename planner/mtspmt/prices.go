package mtspmt

import (
	"cmp"
	"context"
	"sync"
	"time"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
	"example.com/parry/planner/mtspmt/internal/relax"
)

// Shares of the budget that is left when each phase begins.
const (
	glanceShare = 0.03 // a first walk, which tells the scale of the costs
	guideShare  = 0.3  // the relaxation, until it can guide the walks
	finishShare = 0.9  // the rest of the relaxation, beside guided walks
	walkShare   = 0.85 // of a round of exploring; ruin and recreate has the rest
)

const (
	leastPriceWork = 20_000_000 // a smaller budget, as in a simulation, is all for the search
	workPerStop    = 2000       // about the least with which the relaxation gives a useful bound
	workUnit       = 10 * time.Nanosecond
	// walkWork is the most for each target in one walk. Several such walks gain more than a longer one.
	walkWork = 300_000

	mild = 0.2 // a temperature, as in anneal, at which a good plan keeps its outline
)

// expectedWork returns about how much work a solve has left.
func expectedWork(ctx context.Context, opt Options) int64 {
	if deadline, timed := ctx.Deadline(); timed && opt.Work == 0 {
		return int64(time.Until(deadline) / workUnit)
	}
	return cmp.Or(opt.Work, fallbackWork)
}

// worthPricing reports whether so much work is enough for the relaxation.
func (m *model) worthPricing(work int64) bool {
	var stops int64
	for _, c := range m.classes {
		stops += c.stopCount()
	}
	return work >= max(leastPriceWork, workPerStop*stops)
}

// searchAndPrice uses two cores, each with the whole budget. One raises the bound of the relaxation,
// while the other explores, at first alone and then under its guidance. In the end both polish the best plan.
func (s *searcher) searchAndPrice(ctx context.Context, b *budget.Budget, best plan, opt Options) outcome {
	m := s.whole
	glance := newWalker(m, nil, s.random).walk(best, m.visitCost(best), b.Part(glanceShare, 0), walkWork*int64(len(m.targets)))
	best = m.bestOf(best, glance)
	m.reportPlan(ctx, best)

	stops := m.stopsByStep()
	r := relax.New(m.relaxed(stops, best), stream.New(opt.Seed, "prices", "mtspmt"))
	report := func(bound float64) { m.reportBound(ctx, bound) }
	sideBySide(b, guideShare,
		func(b *budget.Budget) { r.Approach(b, report) },
		func(b *budget.Budget) { best = s.explore(best, nil, b) })
	if m.closes(r.Bound(), best) || b.Done() {
		return outcome{plan: best, bound: new(r.Bound())}
	}

	g := m.guide(r.Visits(), stops)
	other := newSearcher(ctx, m, Options{Seed: opt.Seed + 1, Warm: new(best.solution())}, b)
	second := best
	sideBySide(b, finishShare,
		func(b *budget.Budget) {
			if r.Finish(b, report); !m.closes(r.Bound(), second) {
				second = other.explore(second, g, b)
			}
		},
		func(b *budget.Budget) { best = s.explore(best, g, b) })
	best = m.bestOf(best, second)
	if second = best; !m.closes(r.Bound(), best) {
		s.heat = hot
		sideBySide(b, 1,
			func(b *budget.Budget) { second = other.improve(second, b) },
			func(b *budget.Budget) { best = s.improve(best, b) })
	}
	return outcome{plan: m.bestOf(best, second), bound: new(r.Bound())}
}

// sideBySide runs two tasks on two cores, each with the same share of a budget.
func sideBySide(b *budget.Budget, share float64, first, second func(*budget.Budget)) {
	fork := b.Fork(share)
	var running sync.WaitGroup
	running.Go(func() { first(fork) })
	second(b.Part(share, 0))
	running.Wait()
}

// explore walks again and again, improves each result by ruin and recreate, and returns the best plan.
func (s *searcher) explore(best plan, g guide, b *budget.Budget) plan {
	m := s.whole
	if len(m.classOf) == 1 { // A walk gains by moving visits between salesmen.
		s.heat = hot
		return s.improve(best, b)
	}
	w, most := newWalker(m, g, s.random), walkWork*int64(len(m.targets))
	for s.heat = mild; !b.Done(); {
		before := b.Used()
		reached := w.walk(best, m.visitCost(best), b.Part(walkShare, 0), most)
		polish := float64(b.Used()-before) * (1 - walkShare) / walkShare
		best = m.bestOf(best, s.improve(reached, b.Part(1, 1+int64(polish))))
		s.plan = best
		s.report()
	}
	return best
}

// visitCost returns the mean cost of a plan for each target, less what every plan pays.
func (m *model) visitCost(p plan) float64 {
	avoidable := m.score(p).cost
	for target, visit := range p.byTarget(len(m.targets)) {
		if visit != nil || m.targets[target].Penalty != nil {
			avoidable -= m.leastCost(target)
		}
	}
	return max(avoidable/float64(len(m.targets)), tolerance)
}

// closes reports whether a bound proves a plan optimal.
func (m *model) closes(bound float64, p plan) bool {
	reached := m.score(p)
	return reached.missing == 0 && bound >= reached.cost-m.scale().Margin(reached.cost, tolerance)
}
