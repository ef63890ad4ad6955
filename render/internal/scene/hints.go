package scene

// Hint says what a key does.
type Hint struct{ Key, Action string }

// Controls returns an overlay for an interactive output: its state, such as "paused", and its keys.
func (s *Stage) Controls(state string, hints []Hint) Scene {
	const pitch = 16
	c := &canvas{Stage: s}
	at := c.shift(Point{s.legend.Left, s.legend.Bottom}, 16, -pitch*float64(len(hints))-18)
	c.rect(Box{0, at.Y - 14*c.unit, s.legend.Right, at.Y - 13*c.unit}, c.theme.Rule)
	c.text(at, state, c.boldFont(12), c.theme.Own)
	at = c.shift(at, 0, 3)
	for _, hint := range hints {
		at = c.shift(at, 0, pitch)
		c.text(at, hint.Key, c.boldFont(11), fade(c.theme.Text, 0.8))
		c.text(c.shift(at, 46, 0), hint.Action, c.font(11), c.theme.Muted)
	}
	return c.scene
}
