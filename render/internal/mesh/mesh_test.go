package mesh

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"example.com/parry/render/internal/scene"
)

func TestTrianglesCarryAsMuchInkAsTheShapeHasArea(t *testing.T) {
	ink, box := color.NRGBA{A: 255}, scene.Box{Right: 40, Bottom: 20}
	backward := box.Corners()
	slices.Reverse(backward)
	for name, c := range map[string]struct {
		shape scene.Primitive
		area  float64
	}{
		"rect":      {scene.Rect{Box: box, Color: ink}, 800},
		"clockwise": {scene.Polygon{Points: box.Corners(), Color: ink}, 800},
		"backward":  {scene.Polygon{Points: backward, Color: ink}, 800},
		"line":      {scene.Polyline{Points: box.Corners()[:2], Width: 3, Color: ink}, 120},
		"hairline":  {scene.Polyline{Points: box.Corners()[:2], Width: 0.5, Color: ink}, 20},
		"disc":      {scene.Circle{Radius: 30, Color: ink}, 900 * math.Pi},
		"ring":      {scene.Circle{Radius: 30, Width: 2, Color: ink}, 120 * math.Pi},
	} {
		var m Mesh
		m.Add(c.shape)
		total := 0.0
		for corners := range slices.Chunk(m.Indices, 3) {
			p, q, r := m.Vertices[corners[0]], m.Vertices[corners[1]], m.Vertices[corners[2]]
			u, v := q.At.Sub(p.At), r.At.Sub(p.At)
			total += math.Abs(u.X*v.Y-u.Y*v.X) / 2 * (float64(p.Color.A) + float64(q.Color.A) + float64(r.Color.A)) / (3 * 255)
		}
		if math.Abs(total/c.area-1) > 0.01 {
			t.Errorf("%s: ink %.1f, area %.1f", name, total, c.area)
		}
	}
}
