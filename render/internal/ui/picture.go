package ui

import (
	"math"

	"example.com/parry/render/internal/scene"
)

// Picture is all that the window shows.
type Picture struct {
	// Backdrop covers every pixel. It stays the same while Edition does.
	Backdrop scene.Scene
	Edition  int
	// Scene lies over it.
	Scene scene.Scene
}

// Picture draws the present state.
func (u *UI) Picture() Picture {
	u.stale = false
	return Picture{Backdrop: u.backdrop, Edition: u.edition, Scene: append(u.stages(), u.controls().scene...)}
}

// restage lays the panes out side by side, after a change of size, look or runs.
func (u *UI) restage() {
	s := &sheet{}
	s.rect(sized(0, 0, float64(u.width), float64(u.height)), u.look.Theme.Muted)
	gap := math.Ceil(2 * u.unit())
	pitch := math.Ceil((float64(u.width) + gap) / float64(len(u.panes)))
	for i, p := range u.panes {
		p.box = sized(float64(i)*pitch, 0, pitch-gap, u.bar().Top)
		p.stage = scene.NewStage(p.Header, u.look, int(pitch-gap), int(p.box.Bottom))
		s.scene = appendShifted(s.scene, p.stage.Backdrop(), p.box.Left)
	}
	u.backdrop, u.stale = s.scene, true
	u.edition++
}

// stages draws the runs, with what is inspected or previewed.
func (u *UI) stages() (all scene.Scene) {
	for i, p := range u.panes {
		if !p.ready() {
			continue
		}
		drawn := p.stage.Build(p.moment)
		if m := u.menu; m != nil && m.pane == i && m.rows[m.cursor].plan != nil {
			drawn = append(drawn, p.stage.Preview(*m.rows[m.cursor].plan)...)
		} else if i == u.selectedPane && u.selected != (scene.Entity{}) {
			drawn = append(drawn, p.stage.Inspect(p.moment, u.selected)...)
		}
		all = appendShifted(all, drawn, p.box.Left)
	}
	return all
}

// appendShifted appends a scene that is moved to the right.
func appendShifted(all, more scene.Scene, right float64) scene.Scene {
	if right == 0 {
		return append(all, more...)
	}
	moved := func(points []scene.Point) []scene.Point {
		result := make([]scene.Point, len(points))
		for i, p := range points {
			result[i] = scene.Point{X: p.X + right, Y: p.Y}
		}
		return result
	}
	for _, primitive := range more {
		switch shape := primitive.(type) {
		case scene.Polyline:
			shape.Points = moved(shape.Points)
			all = append(all, shape)
		case scene.Polygon:
			shape.Points = moved(shape.Points)
			all = append(all, shape)
		case scene.Circle:
			shape.Center.X += right
			all = append(all, shape)
		case scene.Rect:
			shape.Left, shape.Right = shape.Left+right, shape.Right+right
			all = append(all, shape)
		case scene.Text:
			shape.At.X += right
			all = append(all, shape)
		}
	}
	return all
}
