// Package scene turns the frames of a run into flat lists of primitives, in pixels. Every output
// draws these lists and nothing else, so the window and the exports cannot drift apart.
package scene

import (
	"image/color"
	"math"
)

// Scene is a list of primitives, to be painted in order.
type Scene []Primitive

// Primitive is a Polyline, a Polygon, a Circle, a Rect or a Text.
type Primitive interface{ primitive() }

// Polyline is a stroked path.
type Polyline struct {
	Points []Point
	Closed bool
	Width  float64
	Color  color.NRGBA
}

// Polygon is a filled convex shape.
type Polygon struct {
	Points []Point
	Color  color.NRGBA
}

// Circle is a ring of the given Width, or a disc if that is zero.
type Circle struct {
	Center        Point
	Radius, Width float64
	Color         color.NRGBA
}

// Outline returns a polygon that is within a tenth of a pixel of the circle.
func (c Circle) Outline() []Point {
	points := make([]Point, 8+int(7*math.Sqrt(c.Radius)))
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(points)))
		points[i] = c.Center.Add(Point{cos, sin}.Scale(c.Radius))
	}
	return points
}

// Rect is a filled box whose edges lie between pixels.
type Rect struct {
	Box
	Color color.NRGBA
}

// Text is one line of writing. At is the left end of its baseline.
type Text struct {
	At    Point
	Words string
	Font  Font
	Color color.NRGBA
}

func (Polyline) primitive() {}
func (Polygon) primitive()  {}
func (Circle) primitive()   {}
func (Rect) primitive()     {}
func (Text) primitive()     {}

// Point is a position or an offset in pixels, with Y down.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p - q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns p times f.
func (p Point) Scale(f float64) Point { return Point{p.X * f, p.Y * f} }

// Len returns the Euclidean length.
func (p Point) Len() float64 { return math.Hypot(p.X, p.Y) }

// Unit returns the direction of p. The zero offset points up.
func (p Point) Unit() Point {
	if length := p.Len(); length > 1e-9 {
		return p.Scale(1 / length)
	}
	return Point{0, -1}
}

// Normal returns p after a quarter turn.
func (p Point) Normal() Point { return Point{-p.Y, p.X} }

// Box is an upright rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }

// Corners returns the corners, clockwise from the top left.
func (b Box) Corners() []Point {
	return []Point{{b.Left, b.Top}, {b.Right, b.Top}, {b.Right, b.Bottom}, {b.Left, b.Bottom}}
}

func (b Box) width() float64  { return b.Right - b.Left }
func (b Box) height() float64 { return b.Bottom - b.Top }
func (b Box) center() Point   { return Point{(b.Left + b.Right) / 2, (b.Top + b.Bottom) / 2} }

func (b Box) inset(by float64) Box {
	return Box{b.Left + by, b.Top + by, b.Right - by, b.Bottom - by}
}

func (b Box) overlaps(c Box) bool {
	return b.Left < c.Right && c.Left < b.Right && b.Top < c.Bottom && c.Top < b.Bottom
}

func (b Box) contains(c Box) bool {
	return b.Left <= c.Left && c.Right <= b.Right && b.Top <= c.Top && c.Bottom <= b.Bottom
}

func around(p Point, reach float64) Box { return Box{p.X, p.Y, p.X, p.Y}.inset(-reach) }
