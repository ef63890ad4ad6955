package render

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"

	"example.com/parry/render/internal/scene"
)

// The gap around each cell of a contact sheet, and the caption above it, where a cell has the
// scene's design size.
const sheetGap, sheetCaption = 16, 44

// grid is the layout of a contact sheet, in pixels. Cells fill it row by row.
type grid struct {
	columns int
	// width and height are those of a cell's picture.
	width, height int
	gap, caption  int
}

// designSize returns the size of a sheet whose cells have the design size.
func designSize(count, columns int) (width, height float64) {
	rows := (count + columns - 1) / columns
	return float64(columns*(scene.DesignWidth+sheetGap) + sheetGap), float64(rows*(scene.DesignHeight+sheetCaption) + sheetGap)
}

// sheetSize returns the default size: up to three moments in a row, and more in a square.
func sheetSize(count int) (width, height int) {
	columns := count
	if count > 3 {
		columns = int(math.Ceil(math.Sqrt(float64(count))))
	}
	w, h := designSize(count, columns)
	scale := min(1, maxSide/max(w, h))
	return int(w * scale), int(h * scale)
}

// newGrid picks the number of columns that draws the cells largest.
func newGrid(count, width, height int) grid {
	var g grid
	var best float64
	for columns := 1; columns <= count; columns++ {
		w, h := designSize(count, columns)
		if scale := min(float64(width)/w, float64(height)/h); scale > best {
			best, g.columns = scale, columns
		}
	}
	g.gap, g.caption = int(math.Round(sheetGap*best)), int(math.Ceil(sheetCaption*best))
	rows := (count + g.columns - 1) / g.columns
	g.width, g.height = (width-g.gap)/g.columns-g.gap, (height-g.gap)/rows-g.caption
	return g
}

// corner returns the top left of a cell's picture.
func (g grid) corner(cell int) scene.Point {
	return scene.Point{X: float64(g.gap + cell%g.columns*(g.width+g.gap)), Y: float64(g.caption + cell/g.columns*(g.height+g.caption))}
}

// writeSheet draws the moments of Sheet in the order given, each under its time.
func (j *job) writeSheet(ctx context.Context, w io.Writer) error {
	scenario := j.src.Header().Scenario
	cells, last := make([]scene.Scene, len(j.Sheet)), scenario.Ticks(slices.Max(j.Sheet))
	err := j.play(ctx, 0, last, func(moment scene.Moment) error {
		for i, at := range j.Sheet {
			if tick := moment.Now().Tick; tick == scenario.Ticks(at) {
				cells[i] = shifted(j.cell(moment, float64(tick)*float64(scenario.Tick)), j.grid.corner(i))
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if slices.ContainsFunc(cells, func(cell scene.Scene) bool { return cell == nil }) {
		return j.endsBefore(last)
	}
	paper := scene.Scene{scene.Rect{Box: scene.Box{Right: float64(j.Width), Bottom: float64(j.Height)}, Color: j.theme.Ground}}
	return pictures[j.format](w, j.Width, j.Height, slices.Insert(cells, 0, paper)...)
}

// cell returns a picture with its frame and its caption, which lies above the origin.
func (j *job) cell(moment scene.Moment, seconds float64) scene.Scene {
	room := float64(j.grid.caption)
	border := scene.Box{Left: -1, Top: -1, Right: float64(j.grid.width + 1), Bottom: float64(j.grid.height + 1)}
	caption := scene.Text{
		At: scene.Point{Y: -math.Round(room / 5)}, Words: fmt.Sprintf("%.6g s", seconds),
		Font: scene.Font{Size: room * 0.55, Bold: true}, Color: j.theme.Text,
	}
	return slices.Concat(scene.Scene{scene.Rect{Box: border, Color: j.theme.Rule}, caption}, j.stage.Backdrop(), j.stage.Build(moment))
}

// shifted returns a copy of a scene, moved by an offset.
func shifted(s scene.Scene, by scene.Point) scene.Scene {
	move := func(points []scene.Point) []scene.Point {
		moved := make([]scene.Point, len(points))
		for i, p := range points {
			moved[i] = p.Add(by)
		}
		return moved
	}
	s = slices.Clone(s)
	for i, primitive := range s {
		switch shape := primitive.(type) {
		case scene.Polyline:
			shape.Points = move(shape.Points)
			s[i] = shape
		case scene.Polygon:
			shape.Points = move(shape.Points)
			s[i] = shape
		case scene.Circle:
			shape.Center = shape.Center.Add(by)
			s[i] = shape
		case scene.Rect:
			shape.Box = scene.Box{Left: shape.Left + by.X, Top: shape.Top + by.Y, Right: shape.Right + by.X, Bottom: shape.Bottom + by.Y}
			s[i] = shape
		case scene.Text:
			shape.At = shape.At.Add(by)
			s[i] = shape
		}
	}
	return s
}
