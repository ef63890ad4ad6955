package window

import (
	"context"
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"example.com/parry/render/internal/playback"
	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

// viewer is the ebiten.Game: it hands keys to the player, and the player's moment to the painter.
type viewer struct {
	ctx     context.Context
	src     sim.Source
	header  sim.Header
	painter *painter
	// player is nil until a picture has been drawn, which proves that the display works.
	player   *playback.Player
	stopFeed func()
	stage    *scene.Stage
	backdrop *ebiten.Image
	shown    picture
}

// picture is all that the screen depends on. While it stays the same, nothing is redrawn.
type picture struct {
	size  image.Point
	frame *sim.Frame
	state string
}

// Update implements ebiten.Game.
func (v *viewer) Update() error {
	if err := v.ctx.Err(); err != nil {
		return err
	}
	if ebiten.IsKeyPressed(quitKey) || inpututil.IsKeyJustPressed(quitKey) {
		return ebiten.Termination
	}
	if v.stage == nil {
		return nil
	}
	if v.player == nil {
		feed, stop := playback.Feed(v.ctx, v.src)
		v.player, v.stopFeed = playback.NewPlayer(v.header, feed), stop
	}
	for _, command := range commands(heldFor) {
		v.player.Do(command)
	}
	return v.player.Advance(1 / float64(ebiten.TPS()))
}

// Draw implements ebiten.Game.
func (v *viewer) Draw(screen *ebiten.Image) {
	now := picture{size: screen.Bounds().Size(), state: "starting"}
	if v.player != nil && v.player.Moment().Frames != nil {
		now.frame, now.state = v.player.Moment().Now(), v.player.State()
	}
	if now == v.shown {
		return
	}
	if now.size != v.shown.size {
		v.resize(now.size)
	}
	v.shown = now
	screen.DrawImage(v.backdrop, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
	if now.frame != nil {
		v.painter.paint(screen, v.stage.Build(v.player.Moment()))
	}
	v.painter.paint(screen, v.stage.Controls(now.state, hints))
}

func (v *viewer) resize(size image.Point) {
	if v.backdrop != nil {
		v.backdrop.Deallocate()
	}
	v.stage = scene.NewStage(v.header, scene.DefaultLook(), size.X, size.Y)
	v.backdrop = ebiten.NewImage(size.X, size.Y)
	v.painter.paint(v.backdrop, v.stage.Backdrop())
}

// LayoutF asks for one pixel per pixel of the device, so that fractional scales stay sharp.
func (v *viewer) LayoutF(width, height float64) (float64, float64) {
	scale := 1.0
	if monitor := ebiten.Monitor(); monitor != nil {
		scale = monitor.DeviceScaleFactor()
	}
	return max(math.Ceil(width*scale), 64), max(math.Ceil(height*scale), 64)
}

// Layout implements ebiten.Game. Ebitengine calls LayoutF in its place.
func (v *viewer) Layout(width, height int) (int, int) { return width, height }
