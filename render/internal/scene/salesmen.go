package scene

import (
	"fmt"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// scriptedPaths faintly draws the ways of the moving targets, whether or not they are announced.
func (c *canvas) scriptedPaths() {
	targets := c.header.Scenario.MovingTargets
	for _, target := range targets[:min(len(targets), maxDetailed)] {
		c.line(1, fade(c.theme.Muted, 0.25), c.view.points(target.Points)...)
	}
}

// announcedPaths draws the way that each announced moving target will take.
func (c *canvas) announcedPaths() {
	for _, track := range c.foremostTracks() {
		if len(track.Path) > 0 {
			c.pathSymbol(c.view.points(track.Path)...)
		}
	}
}

// pathSymbol marks the steps that are far enough apart to tell, and bars the end.
func (c *canvas) pathSymbol(path ...Point) {
	ink := fade(c.theme.Shell, 0.32)
	c.line(1, ink, path...)
	last := len(path) - 1
	for i := range last {
		if path[i+1].Sub(path[i]).Len() > 6*c.unit {
			c.disc(path[i], 1.4, ink)
		}
	}
	across := path[last].Sub(path[max(last-1, 0)]).Unit().Normal().Scale(4 * c.unit)
	c.line(1.4, fade(c.theme.Shell, 0.66), path[last].Sub(across), path[last].Add(across))
}

// targetSymbol is hollow until the target starts, and gray until it is announced.
func (c *canvas) targetSymbol(at Point, started, announced bool) {
	ink := c.theme.Muted
	if announced {
		ink = c.theme.Shell
	}
	c.shape(diamond, at, up, ink, started)
}

func (c *canvas) salesmen() {
	for i, salesman := range c.frame.Salesmen {
		spec, at := c.header.Scenario.Salesmen[i], c.view.point(salesman.At)
		c.homeSymbol(c.view.point(spec.At))
		// A salesman turns sharply, so his trail keeps every tick.
		trail := c.view.points(c.pastPlaces(memory, func(f *sim.Frame) (sim.Vec, bool) { return f.Salesmen[i].At, true }))
		for j := 1; j < len(trail) && c.shows(trailsLayer); j++ {
			if trail[j] != trail[j-1] {
				c.line(2, fade(c.theme.Own, 0.7*float64(j)/float64(len(trail)-1)), trail[j-1], trail[j])
			}
		}
		c.salesmanSymbol(at)
		if salesman.Disabled {
			c.cross(at, 6.5, 1.6, c.theme.Leak)
		}
		c.nameMoving(at, spec.Name, c.theme.Own)
	}
}

func (c *canvas) homeSymbol(at Point) { c.shape(house, at, up, fade(c.theme.Own, 0.56), false) }

func (c *canvas) salesmanSymbol(at Point) {
	c.ring(at, 6.5, 1.6, c.theme.Own)
	c.disc(at, 3.6, c.theme.Own)
}

func (c *canvas) salesmanGauge(spec scenarios.Salesman, salesman sim.Salesman) gauge {
	g := gauge{name: spec.Name, status: "no limit", ink: c.theme.Own, meters: []meter{{share: 1}}}
	if window := spec.Window; window != nil {
		left := max(0, window.Shots-len(salesman.Visits))
		g.status, g.alert = fmt.Sprintf("%d of %d visits", left, window.Shots), left == 0
		g.meters = []meter{counted(left, window.Shots)}
	}
	return g
}

func (c *canvas) targetLegend() []legendEntry {
	targets := len(c.header.Scenario.MovingTargets) > 0
	return []legendEntry{
		{targets, "moving target", func(at Point) { c.targetSymbol(at, true, true) }},
		{targets, "not yet started", func(at Point) { c.targetSymbol(at, false, true) }},
		{targets, "announced path", func(at Point) { c.pathSymbol(c.shift(at, -11, 0), c.shift(at, -1, 0), c.shift(at, 9, 0)) }},
		{targets && c.shows(truthLayer) && c.shows(pathsLayer), "past or future path", func(at Point) {
			c.line(1, fade(c.theme.Muted, 0.4), c.shift(at, -11, 0), c.shift(at, 9, 0))
		}},
		{targets, "visited", func(at Point) { c.killSymbol(at, 0.1) }},
		{targets, "missed", func(at Point) { c.leakSymbol(at, 0) }},
	}
}

func (c *canvas) salesmanLegend() []legendEntry {
	salesmen := len(c.header.Scenario.Salesmen) > 0
	return []legendEntry{
		{salesmen, "salesman", c.salesmanSymbol},
		{salesmen, "home", c.homeSymbol},
		{salesmen, "planned visit", func(at Point) { c.planSymbol(c.shift(at, -12, 0), c.shift(at, 7, 0), 0.8) }},
	}
}
