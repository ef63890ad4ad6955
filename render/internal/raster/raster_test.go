package raster

import (
	"image/color"
	"testing"

	"example.com/parry/render/internal/scene"
)

func TestEachSceneStartsFromTheBackdrop(t *testing.T) {
	blue, red := color.NRGBA{B: 255, A: 255}, color.NRGBA{R: 255, A: 255}
	p := NewPainter(20, 20, scene.Scene{scene.Rect{Box: scene.Box{Right: 20, Bottom: 20}, Color: blue}})
	circle := scene.Circle{Center: scene.Point{X: 10, Y: 10}, Radius: 6, Color: red}
	if got := p.Paint(scene.Scene{circle}).RGBAAt(10, 10); got != color.RGBA(red) {
		t.Errorf("the middle of a disc is %v", got)
	}
	circle.Width = 4
	ring := p.Paint(scene.Scene{circle})
	if middle, rim := ring.RGBAAt(10, 10), ring.RGBAAt(10, 4); middle != color.RGBA(blue) || rim != color.RGBA(red) {
		t.Errorf("a ring has the middle %v and the rim %v", middle, rim)
	}
}
