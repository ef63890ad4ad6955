package mtspmt

import (
	"context"
	"math"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

const (
	// hitAndRunEvaluations is what sufficed for every instance of the paper.
	hitAndRunEvaluations = 10_000
	// hitAndRunWork stands for the paper's limit of one second.
	hitAndRunWork = 100_000_000
)

// preference ranks offers by the scoring function of Stieber et al. (2014, equation 15), and equal
// scores by least time. The two axes give the two pure variants.
func (w Weights) preference() preference {
	if w.Time == 0 && w.Distance > 0 {
		return leastDistance
	}
	size := max(math.Abs(w.Distance), math.Abs(w.Time))
	distance, time := w.Distance/size, w.Time/size
	return func(a, b offer) bool {
		excess := distance*(a.travel-b.travel) + time*float64(a.step-b.step)
		return excess < 0 || excess == 0 && leastTime(a, b)
	}
}

func hitAndRun(ctx context.Context, m *model, opt Options) (outcome, error) {
	if opt.Weights != nil {
		return m.weighted(*opt.Weights), nil
	}
	return m.tuneWeights(budget.New(ctx, opt.Work, hitAndRunWork), opt.Seed), nil
}

func (m *model) weighted(w Weights) outcome {
	return outcome{plan: m.firstComeFirstServed(nil, w.preference()), weights: &w}
}

// tuneWeights searches the unit circle by improving hit-and-run: it goes a random way left or right,
// and stays there only if the plan is better. It starts from the better pure variant, whatever the
// budget. Each evaluation is one run of firstComeFirstServed.
func (m *model) tuneWeights(work *budget.Budget, seed uint64) outcome {
	best, angle := m.weighted(Weights{Time: 1}), math.Pi/2
	bestScore, pace := m.score(best.plan), m.pace(best.plan)
	try := func(w Weights, at float64) {
		candidate := m.weighted(w)
		if s := m.score(candidate.plan); s.beats(bestScore) {
			best, bestScore, angle = candidate, s, at
		}
	}
	try(Weights{Distance: 1}, 0)

	effort := 50 + 10*len(m.targets)
	for salesman := range m.classOf {
		for _, w := range m.class(salesman).windows {
			effort += 1 + len(w.stops)
		}
	}
	random := stream.New(seed, "mtspmt", "hit-and-run")
	for evaluations := 2; evaluations < hitAndRunEvaluations && work.Spend(effort); evaluations++ {
		at := math.Remainder(angle+math.Pi*(2*random.Float64()-1), 2*math.Pi)
		distance, time := math.Cos(at), pace*math.Sin(at)
		size := math.Hypot(distance, time)
		try(Weights{Distance: distance / size, Time: time / size}, at)
	}
	return best
}

// pace returns a plan's travel per step. The search measures travel in this unit, because
// in the instance's own unit nearly all of the circle may give the plan of one pure variant.
func (m *model) pace(p plan) float64 {
	travel, steps := 0.0, 0
	for salesman, tour := range p {
		c := m.class(salesman)
		at := &c.home
		for _, next := range tour {
			travel, steps, at = travel+c.leg(at, next), steps+next.first-at.last, next
		}
	}
	if travel == 0 {
		return 1
	}
	return travel / float64(steps)
}
