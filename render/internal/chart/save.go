package chart

import (
	"fmt"
	"image/color"
	"image/png"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"example.com/parry/internal/atomicfile"
	"example.com/parry/internal/input"
)

var formats = map[string]func(*Chart, io.Writer) error{
	".png": func(c *Chart, w io.Writer) error {
		page := vgimg.NewWith(vgimg.UseWH(c.Width, c.Height), vgimg.UseDPI(180))
		if err := c.paint(page); err != nil {
			return err
		}
		return (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(w, page.Image())
	},
	".svg": func(c *Chart, w io.Writer) error {
		return c.write(w, vgsvg.NewWith(vgsvg.UseWH(c.Width, c.Height), vgsvg.EmbedFonts(true)))
	},
	".pdf": func(c *Chart, w io.Writer) error { return c.write(w, vgpdf.New(c.Width, c.Height)) },
}

// CheckFormat refuses a path whose extension names no format that Save writes.
func CheckFormat(path string) error {
	if formats[strings.ToLower(filepath.Ext(path))] == nil {
		return input.Errorf("cannot plot to %s: the name must end in .png, .svg or .pdf", path)
	}
	return nil
}

// Save writes the chart atomically, as PNG, SVG or PDF according to the path's extension.
func (c *Chart) Save(path string) error {
	if err := CheckFormat(path); err != nil {
		return err
	}
	format := formats[strings.ToLower(filepath.Ext(path))]
	return atomicfile.Write(path, func(w io.Writer) error { return format(c, w) })
}

// InlineSVG returns the chart as an svg element for an HTML page. To stay small it does not
// embed the Go font, and falls back on the browser's sans-serif.
func (c *Chart) InlineSVG() (string, error) {
	var file strings.Builder
	if err := c.write(&file, vgsvg.New(c.Width, c.Height)); err != nil {
		return "", err
	}
	_, element, _ := strings.Cut(file.String(), "<svg")
	return "<svg" + strings.ReplaceAll(element, "font-family:Go;", "font-family:Go,sans-serif;"), nil
}

func (c *Chart) write(w io.Writer, page vg.CanvasWriterTo) error {
	if err := c.paint(page); err != nil {
		return err
	}
	_, err := page.WriteTo(w)
	return err
}

// paint draws a copy of the plot, so that a chart can be saved more than once.
func (c *Chart) paint(page vg.CanvasSizer) error {
	const margin = 8
	p, whole := *c.Plot, draw.New(page)
	whole.SetColor(color.White)
	whole.Fill(whole.Path())
	area := draw.Crop(whole, margin, -margin, margin, -margin)
	legend, legendWidth := p.Legend, p.Legend.Rectangle(area).Size().X
	p.Legend = plot.NewLegend()
	if legendWidth > 0 {
		area = draw.Crop(area, 0, -legendWidth-margin, 0, 0)
	}
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		// The search for round ticks needs a range that floating point can divide.
		if span := axis.Max - axis.Min; span >= 0 {
			if least := max(1e-9*math.Abs(axis.Max), 1e-9); span < least {
				axis.Min, axis.Max = axis.Min-least, axis.Max+least
			}
		}
		if math.IsNaN(axis.Max-axis.Min) || math.IsInf(axis.Max-axis.Min, 1) {
			return fmt.Errorf("cannot plot values from %g to %g", axis.Min, axis.Max)
		}
	}
	if c.EqualAxes {
		equalize(&p, area)
		p.X.Tick.Marker, p.Y.Tick.Marker = innerTicks(p.X), innerTicks(p.Y)
		equalize(&p, area) // The labels now keep their room, so this pass settles it.
	}
	p.Draw(area)
	strip := p.DataCanvas(area)
	strip.Min.X, strip.Max.X = area.Max.X+margin, whole.Max.X
	legend.Draw(strip)
	return nil
}

// innerTicks fixes an axis's ticks, less those so near an end that their labels would stick out.
func innerTicks(axis plot.Axis) plot.ConstantTicks {
	margin := 0.02 * (axis.Max - axis.Min)
	return slices.DeleteFunc(axis.Tick.Marker.Ticks(axis.Min, axis.Max), func(tick plot.Tick) bool {
		return tick.Value < axis.Min+margin || tick.Value > axis.Max-margin
	})
}

func equalize(p *plot.Plot, area draw.Canvas) {
	size := p.DataCanvas(area).Size()
	scale := max((p.X.Max-p.X.Min)/float64(size.X), (p.Y.Max-p.Y.Min)/float64(size.Y))
	for axis, length := range map[*plot.Axis]vg.Length{&p.X: size.X, &p.Y: size.Y} {
		middle, half := (axis.Min+axis.Max)/2, scale*float64(length)/2
		axis.Min, axis.Max = middle-half, middle+half
	}
}
