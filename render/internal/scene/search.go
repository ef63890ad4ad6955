package scene

import "example.com/parry/sim"

// searches draws the search areas, the strips swept in them, and the routes still to fly.
func (c *canvas) searches() {
	ink := c.theme.Search
	for _, area := range c.frame.Areas {
		corners := c.view.points(areaCorners(area.Area))
		for _, strip := range area.Swept {
			c.stripSymbol(c.view.point(strip.From), c.view.point(strip.To), min(strip.Spacing, max(area.Width, area.Height))*c.view.zoom)
		}
		c.outline(1, fade(ink, 0.56), corners)
		c.wanted = append(c.wanted, label{words: area.Name, beside: enclosing(corners), ink: fade(ink, 0.88), rank: placeLabel})
	}
	for _, uav := range c.frame.UAVs {
		if uav.Disabled {
			continue
		}
		route := []sim.Vec{uav.At}
		for _, leg := range uav.Legs {
			route = append(route, leg.To)
		}
		c.line(1, fade(ink, 0.32), c.view.points(route)...)
	}
}

// enclosing returns the least box that holds the points.
func enclosing(points []Point) Box {
	box := around(points[0], 0)
	for _, p := range points {
		box = Box{min(box.Left, p.X), min(box.Top, p.Y), max(box.Right, p.X), max(box.Bottom, p.Y)}
	}
	return box
}

// stripSymbol leaves a hairline on each side, so that neighboring strips can be told apart.
func (c *canvas) stripSymbol(from, to Point, width float64) {
	side := to.Sub(from).Unit().Normal().Scale(max(width-c.unit, 0.7*width) / 2)
	c.add(Polygon{[]Point{from.Add(side), to.Add(side), to.Sub(side), from.Sub(side)}, fade(c.theme.Search, 0.14)})
}

// aircraft draws the own UAVs with their bases.
func (c *canvas) aircraft() {
	for i, uav := range c.frame.UAVs {
		spec := c.header.Scenario.UAVs[i]
		base, at := c.view.point(spec.Base), c.view.point(uav.At)
		c.shape(house, base, up, fade(c.theme.Search, 0.76), false)
		c.taken = append(c.taken, around(base, 6*c.unit))
		if uav.Disabled {
			c.cross(at, 5, 1.6, c.theme.Muted)
			continue
		}
		trail := c.moment.trail(func(f *sim.Frame) (sim.Vec, bool) { return f.UAVs[i].At, !f.UAVs[i].Disabled })
		c.trail(trail, 1.6, c.theme.Search)
		c.aircraftSymbol(at, heading(uav.At.Sub(trail[max(0, len(trail)-2)])), c.theme.Search)
		c.nameMoving(at, spec.Name, c.theme.Search)
	}
}
