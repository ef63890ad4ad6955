package plot

import (
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/parry/render/internal/chart"
)

// takeLegend removes a chart's legend and returns it, for the caller to draw elsewhere. In its place,
// to the right of the data, it keeps a margin of the given width and the page's height for fill.
func takeLegend(c *chart.Chart, width vg.Length, fill func(margin draw.Canvas)) plot.Legend {
	legend := c.Legend
	c.Legend = plot.NewLegend()
	c.Legend.TextStyle, c.Legend.Left, c.Legend.ThumbnailWidth = legend.TextStyle, true, width
	c.Legend.Add("", chart.Key(func(margin draw.Canvas, _, _ vg.Point) {
		margin.Min.Y, margin.Max.Y = 8, c.Height-8
		fill(margin)
	}))
	return legend
}
