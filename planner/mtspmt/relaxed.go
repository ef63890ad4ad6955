package mtspmt

import (
	"example.com/parry/internal/costscale"
	"example.com/parry/planner/mtspmt/internal/relax"
)

// relaxed poses the relaxation over the stops of each class. A plan gives the size of the first prices.
func (m *model) relaxed(stops [][]*stop, from plan) relax.Problem {
	p := relax.Problem{Penalties: m.penalties(), Prices: make([]float64, len(m.targets))}
	for i, c := range m.classes {
		p.Fleets = append(p.Fleets, c.relaxed(stops[i]))
	}
	for _, class := range m.classOf {
		p.Fleets[class].Count++
	}
	p.Unit = m.visitCost(from)
	for target := range p.Prices {
		p.Prices[target] = m.leastCost(target) + p.Unit
	}
	return p
}

// leastCost is what a target costs at least, apart from travel, whether it is served or not.
func (m *model) leastCost(target int) float64 {
	least := m.worth(target)
	for _, c := range m.classes {
		least = min(least, c.windows[target].leastCost)
	}
	return least
}

// stopsByStep returns those of each class.
func (m *model) stopsByStep() [][]*stop {
	stops := make([][]*stop, len(m.classes))
	for i, c := range m.classes {
		stops[i] = c.stopsByStep()
	}
	return stops
}

// relaxed returns the class without its battery, and without the visits before the start.
func (c *class) relaxed(stops []*stop) relax.Fleet {
	// With the tolerance in every step, a leg that leaves out a stop is legal if the two by way of it are.
	loose := *c
	loose.speed = (c.speed + tolerance) * (1 + costscale.Noise)
	f := relax.Fleet{Stretch: c.stretch, Limit: c.energy.Limit, Window: c.energy.Window}
	f.Leg = func(from, to int) float64 {
		if c.energy.Limit == 1 && from > 0 && stops[to].first-stops[from].first < c.energy.Window {
			return infinity
		}
		return loose.leg(stops[from], stops[to])
	}
	for _, s := range stops {
		f.Stops = append(f.Stops, relax.Stop{Target: s.target, First: s.first, Last: s.last, Entry: s.entry, Exit: s.exit, Cost: s.cost})
	}
	return f
}

// guide sums the visits that the relaxation makes to the stops of each class. It is nil if there are none.
func (m *model) guide(visits [][]float64, stops [][]*stop) guide {
	if visits == nil {
		return nil
	}
	g := make(guide, len(m.targets))
	for target, t := range m.targets {
		g[target] = make([]float64, len(t.Points))
	}
	for class := range stops {
		for i, s := range stops[class][1:] {
			g[s.target][s.first-m.targets[s.target].Start] += visits[class][1+i]
		}
	}
	return g
}
