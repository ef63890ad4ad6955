package mtspmt

// adopt turns a warm start into a plan. It keeps each tour's order and takes the allowed step
// nearest to the given one. Where that loses visits it looks for other times for the whole order.
func (s *searcher) adopt(m *model, warm *Solution) plan {
	p := make(plan, len(m.classOf))
	if warm == nil {
		return p
	}
	taken := make([]bool, len(m.targets))
	for salesman, tour := range warm.Tours[:min(len(p), len(warm.Tours))] {
		c := m.class(salesman)
		now := c.start()
		var order []int
		for _, visit := range tour {
			if visit.Target < 0 || visit.Target >= len(taken) || taken[visit.Target] || len(c.windows[visit.Target].stops) == 0 {
				continue
			}
			taken[visit.Target], order = true, append(order, visit.Target)
			if next := c.nearest(&now, visit); next != nil {
				p[salesman] = append(p[salesman], next)
				c.advance(&now, next)
			}
		}
		if len(p[salesman]) < len(order) && len(order) <= wholeTargets {
			g := newSegment(m.thinned(fineStops, p, 0).class(salesman), s.workspace, nil, nil)
			if r := g.schedule(order, infinity); r != nil {
				p[salesman] = r.stops
			}
		}
	}
	return p
}

// nearest returns the stop closest in time to a visit that can be served next, or nil.
func (c *class) nearest(now *state, visit Visit) *stop {
	var best *stop
	stops, step := c.windows[visit.Target].stops, max(-2*maxStep, min(visit.Step, 2*maxStep))
	for i := range stops {
		next := &stops[i]
		if (best == nil || apart(next.first, step) < apart(best.first, step)) && c.price(now, next) < infinity {
			best = next
		}
	}
	return best
}
