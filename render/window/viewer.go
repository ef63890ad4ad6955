package window

import (
	"context"
	"image"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"example.com/parry/render/internal/scene"
	"example.com/parry/render/internal/ui"
)

// longestStep bounds the time that one update lets pass, so that a stall does not skip the action.
const longestStep = 250 * time.Millisecond

// viewer hands input to the UI, and the UI's pictures to the painter.
type viewer struct {
	config  ui.Config
	ui      *ui.UI
	updated time.Time
	title   string
}

func (v *viewer) update(ctx context.Context, size image.Point) error {
	if v.ui == nil {
		v.ui, v.updated = ui.New(ctx, v.config, size.X, size.Y), time.Now()
	}
	for _, key := range pressed(ebiten.AppendInputChars(nil), heldFor) {
		v.ui.Press(key)
	}
	v.readMouse()
	if v.ui.Quit() {
		return ebiten.Termination
	}
	now := time.Now()
	v.ui.Advance(min(now.Sub(v.updated), longestStep).Seconds())
	v.updated = now
	if title := v.ui.Title(); title != v.title {
		v.title = title
		ebiten.SetWindowTitle(title)
	}
	return nil
}

func (v *viewer) readMouse() {
	x, y := ebiten.CursorPosition()
	v.ui.MouseMove(scene.Point{X: float64(x), Y: float64(y)})
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft) {
		v.ui.MouseDown()
	}
	if inpututil.IsMouseButtonJustReleased(ebiten.MouseButtonLeft) {
		v.ui.MouseUp()
	}
	_, notches := ebiten.Wheel()
	v.ui.Wheel(notches)
}

// draw leaves the screen alone while nothing changes.
func (v *viewer) draw(screen *ebiten.Image, with *painter) {
	v.ui.Resize(screen.Bounds().Dx(), screen.Bounds().Dy())
	if v.ui.Stale() {
		with.show(screen, v.ui.Picture())
	}
}
