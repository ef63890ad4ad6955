package scene

import (
	"cmp"
	"image/color"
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
	assetLabel labelRank = iota - 1
	_                    // Zones and areas.
	movingLabel
)

func (c *canvas) nameMoving(at Point, name string, ink color.NRGBA) {
	c.wanted = append(c.wanted, label{words: name, beside: around(at, 8*c.unit), ink: ink, rank: movingLabel})
}

// labels gives each name the first free one of eight places around its owner, and leaves it out
// if there is none. It takes time quadratic in the number of names.
func (c *canvas) labels() {
	sides := []Point{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}
	font := c.font(10.5)
	slices.SortStableFunc(c.wanted, func(a, b label) int { return cmp.Compare(a.rank, b.rank) })
	for _, l := range c.wanted {
		words := font.fit(l.words, 110*c.unit)
		half := Point{font.width(words)/2 + 2*c.unit, 0.62 * font.Size}
		reach := Point{l.beside.width()/2 + half.X + 1, l.beside.height()/2 + half.Y + 1}
		for _, side := range sides {
			at := l.beside.center().Add(Point{side.X * reach.X, side.Y * reach.Y})
			box := Box{at.X - half.X, at.Y - half.Y, at.X + half.X, at.Y + half.Y}
			if c.view.box.contains(box) && !slices.ContainsFunc(c.taken, box.overlaps) {
				c.taken = append(c.taken, box)
				c.text(Point{box.Left + 2*c.unit, at.Y}, words, font, l.ink)
				break
			}
		}
	}
}
