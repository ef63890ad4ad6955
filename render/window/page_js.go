package window

import (
	"context"
	"image"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/parry/render/internal/ui"
	"example.com/parry/scenarios"
)

// reportEvery spaces the reports of a view, since browsers limit how often an address may change.
const reportEvery = 250 * time.Millisecond

// View says what a window in a page shows, and how far that is computed.
type View = ui.View

// Show is what a window in a page is asked to show.
type Show struct {
	// Options are those of Watch, without Folder. Theme counts only in the first Show.
	Options Options
	// MoreScenarios, if set, adds to those of Options. It is not called until the viewer asks for them.
	MoreScenarios func() []*scenarios.Scenario
	// Time is the moment to go to, in simulated seconds.
	Time   float64
	Paused bool
}

// Page connects the window to the web page around it. All fields are required.
type Page struct {
	// Shows replace what is on show. The window opens with the first.
	Shows <-chan Show
	// Drawn is called once, after the first picture of a run.
	Drawn func()
	// Changed is called when the view has changed, at most four times a second.
	Changed func(View)
	// Download takes each file that the viewer saves.
	Download func(name string, content []byte)
}

// WatchInPage is Watch for a browser. It returns only if the window fails or ctx ends.
func WatchInPage(ctx context.Context, page Page) error {
	select {
	case first := <-page.Shows:
		if !hasWebGL() {
			return ErrNoDisplay
		}
		v := &pageViewer{page: page, next: &first}
		v.touches.listen()
		return run(ctx, v)
	case <-ctx.Done():
		return ctx.Err()
	}
}

// hasWebGL makes the context that Ebitengine is about to ask its canvas for, with the same
// attributes. Without one, Ebitengine would crash at the next event.
func hasWebGL() bool {
	attributes := js.Global().Get("Object").New()
	attributes.Set("stencil", true)
	canvas := js.Global().Get("document").Call("querySelector", "canvas")
	return canvas.Call("getContext", "webgl2", attributes).Truthy()
}

// pageViewer is a viewer that also heeds its page and fingers.
type pageViewer struct {
	viewer
	page    Page
	next    *Show
	touches touches

	drawn      bool
	reported   View
	reportedAt time.Time
}

func (v *pageViewer) update(ctx context.Context, size image.Point) error {
	select {
	case show := <-v.page.Shows:
		v.next = &show
	default:
	}
	if v.next != nil {
		if err := v.showNext(ctx, size); err != nil {
			return err
		}
	}
	v.touches.deliver(v.ui)
	if err := v.viewer.update(ctx, size); err != nil {
		return err
	}
	if view := v.ui.View(); view != v.reported && time.Since(v.reportedAt) >= reportEvery {
		v.reported, v.reportedAt = view, time.Now()
		v.page.Changed(view)
	}
	return nil
}

func (v *pageViewer) showNext(ctx context.Context, size image.Point) error {
	config, err := v.next.Options.config()
	if err != nil {
		return err
	}
	config.Download, config.MoreScenarios = v.page.Download, v.next.MoreScenarios
	if v.ui == nil {
		v.ui = ui.New(ctx, config, size.X, size.Y)
	} else {
		v.ui.Replace(config)
	}
	v.ui.GoTo(v.next.Time, v.next.Paused)
	v.next, v.reported, v.updated = nil, View{}, time.Now()
	return nil
}

// draw waits for the first picture of a run: until then the page covers the window.
func (v *pageViewer) draw(screen *ebiten.Image, with *painter) {
	if !v.drawn && !v.ui.View().Pictured {
		return
	}
	v.viewer.draw(screen, with)
	if !v.drawn {
		v.drawn = true
		v.page.Drawn()
	}
}
