package ui

import (
	"math"
	"slices"

	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

const (
	// slack is how far the pointer may move in a click, in units.
	slack = 5
	// notchZoom is the zoom for one notch of the wheel.
	notchZoom = 1.2
)

type dragKind int

const (
	panning dragKind = iota
	scrubbing
	aiming
)

// drag is what the mouse does while its button is down.
type drag struct {
	kind  dragKind
	pane  int
	from  scene.Point
	moved bool
}

func (d *drag) holdsTime() bool { return d.kind != panning }

// mapAt returns the index of the pane whose map is at a point, or -1.
func (u *UI) mapAt(at scene.Point) int {
	return slices.IndexFunc(u.panes, func(p *pane) bool { return inside(p.stage.Map(), p.local(at)) })
}

// MouseDown handles a press of the left button at the pointer.
func (u *UI) MouseDown() {
	u.stale = true
	for _, spot := range slices.Backward(u.controls().spots) {
		if inside(spot.box, u.pointer) {
			spot.click()
			return
		}
	}
	if i := u.mapAt(u.pointer); i >= 0 {
		u.drag = &drag{pane: i, from: u.pointer}
		if u.whatIf {
			u.drag.kind = aiming
		}
	}
}

// MouseMove puts the pointer at a pixel.
func (u *UI) MouseMove(to scene.Point) {
	from := u.pointer
	if to == from {
		return
	}
	u.pointer, u.stale = to, true
	d := u.drag
	switch {
	case d == nil:
		u.hoverMenu()
	case d.kind == scrubbing:
		u.scrub()
	case d.moved || to.Sub(d.from).Len() > slack*u.unit():
		if !d.moved {
			from, d.moved = d.from, true
		}
		if d.kind == panning {
			u.aim(u.panes[d.pane].stage.Panned(to.Sub(from)))
		}
	}
}

// MouseUp handles a release of the left button at the pointer.
func (u *UI) MouseUp() {
	d := u.drag
	u.drag, u.stale = nil, true
	if d == nil || d.kind == scrubbing || !u.panes[d.pane].ready() {
		return
	}
	p := u.panes[d.pane]
	if d.moved {
		if d.kind == aiming && u.mapAt(u.pointer) == d.pane {
			u.addSalvo(p.place(d.from), p.place(u.pointer))
		}
		return
	}
	picked := p.stage.Pick(p.moment, p.local(d.from))
	if name, ok := picked.Asset(); ok && d.kind == aiming {
		u.toggleAsset(name, p.moment.Now())
		return
	}
	u.selected, u.selectedPane = picked, d.pane
}

// place returns the ground under a pixel of the window, to the metre.
func (p *pane) place(at scene.Point) sim.Vec {
	ground := p.stage.World(p.local(at))
	return sim.Vec{X: math.Round(ground.X), Y: math.Round(ground.Y)}
}

// Wheel zooms the map under the pointer, or moves through an open menu. Notches away from the viewer count up.
func (u *UI) Wheel(notches float64) {
	if notches == 0 {
		return
	}
	u.stale = true
	if u.menu != nil && inside(u.menuBox(), u.pointer) {
		u.menu.move(-int(math.Copysign(1, notches)))
	} else if i := u.mapAt(u.pointer); i >= 0 {
		p := u.panes[i]
		u.aim(p.stage.Zoomed(p.local(u.pointer), math.Pow(notchZoom, notches)))
	}
}

func (u *UI) scrub() {
	track := u.track()
	u.seek(math.Round((u.pointer.X - track.Left) / (track.Right - track.Left) * float64(u.ticks())))
}

func (u *UI) aim(camera scene.Camera) {
	u.look.Camera = camera
	u.restage()
}
