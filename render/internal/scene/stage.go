package scene

import (
	"math"

	"example.com/parry/sim"
)

// The picture is designed at this size. Lengths called units are pixels at this size.
const (
	DesignWidth  = 1280
	DesignHeight = 720
)

// Stage is the layout of one run at one size. Goroutines may share it.
type Stage struct {
	header sim.Header
	theme  Theme
	// unit is the length of one design unit in pixels.
	unit                       float64
	whole, top, legend, gauges Box
	view                       view
}

// NewStage lays out a picture: the score line on top, and below it the legend, the map and the gauges.
func NewStage(header sim.Header, theme Theme, width, height int) *Stage {
	w, h := float64(width), float64(height)
	unit := min(w/DesignWidth, h/DesignHeight)
	top, left, right := math.Round(60*unit), math.Round(176*unit), w-math.Round(264*unit)
	return &Stage{
		header: header, theme: theme, unit: unit,
		whole: Box{0, 0, w, h}, top: Box{0, 0, w, top},
		legend: Box{0, top, left, h}, gauges: Box{right, top, w, h},
		view: fitView(header.Scenario, Box{left, top, right, h}, 24*unit),
	}
}

// Backdrop returns what lies under every picture of the run. It covers every pixel, and an output
// may paint it once and keep it.
func (s *Stage) Backdrop() Scene {
	c := &canvas{Stage: s}
	c.rect(s.whole, s.theme.Ground)
	c.grid()
	c.zones()
	return c.scene
}

// Build returns what lies over the backdrop at a moment, which must not be empty.
func (s *Stage) Build(moment Moment) Scene {
	c := &canvas{Stage: s, moment: moment, frame: moment.Now(), scene: make(Scene, 0, 1024)}
	for _, layer := range []func(){
		c.searches, c.allocations, c.groundTargets, c.announcedPaths, c.plots, c.plan, c.trails, c.tracks, c.beams, c.interceptions,
		c.assets, c.aircraft, c.threats, c.salesmen, c.marks, c.scaleBar, c.labels,
		c.panels, c.scoreLine, c.legendPanel, c.gaugePanel,
	} {
		layer()
	}
	return c.scene
}

// panels covers whatever the map's layers drew outside the map.
func (c *canvas) panels() {
	for _, box := range []Box{c.top, c.legend, c.gauges} {
		c.rect(box, c.theme.Panel)
	}
	c.rect(Box{0, c.top.Bottom, c.top.Right, c.top.Bottom + c.unit}, c.theme.Rule)
}
