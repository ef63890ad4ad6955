// Package gifstream encodes a looping GIF89a animation piece by piece, where image/gif needs all
// frames in memory. A file is a Header, any number of Frames, and the Trailer.
package gifstream

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"image/color"
	"slices"
)

// Trailer ends a file.
const Trailer = ";"

// unchanged is the transparent index, through which the frame before shows.
const unchanged = 255

// Header begins a file with a palette of at most 255 colors.
func Header(width, height int, palette []color.NRGBA) []byte {
	const globalTableOf256 = 0xf7
	out := append(appendWords([]byte("GIF89a"), width, height), globalTableOf256, 0, 0)
	var table [3 * 256]byte
	for i, c := range palette {
		copy(table[3*i:], []byte{c.R, c.G, c.B})
	}
	return append(append(out, table[:]...), "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"...)
}

// Frame encodes a picture's indexes, to be shown for a delay in hundredths of a second. Only the
// pixels that differ from those before are stored; before is nil for the first frame.
func Frame(before, now []uint8, width, delay int) ([]byte, error) {
	box, pixels := image.Rect(0, 0, width, len(now)/width), now
	if before != nil {
		box, pixels = changes(before, now, width)
	}
	var packed bytes.Buffer
	packer := lzw.NewWriter(&packed, lzw.LSB, 8)
	if _, err := packer.Write(pixels); err != nil {
		return nil, err
	}
	if err := packer.Close(); err != nil {
		return nil, err
	}
	const keepAndTransparent = 1<<2 | 1
	out := append(appendWords([]byte{0x21, 0xf9, 4, keepAndTransparent}, delay), unchanged, 0, 0x2c)
	out = append(appendWords(out, box.Min.X, box.Min.Y, box.Dx(), box.Dy()), 0, 8)
	for block := range slices.Chunk(packed.Bytes(), 255) {
		out = append(append(out, byte(len(block))), block...)
	}
	return append(out, 0), nil
}

// changes returns the least box around the changed pixels, never empty, and its content.
func changes(before, now []uint8, width int) (image.Rectangle, []uint8) {
	const run = 32
	var box image.Rectangle
	pixels := bytes.Repeat([]byte{unchanged}, len(now))
	for start := 0; start < len(now); start += run {
		end := min(start+run, len(now))
		if bytes.Equal(before[start:end], now[start:end]) {
			continue
		}
		for i := start; i < end; i++ {
			if before[i] != now[i] {
				pixels[i] = now[i]
				box = box.Union(image.Rect(i%width, i/width, i%width+1, i/width+1))
			}
		}
	}
	if box.Empty() {
		box = image.Rect(0, 0, 1, 1)
	}
	cropped := pixels[:0]
	for y := box.Min.Y; y < box.Max.Y; y++ {
		cropped = append(cropped, pixels[y*width+box.Min.X:y*width+box.Max.X]...)
	}
	return box, cropped
}

func appendWords(out []byte, words ...int) []byte {
	for _, word := range words {
		out = binary.LittleEndian.AppendUint16(out, uint16(word))
	}
	return out
}
