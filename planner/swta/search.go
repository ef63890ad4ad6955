package swta

import (
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// longestChain is the most targets in one move that may eject others.
	longestChain = 4
	// patience, times the square of the number of targets, is how many moves without a new best plan
	// count as convergence.
	patience = 40
	// temperature is the mean worsening that a move may bring, as a share of a resource's typical cost.
	temperature = 0.15
	// highestNoise and highestCharge limit a move's random prices, in typical costs of a resource.
	highestNoise, highestCharge = 2, 10
	// chargedShare is the share of moves with a flat charge.
	chargedShare = 0.9
)

// search improves a plan by ejection chains. A move frees a few targets and serves them again one by
// one at perturbed prices. The first of them may take resources from other targets, which then join the
// move. Slightly worse plans are accepted, as in simulated annealing.
type search struct {
	*plan
	pricer  *pricer
	relaxed relaxation
	random  *rand.Rand

	scarcity []float64 // a price for each resource that guides the moves
	prices   []float64 // the current move's prices
	locked   []bool    // the resources handed out in the current move

	moved []int    // the targets of the current move
	saved []column // by target, its column before the move
}

// improve returns the best plan found from start, which it changes. It ends when the budget does,
// when a plan meets the bound, or on convergence.
func improve(start *plan, pr *pricer, relaxed relaxation, scarcity []float64, random *rand.Rand) *plan {
	s := search{
		plan: start, pricer: pr, relaxed: relaxed, random: random, scarcity: scarcity,
		prices: make([]float64, start.resources), locked: make([]bool, start.resources),
		saved: make([]column, len(start.targets)),
	}
	best, current := newPlan(start.model), start.score()
	best.set(start)
	record, n := current, len(relaxed.worthy)
	for idle := 0; idle < patience*n*n && !record.meets(relaxed.bound); idle++ {
		if !pr.budget.Spend(10 + (s.resources+len(s.targets))/3) {
			break
		}
		s.move()
		next, allowed := s.score(), current
		allowed.cost += temperature * relaxed.typical * random.ExpFloat64()
		if allowed.less(next) {
			s.undo()
			continue
		}
		if current = next; current.less(record) {
			best.set(s.plan)
			record, idle = current, 0
		}
	}
	return best
}

func (s *search) move() {
	s.moved = s.moved[:0]
	for range 1 + s.random.IntN(2) {
		s.free(s.relaxed.worthy[s.random.IntN(len(s.relaxed.worthy))])
	}
	s.drawPrices()
	clear(s.locked)
	ejecting := 1 + s.random.IntN(longestChain)
	for i := 0; i < len(s.moved); i++ { //nolint:intrange // Ejections lengthen s.moved during the loop.
		blocked := s.taken
		if i < ejecting {
			blocked = s.locked
		}
		s.serve(s.moved[i], blocked)
	}
	for _, t := range s.moved {
		s.reprice(s.pricer, t)
	}
	// An unserved target may fit into what the move has left free.
	for _, t := range s.relaxed.worthy {
		if !s.columns[t].served() && !slices.Contains(s.moved, t) {
			if _, found := s.pricer.cheapest(t, nil, s.taken, s.targets[t].penalty); found {
				s.free(t)
				s.assign(t, s.pricer.best)
			}
		}
	}
}

// drawPrices mixes scarcity, noise, and in most moves a flat charge, which favors columns with few members.
func (s *search) drawPrices() {
	weight, noise := s.random.Float64(), highestNoise*s.random.Float64()*s.relaxed.typical
	charge := 0.0
	if s.random.Float64() < chargedShare {
		charge = highestCharge * s.random.Float64() * s.relaxed.typical
	}
	for r := range s.prices {
		s.prices[r] = weight*s.scarcity[r] + noise*s.random.Float64() + charge
	}
}

// free adds target t to the move and takes its resources away.
func (s *search) free(t int) {
	if !slices.Contains(s.moved, t) {
		s.moved = append(s.moved, t)
		s.saved[t].set(s.columns[t])
		s.release(t)
	}
}

// serve gives target t its cheapest column at the move's prices, if that pays, and frees the holders.
func (s *search) serve(t int, blocked []bool) {
	if _, found := s.pricer.cheapest(t, s.prices, blocked, math.Inf(1)); !found || s.pricer.best.cost >= s.targets[t].penalty {
		return
	}
	for _, r := range s.pricer.best.resources {
		if s.taken[r] {
			for _, freed := range s.columns[s.owner[r]].resources {
				s.prices[freed] *= s.random.Float64()
			}
			s.free(s.owner[r])
		}
		s.locked[r] = true
	}
	s.assign(t, s.pricer.best)
}

func (s *search) undo() {
	for _, t := range s.moved {
		s.release(t)
	}
	for _, t := range s.moved {
		s.assign(t, s.saved[t])
	}
}

// reprice gives target t the cheapest column among its own and the free resources, if that improves the plan.
func (p *plan) reprice(pr *pricer, t int) {
	held, limit := p.columns[t], p.targets[t].penalty
	if held.served() {
		limit = held.cost
	}
	for _, r := range held.resources {
		p.taken[r] = false
	}
	if _, found := pr.cheapest(t, nil, p.taken, limit); found {
		held = pr.best
	}
	p.assign(t, held)
}
