package swta

import (
	"math"

	"example.com/parry/internal/budget"
)

// A front longer than its limit is thinned, which keeps pricing polynomial on instances that encode
// subset sum. The short limit applies once the budget has run out.
const (
	frontLimit        = 512
	hurriedFrontLimit = 16
)

// pricer finds the cheapest column of one target under prices on the resources.
//
// For each kind it grows the Pareto front of resource sets by priced cost and probability of missing,
// adding one candidate at a time as in Nemhauser and Ullmann's knapsack algorithm. Candidates come
// cheapest first, and the best pair of sets so far bounds the rest: the scan ends at the first
// candidate too dear to improve on it, so the tail of each list is never read. The time is
// O(candidates read * front length). Once its buffers have grown a pricer allocates nothing. It
// belongs to one goroutine.
type pricer struct {
	model  *model
	budget *budget.Budget
	fronts [kinds][]point
	spare  []point
	links  []link
	work   int

	// best is the column found by the last successful call, valid until the next call.
	best column
	// exact reports whether the last call thinned no front, so that its answer is proven.
	exact bool
}

// point is a set of resources on a front. Along a front value rises and miss falls.
type point struct {
	value, miss float64
	link        int // the set's last member in pricer.links, or -1 for the empty set
}

// link is one member of a set. Sets share their earlier members.
type link struct {
	resource, previous int
	cost               float64
}

// cheapest looks for target t's column of least value, which is cost plus prices, among those with
// a value below limit and no blocked resource. It leaves the column in p.best. Prices must not be
// negative. Both slices are indexed by resource, and nil means no prices or nothing blocked.
// A tight limit, such as the value of a known column, makes the call faster.
func (p *pricer) cheapest(t int, prices []float64, blocked []bool, limit float64) (value float64, found bool) {
	d := &p.model.targets[t]
	p.links, p.work, p.exact = p.links[:0], 4, true
	var floor [kinds]float64
	for k := range kinds {
		floor[k] = p.cheapestSingle(d.candidates[k], prices, blocked)
		p.fronts[k] = append(p.fronts[k][:0], point{miss: 1, link: -1})
	}
	var chosen [kinds]int
	for i, open := 0, floor[sensor]+floor[weapon] < limit; open; i++ {
		open = false
		grown := false
		for k := range kinds {
			room := limit - floor[1-k]
			if i >= len(d.candidates[k]) || d.candidates[k][i].cost >= room {
				continue
			}
			open = true
			if c := &d.candidates[k][i]; blocked == nil || !blocked[c.resource] {
				if v := c.value(prices); v < room && p.extend(k, c, v, room) {
					grown = true
				}
			}
		}
		p.work++
		if grown {
			if v, sets := p.cheapestPair(d); v < limit {
				limit, chosen, found = v, sets, true
			}
		}
	}
	p.budget.Spend(p.work)
	if found {
		p.trace(chosen)
	}
	return limit, found
}

func (c *candidate) value(prices []float64) float64 {
	if prices == nil {
		return c.cost
	}
	return c.cost + prices[c.resource]
}

// cheapestSingle returns the least value of one free candidate, a lower bound on any set of them.
func (p *pricer) cheapestSingle(list []candidate, prices []float64, blocked []bool) float64 {
	least, i := math.Inf(1), 0
	for ; i < len(list) && list[i].cost < least; i++ {
		if c := &list[i]; blocked == nil || !blocked[c.resource] {
			if v := c.value(prices); v < least {
				least = v
			}
		}
	}
	p.work += i / 4
	return least
}

// extend merges a front with its own sets plus candidate c, keeping the undominated sets with a
// value below room. It reports whether any set with c survived.
func (p *pricer) extend(kind int, c *candidate, value, room float64) bool {
	front, merged, firstLink := p.fronts[kind], p.spare[:0], len(p.links)
	leastMiss, old := 2.0, 0
	keepUpTo := func(value float64) {
		for ; old < len(front) && front[old].value <= value; old++ {
			if front[old].miss < leastMiss {
				merged, leastMiss = append(merged, front[old]), front[old].miss
			}
		}
	}
	for _, base := range front {
		v, miss := base.value+value, base.miss*c.miss
		if v >= room {
			break
		}
		keepUpTo(v)
		if miss < leastMiss {
			if last := len(merged) - 1; merged[last].value == v {
				merged = merged[:last]
			}
			merged, leastMiss = append(merged, point{v, miss, len(p.links)}), miss
			p.links = append(p.links, link{c.resource, base.link, c.cost})
		}
	}
	p.work += 1 + len(merged)
	if len(p.links) == firstLink {
		p.spare = merged
		return false
	}
	keepUpTo(room)
	p.fronts[kind], p.spare = p.thin(merged), front
	return true
}

// thin halves an overlong front. It keeps the most probable set, so a target that can be served still is.
func (p *pricer) thin(front []point) []point {
	if len(front) <= hurriedFrontLimit || len(front) <= frontLimit && p.budget.Spend(0) {
		return front
	}
	p.exact = false
	kept := front[:1]
	for i := 1 + len(front)%2; i < len(front); i += 2 {
		kept = append(kept, front[i])
	}
	return kept
}

// cheapestPair sweeps both fronts once for the cheapest pair of sets that serves the target.
// The value is infinite where there is none.
func (p *pricer) cheapestPair(d *demand) (value float64, sets [kinds]int) {
	weapons := p.fronts[weapon]
	value = math.Inf(1)
	w := len(weapons)
	for _, s := range p.fronts[sensor] {
		for w > 0 && d.met(s.miss, weapons[w-1].miss) {
			w--
		}
		if w < len(weapons) && s.value+weapons[w].value < value {
			value, sets = s.value+weapons[w].value, [kinds]int{s.link, weapons[w].link}
		}
	}
	p.work += (len(p.fronts[sensor]) + len(weapons)) / 3
	return value, sets
}

func (p *pricer) trace(sets [kinds]int) {
	p.best.set(column{})
	for _, at := range sets {
		for ; at >= 0; at = p.links[at].previous {
			p.best.resources = append(p.best.resources, p.links[at].resource)
			p.best.cost += p.links[at].cost
		}
	}
}
