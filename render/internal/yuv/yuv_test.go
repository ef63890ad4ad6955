package yuv

import (
	"bytes"
	"image"
	"testing"
)

func TestAnOddPictureRepeatsItsEdge(t *testing.T) {
	blackWhiteRed := &image.RGBA{Pix: []uint8{0, 0, 0, 255, 255, 255, 255, 255, 255, 0, 0, 255}, Stride: 12, Rect: image.Rect(0, 0, 3, 1)}
	want := []uint8{16, 235, 63, 63, 16, 235, 63, 63, 128, 102, 128, 240}
	if got := Append(nil, blackWhiteRed); !bytes.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
