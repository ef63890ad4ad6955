package planner

import (
	"math"

	"example.com/parry/planner/asp"
	"example.com/parry/sim"
)

// sliver is the width, in metres, below which unswept ground is not worth a flight.
const sliver = 0.5

// box is a rectangle in an area's own frame.
type box struct{ left, bottom, right, top float64 }

// remainder returns rectangles that cover what is left of an area after the given strips.
func remainder(area sim.Area, strips []sim.Strip) []asp.Area {
	left := []box{{right: area.Width, top: area.Height}}
	for _, strip := range strips {
		from, to := strip.From.Sub(area.At), strip.To.Sub(area.At)
		cut := box{min(from.X, to.X), min(from.Y, to.Y), max(from.X, to.X), max(from.Y, to.Y)}
		alongX := math.Abs(from.X-to.X) > math.Abs(from.Y-to.Y)
		if half := strip.Spacing / 2; alongX {
			cut.bottom, cut.top = cut.bottom-half, cut.top+half
		} else {
			cut.left, cut.right = cut.left-half, cut.right+half
		}
		var next []box
		for _, b := range left {
			next = append(next, b.without(cut, alongX)...)
		}
		left = next
	}
	var pieces []asp.Area
	for _, b := range left {
		pieces = append(pieces, asp.Area{
			X: area.At.X + b.left, Y: area.At.Y + b.bottom, Width: b.right - b.left, Height: b.top - b.bottom,
			MinProbability: area.MinProbability,
		})
	}
	return pieces
}

// without splits what is left of b after a cut. The pieces beside the strip keep their full length.
func (b box) without(cut box, alongX bool) []box {
	cut = box{max(b.left, cut.left), max(b.bottom, cut.bottom), min(b.right, cut.right), min(b.top, cut.top)}
	if cut.right-cut.left < 1e-6 || cut.top-cut.bottom < 1e-6 {
		return []box{b}
	}
	around := []box{
		{b.left, b.bottom, cut.left, b.top}, {cut.right, b.bottom, b.right, b.top},
		{cut.left, b.bottom, cut.right, cut.bottom}, {cut.left, cut.top, cut.right, b.top},
	}
	if alongX {
		around = []box{
			{b.left, b.bottom, b.right, cut.bottom}, {b.left, cut.top, b.right, b.top},
			{b.left, cut.bottom, cut.left, cut.top}, {cut.right, cut.bottom, b.right, cut.top},
		}
	}
	var pieces []box
	for _, piece := range around {
		if piece.right-piece.left > sliver && piece.top-piece.bottom > sliver {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}
