package asp

import (
	"math"

	"example.com/parry/internal/geom"
)

// maxPatterns is the number of patterns worth trying in an area: two directions from four corners.
const maxPatterns = 8

// point is a Vec without its height, for the inner loops.
type point struct{ x, y float64 }

func (p point) dist(q point) float64 {
	dx, dy := p.x-q.x, p.y-q.y
	return math.Sqrt(dx*dx + dy*dy)
}

// passage is a way through an area as a tour sees it. Flown backwards it is a pattern too.
type passage struct {
	entry, exit point
	length      float64
	area        int
}

func (p passage) reversed() passage {
	p.entry, p.exit = p.exit, p.entry
	return p
}

// pattern is a passage and the visit that flies it.
type pattern struct {
	passage
	probability          float64
	axis, corner, strips int
}

// network is an instance at one level of probability: a generalized traveling salesman problem, in
// which a path from start to base takes one pattern of each area.
//
// For a direction and a corner it holds only the least strip count that reaches the level, because
// one more strip never shortens a flight. That strip moves the entry and the exit outwards by some d
// each, and the exit to the other end of the strips, a length L away. It so saves at most L + 2d on
// the legs before and after, and it adds exactly L + 2d inside the area.
type network struct {
	in          *Instance
	start, base point
	east        []Vec       // each area's own x axis
	patterns    [][]pattern // by area
	// spans holds, by area, the levels that need no other patterns: above the first, up to the second.
	spans [][2]float64
}

func newNetwork(in *Instance) *network {
	origin := in.origin()
	net := &network{
		in:       in,
		start:    point{origin.X, origin.Y},
		base:     point{in.Base.X, in.Base.Y},
		east:     make([]Vec, len(in.Areas)),
		patterns: make([][]pattern, len(in.Areas)),
		spans:    make([][2]float64, len(in.Areas)),
	}
	for i, a := range in.Areas {
		net.east[i] = geom.Rotate(Vec{X: 1}, a.Angle)
		net.patterns[i] = make([]pattern, 0, maxPatterns)
	}
	net.setLevel(0)
	return net
}

// setLevel replaces the patterns by those that reach a level and their area's own requirement. It
// works only on the areas whose strip counts change.
func (net *network) setLevel(level float64) {
	for i, a := range net.in.Areas {
		needed, span := max(level, net.in.required(a)), &net.spans[i]
		if span[0] < needed && needed <= span[1] {
			continue
		}
		net.patterns[i], *span = net.patterns[i][:0], [2]float64{-1, 1}
		for axis := range axes {
			c := a.crossing(axis, net.in.SweepWidth)
			strips, probability := c.least(needed)
			if strips == 0 {
				span[0] = max(span[0], c.best())
				continue
			}
			if span[1] = min(span[1], probability); strips > 1 {
				span[0] = max(span[0], c.probability(strips-1))
			}
			for corner := range corners {
				net.patterns[i] = append(net.patterns[i],
					pattern{net.passage(i, axis, corner, strips), probability, axis, corner, strips})
			}
		}
	}
}

func (net *network) passage(area, axis, corner, strips int) passage {
	a := &net.in.Areas[area]
	size, across := [2]float64{a.Width, a.Height}, 1-axis
	spacing := size[across] / float64(strips)
	var entry, exit [2]float64
	exit[axis] = size[axis] * float64(strips%2)
	entry[across], exit[across] = spacing/2, size[across]-spacing/2
	place := func(p [2]float64) point {
		for k := range p {
			if corner>>k&1 == 1 {
				p[k] = size[k] - p[k]
			}
		}
		return net.place(area, p[0], p[1])
	}
	return passage{place(entry), place(exit), float64(strips)*size[axis] + size[across] - spacing, area}
}

// place returns the point of the plane that has the given coordinates in an area's own frame.
func (net *network) place(area int, x, y float64) point {
	a, east := &net.in.Areas[area], net.east[area]
	return point{a.X + x*east.X - y*east.Y, a.Y + x*east.Y + y*east.X}
}

// bound returns a lower bound on the distance at the current level: the shortest pattern of every
// area, the shortest first leg and the shortest last leg.
func (net *network) bound() float64 {
	inside, first, last := 0.0, math.Inf(1), math.Inf(1)
	for _, patterns := range net.patterns {
		shortest := math.Inf(1)
		for _, p := range patterns {
			shortest = min(shortest, p.length)
			first = min(first, net.start.dist(p.entry))
			last = min(last, p.exit.dist(net.base))
		}
		inside += shortest
	}
	return (inside + first + last) * (1 - sameDistance)
}
