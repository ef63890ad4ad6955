package scene

import (
	"image/color"
	"math"

	"example.com/parry/sim"
)

// spreadShown is the reach of an impact's ellipse, in standard deviations.
const spreadShown = 2

// tracked reports whether the strategy sees plots rather than the truth.
func (c *canvas) tracked() bool { return len(c.header.Scenario.Radars) > 0 && !c.header.Hindsight }

func (c *canvas) plots() {
	for _, plot := range c.frame.Plots {
		c.plotSymbol(c.view.point(plot.At))
	}
}

// tracks frames each place where the strategy believes a threat to be, and outlines where it expects
// a dangerous shell to come down. A track that has strayed is tied to the threat that it follows.
func (c *canvas) tracks() {
	if !c.tracked() {
		return
	}
	followed := make(map[int]sim.Vec, len(c.frame.Tracks))
	for _, threat := range c.frame.Threats {
		if threat.Tracked {
			followed[threat.Track] = threat.At
		}
	}
	for _, track := range c.frame.Tracks {
		if track.Kind == sim.MovingTarget {
			continue
		}
		at := c.view.point(track.At)
		c.trackSymbol(at)
		if truth, ok := followed[track.ID]; ok {
			if offset := c.view.point(truth).Sub(at); offset.Len() > trackRadius*c.unit {
				c.line(1, fade(c.theme.Own, 0.56), at.Add(offset.Unit().Scale(trackRadius*c.unit)), at.Add(offset))
			}
		}
		if track.Kind == sim.Shell && track.Dangerous && track.Spread != (sim.Spread{}) {
			impact, _ := track.Impact()
			reach := func(deviation float64) float64 { return min(spreadShown*deviation*c.view.zoom, c.whole.width()) }
			along := reach(track.Spread.Along)
			// The wide ellipses of young tracks are fainter, or they would bury the map.
			strength := clamp(10*c.unit/along, 0.1, 0.48)
			c.spreadSymbol(c.view.point(impact), heading(track.Velocity), along, reach(track.Spread.Across), strength)
		}
	}
}

// radarSymbol is a dish on a mast.
func (c *canvas) radarSymbol(at Point, ink color.NRGBA) {
	c.line(1.6, ink, c.place([]Point{{-6.5, -5}, {-5, -1.5}, {-2, 0.6}, {2, 0.6}, {5, -1.5}, {6.5, -5}}, at, up)...)
	c.line(1.4, ink, c.shift(at, 0, -4), c.shift(at, 0, 6))
	c.line(1.4, ink, c.shift(at, -3.5, 6), c.shift(at, 3.5, 6))
	c.disc(c.shift(at, 0, -5), 1.6, ink)
}

func (c *canvas) plotSymbol(at Point) { c.rect(around(at, c.unit), fade(c.theme.Text, 0.4)) }

// trackRadius is the reach of a track's frame, in design units. It clears the symbol of a shell.
const trackRadius = 8

func (c *canvas) trackSymbol(at Point) {
	frame := []Point{{0, -trackRadius}, {trackRadius, 0}, {0, trackRadius}, {-trackRadius, 0}}
	c.outline(1, fade(c.theme.Own, 0.76), c.place(frame, at, up))
}

// spreadSymbol is an ellipse whose half axes are in pixels.
func (c *canvas) spreadSymbol(at, facing Point, along, across, strength float64) {
	points := make([]Point, 24)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(points)))
		points[i] = at.Add(facing.Scale(along * cos)).Add(facing.Normal().Scale(across * sin))
	}
	c.outline(1, fade(c.theme.Shell, strength), points)
}

func (c *canvas) trackingLegend() []legendEntry {
	s := c.header.Scenario
	return []legendEntry{
		{len(s.Radars) > 0, "radar", func(at Point) { c.radarSymbol(at, c.theme.Own) }},
		{c.tracked(), "plots, true or false", func(at Point) {
			for _, offset := range []Point{{-5, 2}, {0, -3}, {4, 3}} {
				c.plotSymbol(c.shift(at, offset.X, offset.Y))
			}
		}},
		{c.tracked(), "track", c.trackSymbol},
		{c.tracked() && len(s.Salvos) > 0, "expected impact, 2σ", func(at Point) { c.spreadSymbol(at, Point{1, 0}, 9*c.unit, 5*c.unit, 0.56) }},
	}
}
