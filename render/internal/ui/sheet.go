package ui

import (
	"image/color"
	"math"
	"strings"

	"example.com/parry/render/internal/scene"
)

// sheet collects the drawing of the controls together with the places that answer a click, so that
// the two cannot disagree.
type sheet struct {
	scene scene.Scene
	spots []spot
	theme scene.Theme
	// unit is the pixels to a pixel of a window of the usual size.
	unit float64
}

// spot is a place to click. Later spots lie over earlier ones.
type spot struct {
	box   scene.Box
	click func()
}

func (s *sheet) add(p scene.Primitive)            { s.scene = append(s.scene, p) }
func (s *sheet) spot(box scene.Box, click func()) { s.spots = append(s.spots, spot{box, click}) }
func (s *sheet) font(size float64) scene.Font     { return scene.Font{Size: size * s.unit} }
func (s *sheet) bold(size float64) scene.Font     { return scene.Font{Size: size * s.unit, Bold: true} }

// at returns a point some units from the top left of a box.
func (s *sheet) at(box scene.Box, right, down float64) scene.Point {
	return scene.Point{X: box.Left + right*s.unit, Y: box.Top + down*s.unit}
}

func (s *sheet) rect(b scene.Box, ink color.NRGBA) {
	s.add(scene.Rect{Box: scene.Box{Left: math.Round(b.Left), Top: math.Round(b.Top), Right: math.Round(b.Right), Bottom: math.Round(b.Bottom)}, Color: ink})
}

// card fills a box and gives it a border.
func (s *sheet) card(b scene.Box, border color.NRGBA) {
	s.rect(b, border)
	by := max(1, math.Round(s.unit))
	s.rect(scene.Box{Left: b.Left + by, Top: b.Top + by, Right: b.Right - by, Bottom: b.Bottom - by}, s.theme.Panel)
}

// polygon fills a convex shape, given as pairs of x and y in units from a point.
func (s *sheet) polygon(origin scene.Point, ink color.NRGBA, xy ...float64) {
	points := make([]scene.Point, len(xy)/2)
	for i := range points {
		points[i] = origin.Add(scene.Point{X: xy[2*i], Y: xy[2*i+1]}.Scale(s.unit))
	}
	s.add(scene.Polygon{Points: points, Color: ink})
}

// text writes a line from a point at its middle height, cut off at the right limit, and returns where it ends.
func (s *sheet) text(at scene.Point, limit float64, words string, font scene.Font, ink color.NRGBA) float64 {
	words = font.Fit(words, limit-at.X)
	s.add(scene.Text{At: scene.Point{X: math.Round(at.X), Y: math.Round(at.Y + 0.36*font.Size)}, Words: words, Font: font, Color: ink})
	return at.X + font.Width(words)
}

// cut makes words one line, and splits off what does not fit the room: at a space if there is one,
// and never before the first letter.
func cut(words string, font scene.Font, room float64) (line, rest string) {
	words = strings.Join(strings.Fields(words), " ")
	for i, letter := range words {
		if room -= font.Width(string(letter)); room < 0 && i > 0 {
			if space := strings.LastIndexByte(words[:i], ' '); space > i/2 {
				i = space
			}
			return words[:i], words[i:]
		}
	}
	return words, ""
}

func tint(ink color.NRGBA, opacity float64) color.NRGBA {
	ink.A = uint8(255 * opacity)
	return ink
}

func sized(left, top, width, height float64) scene.Box {
	return scene.Box{Left: left, Top: top, Right: left + width, Bottom: top + height}
}

func middle(b scene.Box) scene.Point {
	return scene.Point{X: (b.Left + b.Right) / 2, Y: (b.Top + b.Bottom) / 2}
}

func inside(b scene.Box, p scene.Point) bool {
	return b.Left <= p.X && p.X < b.Right && b.Top <= p.Y && p.Y < b.Bottom
}
