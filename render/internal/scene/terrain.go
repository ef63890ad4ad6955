package scene

import (
	"fmt"
	"math"

	"example.com/parry/sim"
)

const (
	// zoneTint is the opacity of a zone's fill.
	zoneTint = 0.19
	// gridGap is the least distance between grid lines, in design units.
	gridGap = 44
)

func (c *canvas) grid() {
	box, ink := c.view.box, fade(c.theme.Muted, 0.1)
	step := c.view.roundLength(gridGap * c.unit)
	middle, gap := c.view.middle, step*c.view.zoom
	crossing := c.view.point(sim.Vec{X: middle.X - math.Mod(middle.X, step), Y: middle.Y - math.Mod(middle.Y, step)})
	for x := box.Left + math.Mod(crossing.X-box.Left, gap); x < box.Right; x += gap {
		c.rect(Box{x, box.Top, x + c.unit, box.Bottom}, ink)
	}
	for y := box.Top + math.Mod(crossing.Y-box.Top, gap); y < box.Bottom; y += gap {
		c.rect(Box{box.Left, y, box.Right, y + c.unit}, ink)
	}
}

// zones draws the lasers' reach on the ground, and over it the protected zones.
func (c *canvas) zones() {
	site := c.header.Scenario
	for _, laser := range site.Lasers {
		if radius := laser.Range * c.view.zoom; radius < c.whole.width() {
			c.ring(c.view.point(laser.At), radius/c.unit, 1, fade(c.theme.Own, max(0.05, 0.3/math.Sqrt(float64(len(site.Lasers))))))
		}
	}
	for _, zone := range site.Zones {
		c.zoneSymbol(c.view.point(zone.At), zone.Radius*c.view.zoom/c.unit)
	}
}

func (c *canvas) zoneSymbol(at Point, radius float64) {
	c.disc(at, radius, fade(c.theme.Zone, zoneTint))
	c.ring(at, radius, 1.3, fade(c.theme.Zone, 0.88))
}

// scaleBar shows the side of one square of the grid.
func (c *canvas) scaleBar() {
	length := c.view.roundLength(gridGap * c.unit)
	words := fmt.Sprintf("%g m", length)
	if length >= 1000 {
		words = fmt.Sprintf("%g km", length/1000)
	}
	from := c.shift(Point{c.view.box.Left, c.view.box.Bottom}, 16, -14)
	to := from.Add(Point{X: length * c.view.zoom})
	c.line(1.4, c.theme.Muted, c.shift(from, 0, -5), from, to, c.shift(to, 0, -5))
	width := c.text(c.shift(to, 8, -3), words, c.font(11), c.theme.Muted)
	c.taken = append(c.taken, Box{from.X, from.Y - 10*c.unit, to.X + 8*c.unit + width, from.Y + 4*c.unit})
}
