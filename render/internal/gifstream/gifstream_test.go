package gifstream

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/gif"
	"slices"
	"testing"
)

var blackAndWhite = []color.NRGBA{{A: 255}, {R: 255, G: 255, B: 255, A: 255}}

func TestFramesStoreOnlyWhatChanged(t *testing.T) {
	first, second := []uint8{0, 0, 0, 0, 0, 0, 0, 0}, []uint8{0, 0, 0, 0, 0, 1, 0, 1}
	var file bytes.Buffer
	w := NewWriter(&file, 4, 2, blackAndWhite, 30)
	if err := errors.Join(w.Add(first), w.Add(second), w.Add(second), w.End(50)); err != nil {
		t.Fatal(err)
	}
	got, err := gif.DecodeAll(&file)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(got.Delay, []int{3, 4, 50}) {
		t.Errorf("the delays are %v", got.Delay)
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
	if got := NewQuantizer(blackAndWhite).AppendIndexes(nil, picture); !bytes.Equal(got, []uint8{1, 0, 1}) {
		t.Errorf("got %v", got)
	}
}
