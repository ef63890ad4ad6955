package scene

import (
	"fmt"
	"image/color"
	"strconv"
)

// scoreLine says which run this is, how far it has got, and how it is going.
func (c *canvas) scoreLine() {
	scenario, score := c.header.Scenario, c.frame.Score
	elapsed, duration := float64(c.frame.Tick)*float64(scenario.Tick), float64(scenario.Duration)
	c.rect(Box{0, c.top.Bottom - c.unit, c.top.Right * clamp(elapsed/duration, 0, 1), c.top.Bottom + c.unit}, c.theme.Own)

	at := c.shift(Point{c.gauges.Left, 0}, 16, 23)
	width := c.text(at, clock(elapsed), c.boldFont(22), c.theme.Text)
	c.text(c.shift(at.Add(Point{X: width}), 8, 3), "of "+clock(duration), c.font(13), c.theme.Muted)
	c.text(c.shift(at, 0, 21), fmt.Sprintf("shots %d  ·  launches %d  ·  found %d", score.Shots, score.Launches, score.Found), c.font(11), c.theme.Muted)

	leakInk := c.theme.Text
	if score.Leaked > 0 {
		leakInk = c.theme.Leak
	}
	at = Point{c.gauges.Left, at.Y}
	for _, tally := range []struct {
		name  string
		count int
		ink   color.NRGBA
	}{
		{"harmless", score.Harmless, c.theme.Muted},
		{"leaked", score.Leaked, leakInk},
		{"destroyed", score.Destroyed, c.theme.Own},
		{"in the air", score.Airborne, c.theme.Shell},
	} {
		at = c.shift(at, -96, 0)
		c.text(at, strconv.Itoa(tally.count), c.boldFont(22), tally.ink)
		c.text(c.shift(at, 0, 21), tally.name, c.font(11), c.theme.Muted)
	}

	room, title, small := at.X-40*c.unit, c.boldFont(20), c.font(12)
	at = Point{16 * c.unit, at.Y}
	c.text(at, title.fit(scenario.Name, room), title, c.theme.Text)
	seed := fmt.Sprintf("  ·  seed %d", c.header.Seed)
	c.text(c.shift(at, 0, 21), small.fit("strategy "+c.header.Strategy, room-small.width(seed))+seed, small, c.theme.Muted)
}

func clock(seconds float64) string {
	whole := int(seconds + 1e-6)
	return fmt.Sprintf("%d:%02d", whole/60, whole%60)
}
