// Package yuv turns pictures into the raw frames of a video: planar 4:2:0 in the limited range,
// with the BT.709 matrix. It is quick on flat colors, which fill most of a scene.
package yuv

import (
	"encoding/binary"
	"image"
	"slices"
)

// Even returns a side of the frame for that side of a picture. 4:2:0 stores color for squares of
// four pixels, so an odd picture's last row or column is repeated.
func Even(side int) int { return side + side%2 }

// Append appends the frame for an opaque picture that starts at the origin.
func Append(buffer []byte, picture *image.RGBA) []byte {
	columns, rows := picture.Rect.Dx(), picture.Rect.Dy()
	width, area := Even(columns), Even(columns)*Even(rows)
	start := len(buffer)
	buffer = slices.Grow(buffer, area*3/2)[:start+area*3/2]
	lumas, blues, reds := buffer[start:], buffer[start+area:], buffer[start+area*5/4:]
	var lastAbove, lastBelow uint64
	var last square
	for y, i := 0, 0; y < rows; y += 2 {
		top, bottom := picture.Pix[y*picture.Stride:][:4*columns], picture.Pix[min(y+1, rows-1)*picture.Stride:][:4*columns]
		topLumas, bottomLumas := lumas[y*width:], lumas[(y+1)*width:]
		for x := 0; x < columns; x, i = x+2, i+1 {
			if above, below := pair(top[4*x:]), pair(bottom[4*x:]); above != lastAbove || below != lastBelow {
				last, lastAbove, lastBelow = convert(above, below), above, below
			}
			*(*[2]uint8)(topLumas[x:]), *(*[2]uint8)(bottomLumas[x:]) = [2]uint8(last.lumas[:2]), [2]uint8(last.lumas[2:])
			blues[i], reds[i] = last.blue, last.red
		}
	}
	return buffer
}

// pair returns the first two pixels of a row, or its only one twice.
func pair(row []uint8) uint64 {
	if len(row) >= 8 {
		return binary.LittleEndian.Uint64(row)
	}
	return uint64(binary.LittleEndian.Uint32(row)) * (1<<32 + 1)
}

// square is four pixels, row by row.
type square struct {
	lumas     [4]uint8
	blue, red uint8
}

// convert weighs in units of 1/65536.
func convert(above, below uint64) (s square) {
	var red, green, blue int
	for i, pixel := range [4]uint64{above, above >> 32, below, below >> 32} {
		r, g, b := int(uint8(pixel)), int(uint8(pixel>>8)), int(uint8(pixel>>16))
		s.lumas[i] = uint8(16 + (11966*r+40254*g+4064*b+1<<15)>>16)
		red, green, blue = red+r, green+g, blue+b
	}
	s.blue = uint8(128 + (-6596*red-22188*green+28784*blue+1<<17)>>18)
	s.red = uint8(128 + (28784*red-26145*green-2639*blue+1<<17)>>18)
	return s
}
