package relax

import (
	"math/rand/v2"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/costscale"
)

// These are in the problem's unit.
const (
	firstTemperature = 0.5
	// From cutTemperature on, the spread is sharp enough to show where cuts and the energy limit matter.
	cutTemperature  = 0.08
	workTemperature = 0.05 // at which the cuts are gathered
	lastTemperature = 0.008
	// A graph has the routes within a slack, plus slackPerTemperature times the temperature.
	leastSlack, mostSlack, slackPerTemperature = 0.7, 2.5, 2
	// mostRadius is how far a price may move in a cold round.
	mostRadius = 0.4
	idlePrice  = 0.002 // below which a cut is dropped
	// forecastError is by how much, for each target, a true bound may fall short of the smooth one.
	forecastError = 0.005
)

const (
	cooling = 0.65 // from round to round
	// These are the most rounds at the work temperature. Later ones gain little.
	approachRounds, finishRounds = 5, 25
	// cutShare is the part of Finish in which cuts are gathered. In the rest, cooling turns them into a bound.
	cutShare = 0.65
)

// Relaxation holds the rules with their prices, and the routes that these favor.
type Relaxation struct {
	book     *rulebook
	labelers []*labeler // by fleet
	unit     float64
	random   *rand.Rand

	temperature float64 // of the next round, in the unit
	// A round keeps the routes within the slack, and moves a price by at most the radius. The
	// temperature adds to both. Forecast is the smooth bound of the last round, over those routes.
	slack, radius float64
	forecast      float64
	bound         float64
	visits        [][]float64
}

// New returns a relaxation at the problem's first prices.
func New(p Problem, random *rand.Rand) *Relaxation {
	r := &Relaxation{
		book: newRulebook(p), unit: p.Unit, random: random,
		temperature: firstTemperature, slack: leastSlack, radius: mostRadius, forecast: -infinity,
	}
	for _, f := range p.Fleets {
		r.labelers = append(r.labelers, newLabeler(f, r.book))
	}
	return r
}

// Bound returns a cost that no plan is below.
func (r *Relaxation) Bound() float64 { return r.bound }

// Visits returns by fleet and stop how many salesmen came by in the latest round, or nil before the first.
func (r *Relaxation) Visits() [][]float64 { return r.visits }

// Approach cools from the first prices and adds the first cuts, after which Visits is a good guide.
// It tells each better bound.
func (r *Relaxation) Approach(b *budget.Budget, improved func(bound float64)) {
	for left := approachRounds; left > 0 && r.round(b, improved); {
		if r.temperature == workTemperature {
			left--
		}
		r.temperature = max(workTemperature, r.temperature*cooling)
	}
}

// Finish adds more cuts, and then cools until the smooth bound is nearly the true one.
func (r *Relaxation) Finish(b *budget.Budget, improved func(bound float64)) {
	gathering := b.Fork(cutShare)
	for range finishRounds {
		before := b.Used()
		if !r.round(b, improved) || !gathering.Spend(int(b.Used()-before)) || gathering.Done() {
			break
		}
		r.temperature = max(workTemperature, r.temperature*cooling)
	}
	for r.temperature *= cooling; r.temperature > lastTemperature && r.round(b, improved); {
		r.temperature *= cooling
	}
	r.evaluate(b, 0, improved)
}

// round finds the promising routes, balances the prices over them, and tightens the rules where
// the routes exploit them. It reports whether the budget lasted.
func (r *Relaxation) round(b *budget.Budget, improved func(bound float64)) bool {
	reached, finished := r.evaluate(b, r.unit*(r.slack+slackPerTemperature*r.temperature), improved)
	if !finished {
		return false
	}
	r.adapt(reached)
	balancer := &balancer{book: r.book, temperature: r.unit * r.temperature}
	for _, l := range r.labelers {
		balancer.spreads = append(balancer.spreads, newSpread(l.graph, balancer.temperature))
		balancer.salesmen = append(balancer.salesmen, float64(l.Count))
	}
	if r.forecast, finished = balancer.balance(b, r.unit*r.radius*(1+slackPerTemperature*r.temperature)); !finished {
		return false
	}
	r.visits = r.visits[:0]
	for fleet, s := range balancer.spreads {
		visits := make([]float64, len(r.labelers[fleet].Stops))
		for v, n := range s.nodes {
			visits[n.stop] += balancer.salesmen[fleet] * s.share(v)
		}
		r.visits = append(r.visits, visits)
	}
	return r.tighten(b, balancer.spreads)
}

// adapt compares a true bound with its forecast. If that was too high, the prices have moved to
// where the graphs lacked the best routes, so the next get more routes and less room.
func (r *Relaxation) adapt(reached float64) {
	if reached < r.forecast-forecastError*r.unit*float64(r.book.targets()) {
		r.slack, r.radius = min(r.slack*1.3, mostSlack), r.radius/2
	} else {
		r.slack, r.radius = max(r.slack/1.1, leastSlack), min(r.radius*1.5, mostRadius)
	}
}

// evaluate renews the graphs and raises the bound to that of the present prices.
// It returns their value, and whether the budget lasted.
func (r *Relaxation) evaluate(b *budget.Budget, slack float64, improved func(bound float64)) (float64, bool) {
	earned, size := r.book.total()
	routes, salesmen := 0.0, 0.0
	for _, l := range r.labelers {
		cost, finished := l.pass(b, slack)
		if !finished {
			return 0, false
		}
		routes += float64(l.Count) * cost
		salesmen += float64(l.Count)
	}
	// Each price on a tour may add a rounding error, in proportion to the largest sum on the way.
	doubt := costscale.Noise * float64(len(r.book.rules)+mostWatched) * (salesmen*size - routes)
	if bound := earned + routes - doubt; bound > r.bound {
		r.bound = bound
		improved(bound)
	}
	return earned + routes, true
}
