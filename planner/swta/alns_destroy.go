package swta

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// alnsDestruction is a destruction operator of Wang et al., section V-B.
type alnsDestruction struct {
	kinds        [kinds]bool // what it removes, and so what the repair may assign
	wholeTargets bool        // it draws targets rather than single resources
}

// alnsDestructions are S-D, W-D, SW-D, TS-D, TW-D and TSW-D.
var alnsDestructions = []alnsDestruction{
	{[kinds]bool{sensor: true}, false}, {[kinds]bool{weapon: true}, false}, {[kinds]bool{true, true}, false},
	{[kinds]bool{sensor: true}, true}, {[kinds]bool{weapon: true}, true}, {[kinds]bool{true, true}, true},
}

// alnsDegree is the number of resources or targets to draw: a fifth of the resources up to the
// paper's size of 500, and a tenth beyond it.
func alnsDegree(resources int) int {
	if resources <= 500 {
		return max(2, resources/5)
	}
	return resources / 10
}

// alnsRuin draws subproblems from a reference plan, which it does not change.
type alnsRuin struct {
	*plan
	held     [][kinds][]candidate // by target
	unserved []int                // the targets that would be worth serving
}

func newALNSRuin(reference *plan, worthy []int) *alnsRuin {
	r := &alnsRuin{plan: reference, held: make([][kinds][]candidate, len(reference.targets))}
	for t := range r.held {
		r.held[t] = heldPairs(reference, t)
	}
	for _, t := range worthy {
		if !reference.columns[t].served() {
			r.unserved = append(r.unserved, t)
		}
	}
	return r
}

// alnsSubproblem is SP1, SP2 or SP3 of section V-D, as a model of its own with the same resource
// numbers. What a target has kept is free of cost for it, and forbidden to the others.
type alnsSubproblem struct {
	*model
	original  []int                // by target, its number in the whole model
	kept      [][kinds][]candidate // by target, at their true costs
	reference *plan                // how these targets were served before
	work      int                  // of drawing and building it
}

// destroy removes assignments with probabilities in proportion to their cost. An operator on both
// kinds also takes in some unserved targets.
func (r *alnsRuin) destroy(operator alnsDestruction, degree int, random *rand.Rand) *alnsSubproblem {
	// The least values of exponential / weight are a weighted sample without replacement.
	type lot struct {
		key    float64
		target int
		pairs  []candidate
	}
	var lots []lot
	enter := func(t int, pairs []candidate) {
		weight := 1e-200
		for _, c := range pairs {
			weight += c.cost
		}
		lots = append(lots, lot{random.ExpFloat64() / weight, t, pairs})
	}
	for t, held := range r.held {
		var pairs []candidate
		for k := range kinds {
			if operator.kinds[k] {
				pairs = append(pairs, held[k]...)
			}
		}
		if operator.wholeTargets && len(pairs) > 0 {
			enter(t, pairs)
			continue
		}
		for i := range pairs {
			enter(t, pairs[i:i+1])
		}
	}
	slices.SortFunc(lots, func(a, b lot) int { return cmp.Compare(a.key, b.key) })
	taken := slices.Clone(r.taken)
	var targets []int
	for _, drawn := range lots[:min(degree, len(lots))] {
		targets = append(targets, drawn.target)
		for _, c := range drawn.pairs {
			taken[c.resource] = false
		}
	}
	if operator.kinds[sensor] && operator.kinds[weapon] && len(r.unserved) > 0 {
		for range 1 + random.IntN(degree) {
			targets = append(targets, r.unserved[random.IntN(len(r.unserved))])
		}
	}
	slices.Sort(targets)
	sub := r.subproblem(slices.Compact(targets), taken, operator.kinds)
	sub.work += 200 + r.resources + 15*len(lots)
	return sub
}

func (r *alnsRuin) subproblem(targets []int, taken []bool, open [kinds]bool) *alnsSubproblem {
	sub := &alnsSubproblem{original: targets, kept: make([][kinds][]candidate, len(targets))}
	sub.model = &model{sensors: r.sensors, resources: r.resources, targets: make([]demand, len(targets))}
	sub.reference = newPlan(sub.model)
	var list []candidate
	for i, t := range targets {
		whole, sunk := &r.targets[t], 0.0
		for k := range kinds {
			list = list[:0]
			for _, c := range r.held[t][k] {
				if taken[c.resource] {
					sub.kept[i][k], sunk = append(sub.kept[i][k], c), sunk+c.cost
					list = append(list, candidate{resource: c.resource, miss: c.miss})
				}
			}
			if open[k] {
				for _, c := range whole.candidates[k] {
					if !taken[c.resource] {
						list = append(list, c)
					}
				}
				sub.work += len(whole.candidates[k]) / 2
			}
			sub.targets[i].candidates[k] = slices.Clone(list)
		}
		// Giving a target up also saves what it has kept.
		sub.targets[i].need, sub.targets[i].penalty = whole.need, max(0, whole.penalty-sunk)
		sub.reference.assign(i, column{r.columns[t].resources, max(0, r.columns[t].cost-sunk)})
	}
	return sub
}

// merge puts a plan of the subproblem into a copy of the plan that it was drawn from.
func (s *alnsSubproblem) merge(repaired, into *plan) {
	for _, t := range s.original {
		into.release(t)
	}
	for i, t := range s.original {
		into.assign(t, repaired.columns[i])
		into.assign(t, columnOfPairs(heldPairs(into, t)))
	}
}
