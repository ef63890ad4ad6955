package scene

import (
	"image/color"

	"example.com/parry/sim"
)

// tracked reports whether the strategy sees plots rather than the truth.
func (c *canvas) tracked() bool { return len(c.header.Scenario.Radars) > 0 && !c.header.Hindsight }

func (c *canvas) plots() {
	for _, plot := range c.frame.Plots {
		c.plotSymbol(c.view.point(plot.At))
	}
}

// tracks frames each place where the strategy believes a threat to be. A track that has strayed is
// tied to the threat that it follows. Without the truth, the frame holds what the threat is taken for.
func (c *canvas) tracks() {
	if !c.shows(truthLayer) {
		for _, t := range c.frame.Tracks {
			c.threatSymbol(sim.Threat{Kind: t.Kind, At: t.At, Velocity: t.Velocity, Dangerous: t.Dangerous, Seen: true, Waiting: t.Start > c.frame.Tick})
		}
	}
	if !c.tracked() {
		return
	}
	followed := followedThreats(c.frame)
	for _, track := range c.foremostTracks() {
		if track.Kind == sim.MovingTarget {
			continue
		}
		at := c.view.point(track.At)
		c.trackSymbol(at, track.Dangerous)
		if truth := followed[track.ID]; truth != nil && c.shows(truthLayer) {
			if offset := c.view.point(truth.At).Sub(at); offset.Len() > trackRadius*c.unit {
				c.line(1, fade(c.theme.Own, 0.56), at.Add(offset.Unit().Scale(trackRadius*c.unit)), at.Add(offset))
			}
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

func (c *canvas) trackSymbol(at Point, dangerous bool) {
	strength := 0.25
	if dangerous {
		strength = 0.66
	}
	frame := []Point{{0, -trackRadius}, {trackRadius, 0}, {0, trackRadius}, {-trackRadius, 0}}
	c.outline(1, fade(c.theme.Own, strength), c.place(frame, at, up))
}

func (c *canvas) trackingLegend() []legendEntry {
	s := c.header.Scenario
	return []legendEntry{
		{len(s.Radars) > 0, "radar", func(at Point) { c.radarSymbol(at, c.theme.Own) }},
		{c.tracked() && c.shows(plotsLayer), "plots, true or false", func(at Point) {
			for _, offset := range []Point{{-5, 2}, {0, -3}, {4, 3}} {
				c.plotSymbol(c.shift(at, offset.X, offset.Y))
			}
		}},
		{c.tracked() && c.shows(tracksLayer), "track", func(at Point) { c.trackSymbol(at, true) }},
		{c.tracked() && len(s.Salvos) > 0 && c.shows(impactsLayer), "impact within 2σ", func(at Point) { c.spreadSymbol(at, Point{1, 0}, 9*c.unit, 5*c.unit, 0.56) }},
	}
}

// followedThreats returns the threat that each track follows, by the track's ID.
func followedThreats(f *sim.Frame) map[int]*sim.Threat {
	followed := make(map[int]*sim.Threat, len(f.Tracks))
	for i := range f.Threats {
		if threat := &f.Threats[i]; threat.Tracked {
			followed[threat.Track] = threat
		}
	}
	return followed
}
