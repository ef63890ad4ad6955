package scene

import (
	"image/color"
	"slices"

	"example.com/parry/sim"
)

// maxDetailed bounds the threats that get a trail, a path, an ellipse or a mark, which keeps a
// crowded map quick to draw.
const maxDetailed = 150

// foremost returns at most maxDetailed things, the dangerous ones first.
func foremost[T any](things []T, dangerous func(*T) bool) []*T {
	chosen := make([]*T, 0, min(len(things), maxDetailed))
	for _, wanted := range []bool{true, false} {
		for i := 0; i < len(things) && len(chosen) < maxDetailed; i++ {
			if dangerous(&things[i]) == wanted {
				chosen = append(chosen, &things[i])
			}
		}
	}
	return chosen
}

func (c *canvas) foremostTracks() []*sim.Track {
	return foremost(c.frame.Tracks, func(t *sim.Track) bool { return t.Dangerous })
}

func (c *canvas) threatInk(kind sim.Kind, dangerous bool) color.NRGBA {
	switch {
	case kind == sim.HostileUAV:
		return c.theme.Hostile
	case dangerous:
		return c.theme.Shell
	}
	return fade(c.theme.Muted, 0.6)
}

// trails draws where each threat has been or, without the truth, each track. A moving target has
// its path instead.
func (c *canvas) trails() {
	if c.shows(truthLayer) {
		c.threatTrails()
	} else if c.shows(tracksLayer) {
		c.trackTrails()
	}
}

func (c *canvas) threatTrails() {
	for _, threat := range foremost(c.frame.Threats, func(t *sim.Threat) bool { return t.Dangerous }) {
		if threat.Kind == sim.MovingTarget {
			continue
		}
		ink := c.threatInk(threat.Kind, threat.Dangerous)
		if !threat.Seen {
			ink = fade(ink, 0.45)
		}
		c.trail(c.pastPlaces(trailLife, func(f *sim.Frame) (sim.Vec, bool) {
			if earlier := threatIn(f, threat.ID); earlier != nil {
				return earlier.At, true
			}
			return sim.Vec{}, false
		}), 1.9, ink)
	}
}

func (c *canvas) trackTrails() {
	for _, track := range c.foremostTracks() {
		if track.Kind == sim.MovingTarget {
			continue
		}
		c.trail(c.pastPlaces(trailLife, func(f *sim.Frame) (sim.Vec, bool) {
			if i := slices.IndexFunc(f.Tracks, func(t sim.Track) bool { return t.ID == track.ID }); i >= 0 {
				return f.Tracks[i].At, true
			}
			return sim.Vec{}, false
		}), 1.9, c.threatInk(track.Kind, track.Dangerous))
	}
}

// trail draws a path in a few straight pieces that grow fainter and thinner with age.
func (c *canvas) trail(path []sim.Vec, width float64, ink color.NRGBA) {
	const pieces = 3
	last := len(path) - 1
	for piece := range pieces {
		if from, to := last*piece/pieces, last*(piece+1)/pieces; from >= 0 && from < to {
			share := float64(piece+1) / pieces
			c.line(width*(0.5+0.5*share), fade(ink, 0.6*share), c.view.point(path[from]), c.view.point(path[to]))
		}
	}
}

func (c *canvas) threats() {
	for _, threat := range c.frame.Threats {
		c.threatSymbol(threat)
	}
}

// pointers puts a chevron on the map's edge for the dangerous threats beyond it.
func (c *canvas) pointers() {
	rim, drawn := c.chart.inset(9*c.unit), []Point(nil)
	rim.Top += 24 * c.unit // The caption is above.
	point := func(kind sim.Kind, position sim.Vec) {
		at := c.view.point(position)
		if c.chart.contains(around(at, 0)) {
			return
		}
		_, edge, ok := rim.cutSegment(rim.center(), at)
		if ok && !slices.ContainsFunc(drawn, func(p Point) bool { return p.Sub(edge).Len() < 12*c.unit }) {
			drawn = append(drawn, edge)
			c.pointerSymbol(edge, rim.center().Sub(edge).Unit(), c.threatInk(kind, true))
		}
	}
	for _, threat := range c.frame.Threats {
		if threat.Dangerous && c.shows(truthLayer) {
			point(threat.Kind, threat.At)
		}
	}
	for _, track := range c.frame.Tracks {
		if track.Dangerous && c.shows(tracksLayer) {
			point(track.Kind, track.At)
		}
	}
}

func (c *canvas) pointerSymbol(at, facing Point, ink color.NRGBA) {
	c.line(2, ink, c.place([]Point{{-5, 3}, {0, -3}, {5, 3}}, at, facing)...)
}

func (c *canvas) threatSymbol(threat sim.Threat) {
	switch at := c.view.point(threat.At); threat.Kind {
	case sim.HostileUAV:
		c.shape(dart, at, heading(threat.Velocity), c.theme.Hostile, threat.Seen)
	case sim.MovingTarget:
		c.targetSymbol(at, !threat.Waiting, threat.Seen)
	default:
		c.shellSymbol(at, threat.Dangerous, threat.Seen)
	}
}
