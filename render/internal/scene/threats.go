package scene

import (
	"cmp"
	"image/color"
	"slices"

	"example.com/parry/sim"
)

// trails draws where each threat has been, and where a dangerous one will come down.
func (c *canvas) trails() {
	for _, threat := range c.frame.Threats {
		if threat.Kind == sim.MovingTarget {
			continue // Its path is drawn instead.
		}
		ink := fade(c.theme.Muted, 0.6)
		switch {
		case threat.Kind == sim.HostileUAV:
			ink = c.theme.Hostile
		case threat.Dangerous:
			ink = c.theme.Shell
		}
		if !threat.Seen {
			ink = fade(ink, 0.45)
		} else if threat.Dangerous {
			c.cross(c.view.point(threat.Impact), 2.5, 1, fade(ink, 0.76))
		}
		c.trail(c.moment.trail(func(f *sim.Frame) (sim.Vec, bool) {
			i, ok := slices.BinarySearchFunc(f.Threats, threat.ID, func(t sim.Threat, id int) int { return cmp.Compare(t.ID, id) })
			if !ok {
				return sim.Vec{}, false
			}
			return f.Threats[i].At, true
		}), 1.7, ink)
	}
}

// trail draws a path in a few straight pieces that grow fainter and thinner with age.
func (c *canvas) trail(path []sim.Vec, width float64, ink color.NRGBA) {
	const pieces = 5
	last := len(path) - 1
	for piece := range pieces {
		if from, to := last*piece/pieces, last*(piece+1)/pieces; from < to {
			share := float64(piece+1) / pieces
			c.line(width*(0.5+0.5*share), fade(ink, 0.6*share), c.view.point(path[from]), c.view.point(path[to]))
		}
	}
}

func (c *canvas) threats() {
	for _, threat := range c.frame.Threats {
		at := c.view.point(threat.At)
		switch threat.Kind {
		case sim.HostileUAV:
			c.shape(dart, at, heading(threat.Velocity), c.theme.Hostile, threat.Seen)
		case sim.MovingTarget:
			c.targetSymbol(at, !threat.Waiting, threat.Seen)
		default:
			c.shellSymbol(at, threat.Dangerous, threat.Seen)
		}
	}
}

// marks draws what has just happened, fading with age. Leaks last longest.
func (c *canvas) marks() {
	for _, frame := range c.moment {
		age := float64(c.frame.Tick-frame.Tick) / float64(remembered(c.header)+1)
		brief := 2 * age
		for _, event := range frame.Events {
			switch at := c.view.point(event.At); {
			case event.Kind == sim.Leaked:
				c.leakSymbol(at, age)
			case event.Kind == sim.Found:
				c.ring(at, 9+16*age, 1.5, fade(c.theme.Search, 1-age))
			case event.Kind == sim.Defeated:
				c.ring(at, 9+16*age, 1.5, fade(c.theme.Text, 1-age))
			case brief >= 1:
			case event.Kind == sim.Destroyed:
				c.killSymbol(at, brief)
			case event.Kind == sim.Harmless, event.Kind == sim.Missed:
				c.ring(at, 3+5*brief, 1, fade(c.theme.Muted, 0.7*(1-brief)))
			}
		}
	}
}
