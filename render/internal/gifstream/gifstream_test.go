package gifstream

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"testing"
)

var blackAndWhite = []color.NRGBA{{A: 255}, {R: 255, G: 255, B: 255, A: 255}}

func TestFramesStoreOnlyWhatChanged(t *testing.T) {
	first, second := []uint8{0, 0, 0, 0, 0, 0, 0, 0}, []uint8{0, 0, 0, 0, 0, 1, 0, 1}
	file := Header(4, 2, blackAndWhite)
	for _, pair := range [][2][]uint8{{nil, first}, {first, second}, {second, second}} {
		frame, err := Frame(pair[0], pair[1], 4, 5)
		if err != nil {
			t.Fatal(err)
		}
		file = append(file, frame...)
	}
	got, err := gif.DecodeAll(bytes.NewReader(append(file, Trailer...)))
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range [][]uint8{first, {1, unchanged, 1}, {unchanged}} {
		if !bytes.Equal(got.Image[i].Pix, want) {
			t.Errorf("frame %d holds %v, want %v", i, got.Image[i].Pix, want)
		}
	}
	if box := got.Image[1].Rect; box != image.Rect(1, 1, 4, 2) {
		t.Errorf("the change lies at %v", box)
	}
}

func TestQuantizerPicksTheNearestColor(t *testing.T) {
	picture := &image.RGBA{Pix: []uint8{200, 200, 200, 255, 90, 90, 90, 255, 200, 200, 200, 255}}
	if got := NewQuantizer(blackAndWhite).Indexes(picture); !bytes.Equal(got, []uint8{1, 0, 1}) {
		t.Errorf("got %v", got)
	}
}
