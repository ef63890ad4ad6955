package swta

import (
	"context"
	"slices"

	"example.com/parry/internal/budget"
)

// vlsnLongest is the most targets in one exchange.
const vlsnLongest = 3

// solveVLSN is the very large-scale neighborhood search of Ahuja, Kumar, Jha and Orlin, as Wang et al.
// adapt it in section VI-C. With one kind fixed it makes exchanges of the other, the shortest first, and
// then turns to the other kind. It ends in a plan that no exchange improves.
func solveVLSN(ctx context.Context, pr *pricer, relaxed relaxation, opt Options) *plan {
	s := vlsnSearch{plan: greedyOrWarm(ctx, pr, relaxed, opt), budget: pr.budget, held: make([][kinds][]candidate, len(pr.model.targets))}
	for improved := true; improved && s.budget.Spend(0); {
		if improved = serveFromLeftovers(s.plan, pr, relaxed); improved {
			opt.reportSolved(s.plan, relaxed.bound)
		}
		for t := range s.held {
			s.held[t] = heldPairs(s.plan, t)
		}
		for s.kind = range kinds {
			for length := 1; length <= vlsnLongest; length++ {
				if s.sweep(length) {
					improved, length = true, 0
					opt.reportSolved(s.plan, relaxed.bound)
				}
			}
		}
	}
	return s.plan
}

// vlsnSearch looks for exchanges. In one, a target gives up a resource and takes that of a second target,
// and so on. The last takes the resource that the first gave up (a cycle), or a free one or none (a path).
// Only exchanges that gain at every step are followed. That loses none, since an improving cycle has
// such a rotation, and an improving path such a tail.
type vlsnSearch struct {
	*plan
	budget *budget.Budget
	held   [][kinds][]candidate // by target
	kind   int
	chain  []vlsnLink
}

// vlsnLink says that a target replaces its held pair at an index by another, or by none.
type vlsnLink struct {
	target, index int
	takes         *candidate
}

// sweep tries each assigned resource as the start of an exchange, and reports whether any was made.
func (s *vlsnSearch) sweep(length int) (improved bool) {
	for t := range s.held {
		for i := 0; i < len(s.held[t][s.kind]) && s.budget.Spend(1); i++ {
			s.chain = s.chain[:0]
			// The start below zero keeps rounding from passing for a gain.
			if s.extend(t, i, -1e-9*s.columns[t].cost, length) {
				s.exchange()
				improved = true
			}
		}
	}
	return improved
}

// extend takes a held pair from target t and looks for an end of the chain within length targets.
func (s *vlsnSearch) extend(t, index int, gain float64, length int) bool {
	d, held, at := &s.targets[t], s.held[t], len(s.chain)
	rest, other := missWithout(held[s.kind], index), missWithout(held[1-s.kind], -1)
	gain += held[s.kind][index].cost
	s.chain = append(s.chain, vlsnLink{target: t, index: index})
	if gain > 0 && d.met(rest, other) {
		return true
	}
	list, released := d.candidates[s.kind], s.held[s.chain[0].target][s.kind][s.chain[0].index].resource
	for i := 0; i < len(list) && list[i].cost < gain && s.budget.Spend(1); i++ {
		c := &list[i]
		if !d.met(rest*c.miss, other) {
			continue
		}
		s.chain[at].takes = c
		if !s.taken[c.resource] || c.resource == released && at > 0 {
			return true
		}
		next := s.owner[c.resource]
		if length == 1 || slices.ContainsFunc(s.chain, func(l vlsnLink) bool { return l.target == next }) {
			continue
		}
		place := slices.IndexFunc(s.held[next][s.kind], func(h candidate) bool { return h.resource == c.resource })
		if s.extend(next, place, gain-c.cost-1e-9*s.columns[next].cost, length-1) {
			return true
		}
	}
	s.chain = s.chain[:at]
	return false
}

func (s *vlsnSearch) exchange() {
	for _, l := range s.chain {
		s.release(l.target)
		if held := &s.held[l.target][s.kind]; l.takes == nil {
			*held = slices.Delete(*held, l.index, l.index+1)
		} else {
			(*held)[l.index] = *l.takes
		}
	}
	for _, l := range s.chain {
		s.assign(l.target, columnOfPairs(s.held[l.target]))
	}
}
