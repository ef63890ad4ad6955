package scene

import (
	"fmt"
	"image/color"
	"math"

	"example.com/parry/sim"
)

// trapezoid is the shape of an own ground unit.
var trapezoid = []Point{{-4, -5}, {4, -5}, {8, 4.5}, {-8, 4.5}}

// allocations joins each own ground unit to the targets that it attacks, and names the fractions.
func (c *canvas) allocations() {
	for i, unit := range c.frame.GroundUnits {
		from := c.view.point(c.header.Scenario.GroundUnits[i].At)
		for _, share := range unit.Shares {
			for _, target := range c.frame.GroundTargets {
				if target.ID != share.Target {
					continue
				}
				to := c.view.point(target.At)
				clearance := to.Sub(from).Unit().Scale(min(11*c.unit, to.Sub(from).Len()/3))
				c.allocationSymbol(from.Add(clearance), to.Sub(clearance), share.Fraction)
				middle := around(from.Add(to).Scale(0.5), 2*c.unit)
				c.wanted = append(c.wanted, label{words: fractionName(share.Fraction), beside: middle, ink: c.theme.Own, rank: movingLabel})
			}
		}
	}
}

// fractionName writes a whole number of sixths in lowest terms.
func fractionName(fraction float64) string {
	return [...]string{"0", "1/6", "1/3", "1/2", "2/3", "5/6", "all"}[int(math.Round(6*clamp(fraction, 0, 1)))]
}

// allocationSymbol is an arrow that is thicker for a larger fraction.
func (c *canvas) allocationSymbol(from, to Point, fraction float64) {
	facing := to.Sub(from).Unit()
	c.line(0.4+2.4*fraction, fade(c.theme.Own, 0.48), from, to.Sub(facing.Scale(7*c.unit)))
	c.shape([]Point{{0, 0}, {3.5, 7}, {-3.5, 7}}, to, facing, fade(c.theme.Own, 0.88), true)
}

func (c *canvas) groundTargets() {
	known := c.header.Scenario.GroundTargets
	for _, target := range c.frame.GroundTargets {
		if !target.Found && !c.shows(truthLayer) {
			continue
		}
		at, ink := c.view.point(target.At), c.theme.Hostile
		if target.Found && target.Defeated() {
			c.defeatedSymbol(at)
			ink = c.theme.Muted
		} else {
			c.groundSymbol(at, target.Found)
		}
		if !target.Found || target.ID < 0 || target.ID >= len(known) {
			continue
		}
		spec := known[target.ID]
		c.nameMoving(at, spec.Name, ink)
		if len(c.frame.GroundUnits) > 0 {
			c.strengthBelow(at, target.Strength/spec.Strength, target.Goal/spec.Strength, ink)
		}
	}
}

func (c *canvas) defeatedSymbol(at Point) {
	c.shape(diamond, at, up, c.theme.Muted, false)
	c.cross(at, 5, 1.3, c.theme.Muted)
}

// strengthBelow hangs a bar under a unit's symbol, and keeps names off it.
func (c *canvas) strengthBelow(unit Point, left, goal float64, ink color.NRGBA) {
	c.taken = append(c.taken, c.strengthSymbol(c.shift(unit, 0, 11), left, goal, ink))
}

// strengthSymbol is a bar filled to the share that is left, with a notch at a positive goal.
func (c *canvas) strengthSymbol(at Point, left, goal float64, ink color.NRGBA) Box {
	bar := enclosing([]Point{c.shift(at, -11, -1.5), c.shift(at, 11, 1.5)})
	c.rect(bar, fade(c.theme.Muted, 0.4))
	if left > 0 {
		c.rect(Box{bar.Left, bar.Top, bar.Left + bar.width()*min(left, 1), bar.Bottom}, ink)
	}
	if goal > 0 {
		x := bar.Left + bar.width()*min(goal, 1)
		c.rect(Box{x, bar.Top - c.unit, x + c.unit, bar.Bottom + c.unit}, c.theme.Text)
	}
	return bar
}

func (c *canvas) groundLegend() []legendEntry {
	s := c.header.Scenario
	own, hostile := len(s.GroundUnits) > 0, len(s.GroundTargets) > 0
	return []legendEntry{
		{hostile, "hidden target", func(at Point) { c.groundSymbol(at, false) }},
		{hostile, "found target", func(at Point) { c.groundSymbol(at, true) }},
		{own && hostile, "defeated target", c.defeatedSymbol},
		{own, "own unit", func(at Point) { c.shape(trapezoid, at, up, c.theme.Own, true) }},
		{own && hostile, "fraction allocated", func(at Point) { c.allocationSymbol(c.shift(at, -11, 0), c.shift(at, 11, 0), 1) }},
		{own, "strength and goal", func(at Point) { c.strengthSymbol(at, 0.7, 0.2, c.theme.Hostile) }},
	}
}

// groundGauge shows an own unit's strength, and says how much of it is in use.
func (c *canvas) groundGauge(name string, full float64, unit sim.GroundUnit) gauge {
	used, status := 0.0, "idle"
	for _, share := range unit.Shares {
		used += share.Fraction
		status = fractionName(used) + " in use"
	}
	return gauge{
		name: name, status: fmt.Sprintf("%.0f%%  ·  %s", 100*unit.Strength/full, status), ink: c.theme.Own,
		alert: unit.Strength <= 0, meters: []meter{{share: unit.Strength / full}},
	}
}
