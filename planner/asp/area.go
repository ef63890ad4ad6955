package asp

import (
	"math"
	"slices"

	"example.com/parry/internal/geom"
)

// tolerance is how far rounding may take a spacing or a probability below its limit.
const tolerance = 1e-9

// The values of Visit.Along and Visit.Corner. Bit 0 of a corner's index is east, bit 1 north.
var (
	axes    = [2]string{"x", "y"}
	corners = [4]string{"sw", "se", "nw", "ne"}
)

// Area is a rectangle. In its own frame (X, Y) is the south-west corner, Width runs along x and
// Height along y.
type Area struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width" check:"required,positive"`
	Height float64 `json:"height" check:"required,positive"`
	// Angle turns the area anticlockwise about (X, Y), in degrees.
	Angle float64 `json:"angle,omitempty"`
	// MinProbability is optional; the greater of this and the instance's holds.
	MinProbability float64 `json:"min_probability,omitempty" check:"probability"`
}

// Strip is the middle line of one strip, in the direction of flight.
type Strip struct {
	From, To Vec
	// Spacing is the width of the strip.
	Spacing float64
}

// Strips returns the middle lines of a visit in flying order. It returns nil for an unknown direction
// or corner, and for a count that no valid instance allows.
func (a Area) Strips(v Visit) []Strip {
	if !slices.Contains(axes[:], v.Along) || !slices.Contains(corners[:], v.Corner) || v.Strips < 1 || v.Strips > maxStrips+1 {
		return nil
	}
	corner, along, across := Vec{}, Vec{X: a.Width}, Vec{Y: a.Height}
	if v.Corner[1] == 'e' {
		corner.X, along.X = a.Width, -a.Width
	}
	if v.Corner[0] == 'n' {
		corner.Y, across.Y = a.Height, -a.Height
	}
	if v.Along == "y" {
		along, across = across, along
	}
	place := func(p Vec) Vec { return geom.Rotate(p, a.Angle).Add(Vec{X: a.X, Y: a.Y}) }
	count := float64(v.Strips)
	strips := make([]Strip, v.Strips)
	for i := range strips {
		from := corner.Add(across.Scale((float64(i) + 0.5) / count))
		to := from.Add(along)
		if i%2 == 1 {
			from, to = to, from
		}
		strips[i] = Strip{From: place(from), To: place(to), Spacing: across.Len() / count}
	}
	return strips
}

// BestProbability returns the highest probability of detection that any pattern gives in the area.
func (a Area) BestProbability(sweepWidth float64) float64 {
	return max(a.crossing(0, sweepWidth).best(), a.crossing(1, sweepWidth).best())
}

// crossing is the side of an area that the strips of one direction divide.
type crossing struct{ side, sweepWidth float64 }

func (a Area) crossing(axis int, sweepWidth float64) crossing {
	return crossing{side: [2]float64{a.Height, a.Width}[axis], sweepWidth: sweepWidth}
}

// most returns the greatest strip count. It uses only part of the tolerance, so that the count passes
// Check however the division rounds.
func (c crossing) most() int {
	narrowest := c.sweepWidth - tolerance/2*min(1, c.sweepWidth)
	return int(max(1, min(c.side/narrowest, math.MaxInt32)))
}

func (c crossing) probability(strips int) float64 {
	return 1 - math.Exp(-c.sweepWidth/(c.side/float64(strips)))
}

func (c crossing) best() float64 { return c.probability(c.most()) }

// least returns the least strip count that reaches a probability, and what it reaches. The count is 0
// where there is none.
func (c crossing) least(probability float64) (strips int, reached float64) {
	most := c.most()
	estimate := -math.Log1p(-probability) * c.side / c.sweepWidth
	for strips = int(max(1, min(estimate, float64(most)))); strips <= most; strips++ {
		if reached = c.probability(strips); reached >= probability {
			return strips, reached
		}
	}
	return 0, 0
}
