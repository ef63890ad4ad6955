package relax

import (
	"math"
	"slices"
)

// mostWatched is the most rules that a route keeps in mind at one target: the bits of a memory.
const mostWatched = 64

// memory is a set of rules, as bits for those that a stop's target watches.
type memory uint64

// served is the bit of the target's own rule.
const served memory = 1

// rule is something that all routes together may do only once, and that has a price instead.
//
// The rule of a target counts visits, and its price is not negative. A route that remembers it
// cannot serve that target again. These are the ng-routes of Baldacci, Mingozzi and Roberti (2012).
//
// A cut counts the routes that serve two of its three targets, and its price is not positive. A route
// that remembers it has served one. These are subset-row cuts (Jepsen, Petersen, Spoorendonk and
// Pisinger, 2008) with limited memory (Pecin, Pessoa, Poggi and Uchoa, 2017).
type rule struct {
	targets      []int32 // one, or the three of a cut
	price        float64
	lowest, most float64 // limits of the price
	closing      int     // the last step at which a visit to one of the targets can begin
}

// rulebook holds the rules, those of the targets first.
type rulebook struct {
	rules []rule
	// watched lists by target the rules that a route remembers while it serves that target, its own first.
	// It forgets all others there, which keeps the labels few and can only lower the bound.
	watched [][]int32
}

func newRulebook(p Problem) *rulebook {
	book := new(rulebook)
	for target, penalty := range p.Penalties {
		own := int32(target)
		price := min(max(p.Prices[target], 0), penalty)
		book.rules = append(book.rules, rule{targets: []int32{own}, price: price, most: penalty, closing: math.MinInt})
		book.watched = append(book.watched, []int32{own})
	}
	for _, f := range p.Fleets {
		for _, s := range f.Stops[1:] {
			r := &book.rules[s.Target]
			r.closing = max(r.closing, s.First)
		}
	}
	return book
}

func (book *rulebook) targets() int { return len(book.watched) }

// watch makes routes remember a rule at a target, if there is room.
func (book *rulebook) watch(target, rule int32) {
	if known := book.watched[target]; len(known) < mostWatched && !slices.Contains(known, rule) {
		book.watched[target] = append(known, rule)
	}
}

// findCut returns the number of the cut over three targets in rising order, if there is one.
func (book *rulebook) findCut(targets [3]int32) (number int32, found bool) {
	for _, number := range book.watched[targets[0]] {
		if slices.Equal(book.rules[number].targets, targets[:]) {
			return number, true
		}
	}
	return 0, false
}

// addCut returns the number of the new rule. Its targets must have room to watch it.
func (book *rulebook) addCut(targets [3]int32) int32 {
	number := int32(len(book.rules))
	cut := rule{targets: targets[:], lowest: -infinity, closing: math.MinInt}
	for _, target := range targets {
		cut.closing = max(cut.closing, book.rules[target].closing)
		book.watch(target, number)
	}
	book.rules = append(book.rules, cut)
	return number
}

// dropCuts removes the cuts whose price is within a margin of zero, and renumbers the others.
func (book *rulebook) dropCuts(margin float64) {
	numbers := make([]int32, len(book.rules))
	kept := book.rules[:0]
	for old, r := range book.rules {
		numbers[old] = -1
		if old < book.targets() || r.price < -margin {
			numbers[old] = int32(len(kept))
			kept = append(kept, r)
		}
	}
	book.rules = kept
	for target, watched := range book.watched {
		for i, old := range watched {
			watched[i] = numbers[old]
		}
		book.watched[target] = slices.DeleteFunc(watched, func(number int32) bool { return number < 0 })
	}
}

// total sums the prices, and their sizes.
func (book *rulebook) total() (sum, size float64) {
	for _, r := range book.rules {
		sum += r.price
		size += math.Abs(r.price)
	}
	return sum, size
}
