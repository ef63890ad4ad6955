package mtspmt

import "example.com/parry/internal/budget"

// entryBound returns a lower bound on every plan: each target costs its penalty or at least the
// cheapest way into one of its stops. Time is at most quadratic in the stops. The targets that
// the budget does not reach count without travel.
func (m *model) entryBound(b *budget.Budget) float64 {
	total := 0.0
	for target := range m.targets {
		least := m.worth(target)
		for _, c := range m.classes {
			least = c.cheapestEntry(b, &c.windows[target], least)
		}
		total += least
	}
	return total
}

// cheapestEntry bounds from below the lesser of least and the cost of going to a window and serving it.
func (c *class) cheapestEntry(b *budget.Budget, w *window, least float64) float64 {
	if len(w.stops) == 0 || !b.Spend(len(w.stops)+len(c.windows)) {
		return min(least, w.leastCost)
	}
	for i := range w.stops {
		least = min(least, c.leg(&c.home, &w.stops[i])+w.stops[i].cost)
	}
	for i := range c.windows {
		origin := &c.windows[i]
		if origin == w || origin.firstEnd >= w.stops[len(w.stops)-1].first || c.gap(origin, w)+w.leastCost >= least {
			continue
		}
		for j := range w.stops {
			if !b.Spend(1 + len(origin.stops)/3) {
				return min(least, w.leastCost)
			}
			to := &w.stops[j]
			for k := range origin.stops {
				if from := &origin.stops[k]; within(from, to, least-to.cost, c.stretch*c.stretch) {
					least = min(least, c.leg(from, to)+to.cost)
				}
			}
		}
	}
	return least
}
