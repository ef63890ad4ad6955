package packing

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	faintest     = 1e-25 // messages stay between this and its reciprocal
	longestOdds  = 1e-7  // no option is more certain than one minus this
	unlikely     = 1e-4  // options below this probability rest between reviews
	reviewEvery  = 12    // sweeps
	settled      = 0.95  // a group whose best option has this probability has decided
	sweepsByRate = 15    // divided by the reinforcement, the most sweeps
)

// Style steers Propagate.
type Style struct {
	// Temperature, which is positive, is the cost that makes a choice e times less likely.
	Temperature float64
	// Reinforcement, which is positive, is the rate at which likely options gain weight.
	Reinforcement float64
	// Noise is the deviation of a random cost for each pair of a group and an item, in temperatures.
	Noise float64
}

// edge joins a group and an item that one of its options has.
type edge struct {
	item  int
	claim float64 // the odds that the group would take the item if no other wanted it
}

// belief is one group during the propagation.
type belief struct {
	edges   []edge
	options []weighted // the awake ones first
	awake   int
	members []int32 // the options' edges
}

type weighted struct {
	index, from, to     int32
	weight, probability float64
}

// propagation is the state of Propagate.
type propagation struct {
	beliefs         []belief
	idle, demand    []float64 // by item: the weight of leaving it idle, and that plus all claims
	available, used []float64 // by edge of one group
	reinforcement   float64
}

// Propagate guesses a cheap choice by reinforced belief propagation. It estimates each option's
// probability when choices are weighted by exp(-cost/temperature), and feeds that back into the
// option's weight, at the rate of the reinforcement, until the groups have decided. It returns an index
// for each group, or -1 where no option fits the others. A sweep takes time proportional to the entries
// of the likely options, and the sweeps to 1/reinforcement.
func Propagate(p Problem, style Style, random *rand.Rand, b *budget.Budget) []int {
	s := propagation{beliefs: make([]belief, len(p.Groups)), demand: make([]float64, len(p.Idle)), reinforcement: style.Reinforcement}
	for _, charge := range p.Idle {
		s.idle = append(s.idle, math.Exp(-charge/style.Temperature))
	}
	edgeOf := make([]int32, len(p.Idle))
	for g, options := range p.Groups {
		if !b.Spend(8 * len(options)) {
			return slices.Repeat([]int{-1}, len(p.Groups))
		}
		s.beliefs[g] = newBelief(options, style, edgeOf, random)
		s.available = resized(s.available, max(len(s.available), len(s.beliefs[g].edges)))
	}
	s.used = make([]float64, len(s.available))
	order := random.Perm(len(p.Groups))
	for sweep := 0; float64(sweep)*style.Reinforcement < sweepsByRate && b.Spend(len(p.Idle)/8); sweep++ {
		review, undecided := sweep%reviewEvery == 0, 0
		s.addClaims()
		for _, g := range order {
			group := &s.beliefs[g]
			if review {
				group.awake = len(group.options)
			}
			b.Spend(3 + group.awake + len(group.edges)/2)
			if s.update(group, review) < settled && len(group.options) > 0 {
				undecided++
			}
		}
		if undecided == 0 && review && sweep > 0 {
			break
		}
	}
	return s.round(p)
}

// newBelief weights the options, with noise on each edge. It leaves edgeOf zero, as it finds it.
func newBelief(options []Option, style Style, edgeOf []int32, random *rand.Rand) belief {
	group := belief{options: make([]weighted, len(options))}
	var noise []float64
	for i, o := range options {
		from, exponent := int32(len(group.members)), -o.Cost/style.Temperature
		for _, item := range o.Items {
			if edgeOf[item] == 0 {
				group.edges = append(group.edges, edge{item, 0.3})
				edgeOf[item], noise = int32(len(group.edges)), append(noise, style.Noise*random.NormFloat64())
			}
			exponent += noise[edgeOf[item]-1]
			group.members = append(group.members, edgeOf[item]-1)
		}
		weight := math.Exp(max(-100, exponent))
		group.options[i] = weighted{index: int32(i), from: from, to: int32(len(group.members)), weight: weight}
	}
	for _, e := range group.edges {
		edgeOf[e.item] = 0
	}
	return group
}

func (s *propagation) addClaims() {
	copy(s.demand, s.idle)
	for g := range s.beliefs {
		for _, e := range s.beliefs[g].edges {
			s.demand[e.item] += e.claim
		}
	}
}

func atLeast(floor, v float64) float64 {
	if v > floor {
		return v
	}
	return floor
}

// update renews a group's probabilities and claims, and returns its highest probability.
func (s *propagation) update(group *belief, review bool) (highest float64) {
	available, used, awake := s.available[:len(group.edges)], s.used[:len(group.edges)], group.options[:group.awake]
	for i, e := range group.edges {
		available[i], used[i] = 1/atLeast(faintest+1e-13*e.claim, s.demand[e.item]-e.claim), 0
	}
	total := 0.0
	for i := range awake {
		o := &awake[i]
		members, weight := group.members[o.from:o.to], o.weight
		for _, e := range members {
			weight *= available[e]
		}
		for _, e := range members {
			used[e] += weight
		}
		o.probability = weight
		total += weight
	}
	if !(total > 1e-290 && total < 1e290) {
		return 0
	}
	for i := range group.edges {
		if e := &group.edges[i]; used[i] > 0 {
			odds := used[i] / (atLeast(longestOdds*total, total-used[i]) * available[i])
			claim := math.Sqrt(e.claim * atLeast(faintest, -atLeast(-1/faintest, -odds))) // The geometric mean damps oscillation.
			s.demand[e.item] += claim - e.claim
			e.claim = claim
		}
	}
	share, likely := 1/total, 0
	for i := range awake {
		o := &awake[i]
		o.probability *= share
		o.weight *= 1 + s.reinforcement*o.probability
		highest = atLeast(highest, o.probability)
		if review && o.probability > unlikely {
			awake[i], awake[likely] = awake[likely], awake[i]
			likely++
		}
	}
	if review {
		group.awake = likely
	}
	return highest
}

// round takes the likely options in order of probability, wherever they fit.
func (s *propagation) round(p Problem) []int {
	type ranked struct {
		group int
		weighted
	}
	var ranking []ranked
	for g, group := range s.beliefs {
		for _, o := range group.options[:group.awake] {
			if o.probability > unlikely {
				ranking = append(ranking, ranked{g, o})
			}
		}
	}
	slices.SortFunc(ranking, func(a, b ranked) int { return cmp.Compare(b.probability, a.probability) })
	choice, taken := slices.Repeat([]int{-1}, len(p.Groups)), make([]bool, len(p.Idle))
	for _, r := range ranking {
		items := p.Groups[r.group][r.index].Items
		if choice[r.group] < 0 && !slices.ContainsFunc(items, func(item int) bool { return taken[item] }) {
			choice[r.group] = int(r.index)
			for _, item := range items {
				taken[item] = true
			}
		}
	}
	return choice
}
