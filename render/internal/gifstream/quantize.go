package gifstream

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"slices"
)

// Quantizer maps pixels to the nearest color of a palette, without dithering, so that what stands
// still keeps its indexes from frame to frame. It is for one goroutine.
type Quantizer struct {
	palette []color.NRGBA
	// seen is a direct-mapped cache of exact colors.
	seen [1 << 16]struct {
		pixel uint32
		index uint8
	}
}

// NewQuantizer returns a quantizer to a palette of at most 255 colors.
func NewQuantizer(palette []color.NRGBA) *Quantizer { return &Quantizer{palette: palette} }

// AppendIndexes appends the palette index of each pixel of an opaque image, row by row.
func (q *Quantizer) AppendIndexes(buffer []uint8, picture *image.RGBA) []uint8 {
	start, pixels := len(buffer), picture.Pix
	buffer = slices.Grow(buffer, len(pixels)/4)[:start+len(pixels)/4]
	indexes := buffer[start:]
	var last uint32
	var index uint8
	for i := range indexes {
		if pixel := binary.LittleEndian.Uint32(pixels[4*i : 4*i+4]); pixel != last {
			entry := &q.seen[pixel*0x9e3779b1>>16]
			if entry.pixel != pixel {
				entry.pixel, entry.index = pixel, q.nearest(uint8(pixel), uint8(pixel>>8), uint8(pixel>>16))
			}
			last, index = pixel, entry.index
		}
		indexes[i] = index
	}
	return buffer
}

func (q *Quantizer) nearest(red, green, blue uint8) uint8 {
	best, least := 0, math.MaxInt
	for i, c := range q.palette {
		r, g, b := int(c.R)-int(red), int(c.G)-int(green), int(c.B)-int(blue)
		if distance := 3*r*r + 4*g*g + 2*b*b; distance < least {
			best, least = i, distance
		}
	}
	return uint8(best)
}
