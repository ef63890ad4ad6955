package scene

import "slices"

// Hint says what a key does.
type Hint struct{ Key, Action string }

// Controls returns an overlay for an interactive output: its state, such as "paused", and its keys.
// It is a row in the map's lower right corner, since the legend may need its whole panel.
func (s *Stage) Controls(state string, hints []Hint) Scene {
	c := &canvas{Stage: s}
	at := c.shift(Point{s.view.box.Right, s.view.box.Bottom}, -16, -17)
	for _, hint := range slices.Backward(hints) {
		at.X -= c.textBefore(at, hint.Action, c.font(11), c.theme.Muted) + 5*c.unit
		at.X -= c.textBefore(at, hint.Key, c.boldFont(11), fade(c.theme.Text, 0.8)) + 16*c.unit
	}
	c.textBefore(at, state, c.boldFont(12), c.theme.Own)
	return c.scene
}
