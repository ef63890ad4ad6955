package mtspmt

import "slices"

// offer is a salesman's bid for a target.
type offer struct {
	step   int
	travel float64
}

// preference reports whether one offer is strictly better than another.
// At a given step it is monotone in travel, one way or the other.
type preference func(a, b offer) bool

// possibly reports whether an offer at the step could be better than the given one, whatever its travel.
func (prefer preference) possibly(step int, than offer) bool {
	return prefer(offer{step, 0}, than) || prefer(offer{step, 4 * maxValue}, than)
}

func leastTime(a, b offer) bool {
	return a.step < b.step || a.step == b.step && a.travel < b.travel
}

func leastDistance(a, b offer) bool {
	return a.travel < b.travel-tolerance || a.travel <= b.travel+tolerance && a.step < b.step
}

// firstComeFirstServed is the heuristic of Stieber et al. (2014, section 4). It takes the targets
// that the plan leaves out in order of appearance and appends each to the tour with the preferred
// offer, skipping those that nobody can serve. Time is linear in salesmen times points.
func (m *model) firstComeFirstServed(from plan, prefer preference) plan {
	p, states := make(plan, len(m.classOf)), make([]state, len(m.classOf))
	for salesman := range p {
		if from != nil {
			p[salesman] = slices.Clone(from[salesman])
		}
		states[salesman] = m.class(salesman).after(p[salesman])
	}
	for _, target := range m.unserved(p) {
		var chosen *stop
		var best offer
		winner := 0
		for salesman := range p {
			c, now := m.class(salesman), &states[salesman]
			for i := range c.windows[target].stops {
				s := &c.windows[target].stops[i]
				if chosen != nil && !prefer.possibly(s.first, best) || !c.affords(now, s) {
					continue
				}
				bid := offer{s.first, c.leg(now.at, s)}
				if bid.travel < infinity && (chosen == nil || prefer(bid, best)) {
					chosen, best, winner = s, bid, salesman
				}
			}
		}
		if chosen != nil {
			p[winner] = append(p[winner], chosen)
			m.class(winner).advance(&states[winner], chosen)
		}
	}
	return p
}
