// Package mesh cuts a scene's shapes into triangles, so that a graphics card can draw thousands in
// one call. Edges are smoothed by a fringe one pixel wide that fades to nothing.
package mesh

import (
	"image/color"

	"example.com/parry/render/internal/scene"
)

// Vertex is a corner of a triangle.
type Vertex struct {
	At    scene.Point
	Color color.NRGBA
}

// Mesh is a batch of triangles: each three Indices name the Vertices of one.
type Mesh struct {
	Vertices []Vertex
	Indices  []uint32
}

// Reset empties the mesh and keeps its memory.
func (m *Mesh) Reset() { m.Vertices, m.Indices = m.Vertices[:0], m.Indices[:0] }

// Add appends the triangles of a shape, in time linear in its corners. Text has none.
func (m *Mesh) Add(primitive scene.Primitive) {
	switch shape := primitive.(type) {
	case scene.Polyline:
		m.stroke(shape.Points, shape.Closed, shape.Width, shape.Color)
	case scene.Polygon:
		m.fill(shape.Points, shape.Color)
	case scene.Circle:
		if shape.Width == 0 {
			m.fill(shape.Outline(), shape.Color)
		} else {
			m.stroke(shape.Outline(), true, shape.Width, shape.Color)
		}
	case scene.Rect:
		first := len(m.Vertices)
		for _, corner := range shape.Corners() {
			m.Vertices = append(m.Vertices, Vertex{corner, shape.Color})
		}
		m.fan(first, first+1, first+2, first+3)
	}
}

// rail is a line that runs beside a path at an offset.
type rail struct {
	offset float64
	color  color.NRGBA
}

func invisible(ink color.NRGBA) color.NRGBA { return color.NRGBA{ink.R, ink.G, ink.B, 0} }

func (m *Mesh) stroke(points []scene.Point, closed bool, width float64, ink color.NRGBA) {
	ink.A = uint8(float64(ink.A) * min(width, 1))
	core := max(width-1, 0) / 2
	m.ribbon(points, closed, rail{-core - 1, invisible(ink)}, rail{-core, ink}, rail{core, ink}, rail{core + 1, invisible(ink)})
}

func (m *Mesh) fill(points []scene.Point, ink color.NRGBA) {
	area := 0.0
	for i, p := range points {
		q := points[(i+1)%len(points)]
		area += p.X*q.Y - q.X*p.Y
	}
	inward := 0.5
	if area < 0 {
		inward = -0.5
	}
	inner := make([]int, len(points))
	for i := range inner {
		inner[i] = len(m.Vertices) + 2*i
	}
	m.ribbon(points, true, rail{inward, ink}, rail{-inward, invisible(ink)})
	m.fan(inner...)
}

// ribbon fills the bands between neighboring rails along a path.
func (m *Mesh) ribbon(points []scene.Point, closed bool, rails ...rail) {
	first, count := len(m.Vertices), len(points)
	for i, point := range points {
		previous, next := (i+count-1)%count, (i+1)%count
		in, out := point.Sub(points[previous]), points[next].Sub(point)
		if !closed && i == 0 {
			in = out
		} else if !closed && next == 0 {
			out = in
		}
		side := miter(in.Unit(), out.Unit())
		for r, rail := range rails {
			m.Vertices = append(m.Vertices, Vertex{point.Add(side.Scale(rail.offset)), rail.color})
			if r > 0 && (closed || next > 0) {
				here, there := first+i*len(rails)+r, first+next*len(rails)+r
				m.fan(here-1, here, there, there-1)
			}
		}
	}
}

// miter returns the offset of a corner that moves both its edges by one pixel, shortened where
// the corner is sharp.
func miter(in, out scene.Point) scene.Point {
	mean := in.Add(out).Scale(0.5)
	return mean.Normal().Scale(1 / max(mean.X*mean.X+mean.Y*mean.Y, 0.25))
}

// fan fills the convex polygon of some vertices.
func (m *Mesh) fan(corners ...int) {
	for i := 2; i < len(corners); i++ {
		m.Indices = append(m.Indices, uint32(corners[0]), uint32(corners[i-1]), uint32(corners[i]))
	}
}
