package mtspmt

import "slices"

// labelsPerStop caps the labels kept at one stop. Below the cap, labeling is exact.
const labelsPerStop = 8

// label is a partial route. The beginnings of its recent visits are found through its parents.
type label struct {
	at           *stop
	cost, charge float64
	first        int // step at which the visit began
	parent       int // index in the set, or -1
}

// labelSet holds the labels of one run, layer after layer.
type labelSet struct {
	all   []label
	front []label // undominated at the current stop, by rising cost
	ready []int   // for each label of the last layer, the first step that its energy limit allows
}

// label finds the best times of an order under the energy limit and the battery, or nil if none is
// below the bound. It is a resource-constrained shortest path by label setting with dominance,
// pruned by the order's backward tables. A layer takes time stops x labels x labelsPerStop.
func (g *segment) label(suffixes []*table, bound float64) *route {
	set := &g.labels
	set.all = set.all[:0]
	for i, step := range g.origin.begun {
		set.all = append(set.all, label{first: step, parent: i - 1})
	}
	if len(set.all) == 0 {
		set.all = append(set.all, label{first: -2 * maxStep, parent: -1})
	}
	layer, visits := len(set.all)-1, len(suffixes)-1
	set.all[layer].at, set.all[layer].charge = g.origin.at, g.origin.charge
	for i, suffix := range suffixes[:visits] {
		end := len(set.all)
		g.findReady(layer)
		for j, rest := range suffix.costs {
			if rest < bound {
				to := &suffix.window.stops[j]
				g.labelStop(layer, to, bound-rest, visits-1-i+len(g.tail))
			}
		}
		if layer = end; layer == len(set.all) {
			return nil
		}
	}
	return g.bestLabel(layer, visits, bound)
}

// findReady applies the energy limit to the labels from the given index on.
func (g *segment) findReady(layer int) {
	set := &g.labels
	set.ready = set.ready[:0]
	for i := layer; i < len(set.all); i++ {
		ready, oldest := set.all[i].at.last+1, i
		for k := 1; k < g.energy.Limit && oldest >= 0; k++ {
			oldest = set.all[oldest].parent
		}
		if g.energy.Limit > 0 && oldest >= 0 {
			ready = max(ready, set.all[oldest].first+g.energy.Window)
		}
		set.ready = append(set.ready, ready)
	}
}

// labelStop extends the last layer to one stop, where labels must arrive below the bound.
func (g *segment) labelStop(layer int, to *stop, bound float64, remaining int) {
	set := &g.labels
	set.front = set.front[:0]
	var from *stop
	var travel float64
	g.effort += 3 * len(set.ready)
	for i, ready := range set.ready {
		parent := &set.all[layer+i]
		if to.first < ready || parent.cost >= bound {
			continue
		}
		charge := g.chargeAfter(parent.charge, parent.at, to)
		if charge < -tolerance {
			continue
		}
		if parent.at != from {
			from, travel = parent.at, g.leg(parent.at, to)
			g.effort += g.legEffort
		}
		if cost := parent.cost + travel; cost < bound {
			if remaining == 0 {
				charge = 0
			}
			g.admit(label{at: to, cost: cost + to.cost, charge: charge, first: to.first, parent: layer + i}, remaining)
		}
	}
	set.all = append(set.all, set.front...)
}

// admit adds a label to the front unless it is dominated. A full front keeps its cheapest labels
// and its dearest one, which has the most in reserve.
func (g *segment) admit(l label, remaining int) {
	front, place := g.labels.front, 0
	g.effort += 12
	for ; place < len(front) && front[place].cost <= l.cost; place++ {
		if g.fresher(&front[place], &l, remaining) {
			return
		}
	}
	front = slices.Insert(front, place, l)
	kept := front[:place+1]
	for i := place + 1; i < len(front); i++ {
		if !g.fresher(&l, &front[i], remaining) {
			kept = append(kept, front[i])
		}
	}
	if len(kept) > labelsPerStop {
		kept = slices.Delete(kept, labelsPerStop-1, labelsPerStop)
	}
	g.labels.front = kept
}

// fresher reports whether a's resources allow all that b's allow in the remaining visits.
// Both are at one stop.
func (g *segment) fresher(a, b *label, remaining int) bool {
	g.effort += 6
	if a.charge < b.charge {
		return false
	}
	all, i, j := g.labels.all, a.parent, b.parent
	// Each earlier visit holds back the one that is ahead by so many visits.
	for ahead := g.energy.Limit - 1; ahead > 0 && i != j && i >= 0; ahead-- {
		if ahead <= remaining && all[i].first > all[j].first && all[i].first+g.energy.Window > a.at.last+ahead {
			return false
		}
		i, j = all[i].parent, all[j].parent
	}
	return true
}

// bestLabel returns the cheapest route below the bound that ends in the last layer and fits the tail.
func (g *segment) bestLabel(layer, visits int, bound float64) *route {
	var best *route
	all := g.labels.all
	for end := layer; end < len(all); end++ {
		if rest, _ := g.depart(all[end].at, g.backward, -1); all[end].cost+rest >= bound {
			continue
		}
		stops := make([]*stop, visits)
		for i, k := visits-1, end; i >= 0; i, k = i-1, all[k].parent {
			stops[i] = all[k].at
		}
		if r := g.fixed(stops); r != nil {
			best, bound = r, r.cost
		}
	}
	return best
}
