package scene

import (
	"fmt"
	"image/color"
	"strconv"
)

// scoreLine says which run this is, how far it has got, and how it is going.
func (c *canvas) scoreLine() {
	scenario := c.header.Scenario
	elapsed, duration := float64(c.frame.Tick)*float64(scenario.Tick), float64(scenario.Duration)
	c.rect(Box{0, c.top.Bottom - c.unit, c.top.Right * clamp(elapsed/duration, 0, 1), c.top.Bottom + c.unit}, c.theme.Own)

	at := c.shift(Point{c.gauges.Left, 0}, 16, 23)
	width := c.text(at, clock(elapsed), c.boldFont(22), c.theme.Text)
	c.text(c.shift(at.Add(Point{X: width}), 8, 3), "of "+clock(duration), c.font(13), c.theme.Muted)
	effort, tallies := c.tallies()
	c.text(c.shift(at, 0, 21), effort, c.font(11), c.theme.Muted)

	at = Point{c.gauges.Left, at.Y}
	for _, tally := range tallies {
		at = c.shift(at, -96, 0)
		c.text(at, strconv.Itoa(tally.count), c.boldFont(22), tally.ink)
		c.text(c.shift(at, 0, 21), tally.name, c.font(11), c.theme.Muted)
	}

	room, title, small := at.X-40*c.unit, c.boldFont(20), c.font(12)
	at = Point{16 * c.unit, at.Y}
	c.text(at, title.fit(scenario.Name, room), title, c.theme.Text)
	seed := fmt.Sprintf("  ·  seed %d", c.header.Seed)
	var caveat string
	if c.header.Hindsight {
		caveat = " (knows the future)"
	}
	at = c.shift(at, 0, 21)
	at.X += c.text(at, small.fit("strategy "+c.header.Strategy, room-small.width(caveat+seed)), small, c.theme.Muted)
	if caveat != "" {
		at.X += c.text(at, caveat, small, c.theme.Beam)
	}
	c.text(at, seed, small, c.theme.Muted)
}

// tally is one of the large counts.
type tally struct {
	name  string
	count int
	ink   color.NRGBA
}

// tallies returns the effort so far, and the counts from right to left, in the words of the
// salesmen's problem where moving targets are the only threats.
func (c *canvas) tallies() (effort string, counts []tally) {
	scenario, score, leakInk := c.header.Scenario, c.frame.Score, c.theme.Text
	if score.Leaked > 0 {
		leakInk = c.theme.Leak
	}
	if len(scenario.MovingTargets) > 0 && len(scenario.Salvos)+len(scenario.HostileUAVs) == 0 {
		return fmt.Sprintf("travel %.1f", score.Travel), []tally{
			{"missed", score.Leaked, leakInk},
			{"visited", score.Destroyed, c.theme.Own},
			{"open", score.Airborne, c.theme.Shell},
		}
	}
	return fmt.Sprintf("shots %d  ·  launches %d  ·  found %d", score.Shots, score.Launches, score.Found), []tally{
		{"harmless", score.Harmless, c.theme.Muted},
		{"leaked", score.Leaked, leakInk},
		{"destroyed", score.Destroyed, c.theme.Own},
		{"in the air", score.Airborne, c.theme.Shell},
	}
}

func clock(seconds float64) string {
	whole := int(seconds + 1e-6)
	return fmt.Sprintf("%d:%02d", whole/60, whole%60)
}
