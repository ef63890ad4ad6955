package relax

import (
	"math"

	"example.com/parry/internal/budget"
)

const (
	balanceSteps = 60   // in a round
	momentum     = 0.9  // the share of a price's last move that its next repeats
	firstStep    = 0.03 // as a share of the step of Sinkhorn's scaling, which overshoots on long routes
	// The step grows while the smooth bound rises, and is cut when that falls.
	stepGrowth, stepCut = 1.02, 0.7
)

// balancer moves the prices until every rule counts about once, over the spreads of all fleets.
// It is Sinkhorn's scaling, damped and with momentum.
type balancer struct {
	book        *rulebook
	spreads     []*spread // by fleet
	salesmen    []float64 // by fleet
	temperature float64

	// These are by rule.
	weighed []float64 // its price when the spreads were last weighed
	factors []float64
	usage   []float64 // how often it counts
}

func (b *balancer) weigh() {
	for _, s := range b.spreads {
		s.weigh(s.earnings(b.book))
	}
	for number, r := range b.book.rules {
		b.weighed[number] = r.price
	}
}

// measure sets the usage at the present prices, and returns the smooth bound.
func (b *balancer) measure() float64 {
	bound, inRange := b.measureByFactors()
	if !inRange {
		b.weigh()
		bound, _ = b.measureByFactors()
	}
	return bound
}

// measureByFactors fails if the prices have moved too far since the spreads were weighed.
func (b *balancer) measureByFactors() (bound float64, inRange bool) {
	for number, r := range b.book.rules {
		b.factors[number] = math.Exp((r.price - b.weighed[number]) / b.temperature)
		b.usage[number] = 0
		bound += r.price
	}
	for fleet, s := range b.spreads {
		level, inRange := s.forward(b.factors)
		if !inRange {
			return 0, false
		}
		s.backward(b.salesmen[fleet], b.usage)
		bound += b.salesmen[fleet] * level
	}
	return bound, true
}

// balance takes some steps, and moves no price further than a radius, beyond which the graphs lack routes.
// It returns the smooth bound, and whether the budget lasted.
func (b *balancer) balance(within *budget.Budget, radius float64) (float64, bool) {
	rules := b.book.rules
	b.weighed, b.factors, b.usage = make([]float64, len(rules)), make([]float64, len(rules)), make([]float64, len(rules))
	b.weigh()
	work := 4 * len(rules)
	for _, s := range b.spreads {
		work += 2 * s.work()
	}
	start, velocity := append([]float64(nil), b.weighed...), make([]float64, len(rules))
	step, last := firstStep, b.measure()
	for range balanceSteps {
		if !within.Spend(work) {
			return 0, false
		}
		for number := range rules {
			r := &rules[number]
			pull := min(max(-math.Log(b.usage[number]), -1), 1)
			price := r.price + momentum*velocity[number] + step*b.temperature*pull
			price = min(max(price, r.lowest, start[number]-radius), r.most, start[number]+radius)
			velocity[number], r.price = price-r.price, price
		}
		bound := b.measure()
		if step *= stepGrowth; bound < last {
			step *= stepCut
			clear(velocity)
		}
		last = bound
	}
	return last, true
}
