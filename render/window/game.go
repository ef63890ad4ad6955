package window

import (
	"context"
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
)

// content is what fills the window.
type content interface {
	update(ctx context.Context, size image.Point) error
	draw(screen *ebiten.Image, with *painter)
}

// game is the ebiten.Game. It starts its content once a picture has been drawn, which proves that
// the display works.
type game struct {
	ctx     context.Context
	content content
	painter *painter
	size    image.Point
	started bool
}

// Update implements ebiten.Game.
func (g *game) Update() error {
	if err := g.ctx.Err(); err != nil || g.size == (image.Point{}) {
		return err
	}
	g.started = true
	return g.content.update(g.ctx, g.size)
}

// Draw implements ebiten.Game.
func (g *game) Draw(screen *ebiten.Image) {
	if g.size = screen.Bounds().Size(); g.started {
		g.content.draw(screen, g.painter)
	}
}

// LayoutF asks for one pixel per pixel of the device, so that fractional scales stay sharp.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	scale := 1.0
	if monitor := ebiten.Monitor(); monitor != nil {
		scale = monitor.DeviceScaleFactor()
	}
	return max(math.Ceil(width*scale), 64), max(math.Ceil(height*scale), 64)
}

// Layout implements ebiten.Game. Ebitengine calls LayoutF in its place.
func (g *game) Layout(width, height int) (int, int) { return width, height }
