package swta

import "slices"

// stepOffer is what a target would take next.
type stepOffer struct {
	pairs    [kinds]*candidate // nil for a kind of which it takes none
	priority float64
	// watched are the resources whose loss changes the offer. Without any there is no offer.
	watched []int
}

// stepRule fills in the offer of a target whose resources so far miss with the given probabilities.
// The offer comes empty, and the rule returns its work.
type stepRule func(offer *stepOffer, d *demand, miss [kinds]float64, taken []bool) (work int)

// stepwise builds a plan by taking the offer of highest priority until no target waits. It computes an
// offer again only when a resource that the offer watches is gone.
type stepwise struct {
	*plan
	rule   stepRule
	held   [][kinds][]candidate // by target
	offers []stepOffer          // by target
	// spend counts work and reports whether to go on.
	spend func(work int) bool
}

func newStepwise(m *model, rule stepRule, spend func(int) bool) *stepwise {
	n := len(m.targets)
	return &stepwise{newPlan(m), rule, make([][kinds][]candidate, n), make([]stepOffer, n), spend}
}

// build serves the required targets and then the optional ones, as far as it can and as it pays.
func (s *stepwise) build(targets []int) *plan {
	for _, required := range []bool{true, false} {
		s.serve(slices.DeleteFunc(slices.Clone(targets), func(t int) bool { return s.targets[t].required() != required }))
	}
	return s.plan
}

func (s *stepwise) serve(waiting []int) {
	waiting = slices.DeleteFunc(waiting, s.finish)
	for stale := true; len(waiting) > 0 && s.spend(len(waiting)); {
		first, least := -1, 0
		for i, t := range waiting {
			o := &s.offers[t]
			if stale || slices.ContainsFunc(o.watched, func(r int) bool { return s.taken[r] }) {
				*o = stepOffer{watched: o.watched[:0]}
				s.spend(s.rule(o, &s.targets[t], s.misses(t), s.taken))
			}
			if len(o.watched) > 0 && (first < 0 || o.priority > s.offers[waiting[first]].priority) {
				first = i
			}
			if s.targets[t].penalty < s.targets[waiting[least]].penalty {
				least = i
			}
		}
		if first < 0 { // All are stuck, so the one that matters least gives up what it holds.
			stale = s.giveUp(waiting[least])
			waiting = slices.Delete(waiting, least, least+1)
			continue
		}
		t := waiting[first]
		for k, c := range s.offers[t].pairs {
			if c != nil {
				s.give(t, k, *c)
			}
		}
		count := len(s.held[t][sensor]) + len(s.held[t][weapon])
		if stale = false; s.finish(t) {
			stale = len(s.columns[t].resources) < count
			waiting = slices.Delete(waiting, first, first+1)
		}
	}
	for _, t := range waiting {
		s.giveUp(t)
	}
}

func (s *stepwise) give(t, kind int, c candidate) {
	s.held[t][kind], s.taken[c.resource] = append(s.held[t][kind], c), true
}

// giveUp frees what an unfinished target holds, and reports whether that was anything.
func (s *stepwise) giveUp(t int) bool {
	held := columnOfPairs(s.held[t])
	for _, r := range held.resources {
		s.taken[r] = false
	}
	s.held[t] = [kinds][]candidate{}
	return held.served()
}

func (s *stepwise) misses(t int) [kinds]float64 {
	return [kinds]float64{missWithout(s.held[t][sensor], -1), missWithout(s.held[t][weapon], -1)}
}

// finish reports whether a target has reached its threshold. If so, it returns the resources that later
// ones have made needless, and enters the plan unless its penalty is less.
func (s *stepwise) finish(t int) bool {
	d, held, miss := &s.targets[t], &s.held[t], s.misses(t)
	if !d.met(miss[sensor], miss[weapon]) {
		return false
	}
	for k := range kinds {
		for i := len(held[k]) - 1; i >= 0; i-- {
			if rest := missWithout(held[k], i); d.met(rest, miss[1-k]) {
				s.taken[held[k][i].resource] = false
				held[k], miss[k] = slices.Delete(held[k], i, i+1), rest
			}
		}
	}
	if c := columnOfPairs(*held); c.cost <= d.penalty {
		s.assign(t, c)
	} else {
		s.giveUp(t)
	}
	return true
}
