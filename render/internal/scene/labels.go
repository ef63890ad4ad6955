package scene

import (
	"image/color"
	"math"
	"slices"
)

// label is a name that wants a place on the map.
type label struct {
	words  string
	beside Box
	ink    color.NRGBA
	rank   labelRank
}

// labelRank orders labels. What stands still is placed first, so that its name does too.
type labelRank int

const (
	assetLabel labelRank = iota
	placeLabel
	movingLabel
)

func (c *canvas) nameMoving(at Point, name string, ink color.NRGBA) {
	c.wanted = append(c.wanted, label{words: name, beside: around(at, 8*c.unit), ink: ink, rank: movingLabel})
}

// labels writes the names that the layers asked for, in time quadratic in their number.
func (c *canvas) labels() {
	for _, rank := range []labelRank{assetLabel, placeLabel, movingLabel} {
		others := func(l label) bool { return l.rank != rank }
		labels := slices.DeleteFunc(slices.Clone(c.wanted), others)
		if rank != placeLabel {
			for _, l := range labels {
				c.taken = append(c.taken, l.beside)
			}
		}
		for _, l := range labels {
			c.label(l)
		}
	}
}

// label takes the first free one of eight places around its owner, and is left out if there is
// none. It tries the side away from the nearest zone first, since the action is over the zones.
func (c *canvas) label(l label) {
	owner, font := l.beside.center(), c.font(10.5)
	away, nearest := Point{1, 1}, math.Inf(1)
	for _, zone := range c.header.Scenario.Zones {
		if offset := owner.Sub(c.view.point(zone.At)); offset.Len() > 1 && offset.Len() < nearest {
			away, nearest = offset, offset.Len()
		}
	}
	x, y := math.Copysign(1, away.X), math.Copysign(1, away.Y)
	words := font.fit(l.words, 110*c.unit)
	half := Point{font.width(words)/2 + 2*c.unit, 0.62 * font.Size}
	reach := Point{l.beside.width()/2 + half.X + 1, l.beside.height()/2 + half.Y + 1}
	for _, side := range []Point{{x, 0}, {0, y}, {-x, 0}, {0, -y}, {x, y}, {-x, y}, {x, -y}, {-x, -y}} {
		at := owner.Add(Point{side.X * reach.X, side.Y * reach.Y})
		box := Box{at.X - half.X, at.Y - half.Y, at.X + half.X, at.Y + half.Y}
		if c.view.box.contains(box) && !slices.ContainsFunc(c.taken, box.overlaps) {
			c.taken = append(c.taken, box)
			c.text(Point{box.Left + 2*c.unit, at.Y}, words, font, l.ink)
			return
		}
	}
}
