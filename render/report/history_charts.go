package report

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/parry/render/internal/chart"
	"example.com/parry/sim"
)

// The widths of a chart across the page, and of one of two side by side.
const (
	fullWidth = 660
	halfWidth = 325
)

// markedEvents get a row of the timeline each, if they happen.
var markedEvents = []sim.EventKind{sim.Destroyed, sim.Leaked, sim.Found, sim.Defeated, sim.Missed}

// energyCharts returns a chart for each laser with an energy limit.
func (h *history) energyCharts() (charts []drawing) {
	var c *chart.Chart
	for i, r := range h.reserves {
		if i == 0 || h.reserves[i-1].laser != r.laser {
			c = chart.New(shorten(h.scenario.Lasers[r.laser].Name), "time (s)", "% left")
			c.Width, c.Height = fullWidth, 125
			c.Include(0, 0)
			c.Include(h.seconds(len(h.events)), 104)
			c.Y.Tick.Marker = plot.ConstantTicks{{Value: 0, Label: "0"}, {Value: 50, Label: "50"}, {Value: 100, Label: "100"}}
			charts = append(charts, drawing{c})
		}
		line := chart.Line(int(r.form))
		if r.form == shotWindow {
			line.Width = 0.6
		}
		c.Legend.Add([...]string{battery: "battery", shotWindow: "shots"}[r.form], chart.LineKey(line))
		c.Add(chart.Layer(func(page draw.Canvas, at func(x, y float64) vg.Point) {
			var points []vg.Point
			for slot, share := range r.lowest {
				if slot == 0 || slot == len(r.lowest)-1 || r.lowest[slot-1] != share || r.lowest[slot+1] != share {
					points = append(points, at(h.seconds(slot), 100*share))
				}
			}
			page.StrokeLines(line, points)
		}))
	}
	return charts
}

// timeline returns a row for each asset and each kind of event, or nil if there are none.
func (h *history) timeline() *drawing {
	var names []string
	for _, l := range h.lanes {
		names = append(names, l.name)
	}
	happened := slices.Concat(h.events...)
	kinds := slices.DeleteFunc(slices.Clone(markedEvents), func(kind sim.EventKind) bool { return !slices.Contains(happened, kind) })
	for _, kind := range kinds {
		names = append(names, string(kind))
	}
	if len(names) == 0 {
		return nil
	}
	c := rowChart("", "time (s)", names, fullWidth)
	c.Include(0, 0)
	c.Include(h.seconds(len(h.events)), 0)
	bar := func(ink color.Color, width vg.Length) draw.LineStyle { return draw.LineStyle{Color: ink, Width: width} }
	bars := [...]draw.LineStyle{working: bar(chart.Color(0), 9), exhausted: bar(chart.Color(4), 3), disabled: bar(chart.Muted, 6)}
	for s, name := range slices.Backward([]string{working: "at work", exhausted: "exhausted", disabled: "disabled"}) {
		if state(s) != idle && slices.ContainsFunc(h.lanes, func(l *lane) bool { return slices.Contains(l.states, state(s)) }) {
			c.Legend.Add(name, chart.LineKey(bars[s]))
		}
	}
	c.Add(chart.Layer(func(page draw.Canvas, at func(x, y float64) vg.Point) {
		for row, l := range h.lanes {
			for from, to := 0, 0; from < len(l.states); from = to {
				for to < len(l.states) && l.states[to] == l.states[from] {
					to++
				}
				if s := l.states[from]; s != idle {
					page.StrokeLines(bars[s], []vg.Point{at(h.seconds(from), rowY(row)), at(h.seconds(to), rowY(row))})
				}
			}
		}
		for slot, inSlot := range h.events {
			for _, kind := range inSlot {
				mark := chart.Marker(slices.Index(markedEvents, kind))
				page.DrawGlyph(mark, at(h.seconds(slot), rowY(len(h.lanes)+slices.Index(kinds, kind))))
			}
		}
	}))
	return &drawing{c}
}

// rowChart returns a chart with a named row for each name, from the top down.
func rowChart(title, xLabel string, names []string, width vg.Length) *chart.Chart {
	c := chart.New(title, xLabel, "")
	c.Width, c.Height = width, vg.Length(66+16*len(names))
	var ticks plot.ConstantTicks
	for row, name := range names {
		ticks = append(ticks, plot.Tick{Value: rowY(row), Label: shorten(name)})
	}
	c.Y.Tick.Marker, c.Y.Min, c.Y.Max = ticks, rowY(len(names)-1)-0.6, 0.6
	return c
}

func rowY(row int) float64 { return -float64(row) }
