// Package window shows a run live, in an Ebitengine window.
package window

import (
	"context"
	"errors"
	"fmt"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/parry/internal/input"
	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

// ErrNoDisplay means that no window could be opened: there is no display, or no usable graphics driver.
var ErrNoDisplay = errors.New("no display")

// Watch plays a run until the viewer quits, src fails or ctx ends. If the error is ErrNoDisplay,
// src has not been read, and can still be exported.
//
// Call Watch from the main goroutine, and at most once in a process, as Ebitengine requires.
func Watch(ctx context.Context, src sim.Source) (err error) {
	header := src.Header()
	if header.Scenario == nil {
		return input.Errorf("the source has no scenario")
	}
	painter, err := newPainter()
	if err != nil {
		return err
	}
	v := &viewer{ctx: ctx, src: src, header: header, painter: painter}
	defer func() {
		// Ebitengine reports some missing system libraries by panicking.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the window failed: %v", cause)
		}
		if v.player != nil {
			v.stopFeed()
		} else if err != nil && ctx.Err() == nil {
			err = fmt.Errorf("%w: %w", ErrNoDisplay, err)
		}
	}()
	ebiten.SetWindowTitle("Parry: " + header.Scenario.Name)
	ebiten.SetWindowSize(scene.DesignWidth, scene.DesignHeight)
	ebiten.SetWindowSizeLimits(scene.DesignWidth/4, scene.DesignHeight/4, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetScreenClearedEveryFrame(false)
	return ebiten.RunGame(v)
}
