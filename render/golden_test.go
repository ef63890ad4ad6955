package render

import (
	"bytes"
	"flag"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"example.com/parry/scenarios"
)

var update = flag.Bool("update", false, "draw the golden images in testdata anew")

func decodePNG(t *testing.T, data []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(data))
	must(t, err)
	return picture
}

// mismatch returns the share of 8x8 blocks whose mean colors differ visibly. Smoothing of edges and
// shifts by part of a pixel stay below that; a missing or moved symbol does not.
func mismatch(a, b image.Image) float64 {
	const side, visible = 8, 20 * 257
	if a.Bounds() != b.Bounds() {
		return 1
	}
	columns, rows := a.Bounds().Dx()/side, a.Bounds().Dy()/side
	differing := 0
	for block := range columns * rows {
		var red, green, blue int
		for i := range side * side {
			x, y := block%columns*side+i%side, block/columns*side+i/side
			r1, g1, b1, _ := a.At(x, y).RGBA()
			r2, g2, b2, _ := b.At(x, y).RGBA()
			red, green, blue = red+int(r1)-int(r2), green+int(g1)-int(g2), blue+int(b1)-int(b2)
		}
		if max(red, -red, green, -green, blue, -blue) > visible*side*side {
			differing++
		}
	}
	return float64(differing) / float64(columns*rows)
}

func TestPicturesLookLikeTheGoldenOnes(t *testing.T) {
	at := new(scenarios.Seconds(1.25))
	for name, opt := range map[string]Options{
		"full.png":  {At: at},
		"zoom.png":  {At: at, View: "map", Theme: "light", Zoom: 1.5, Layers: "-grid"},
		"sheet.png": {Sheet: []scenarios.Seconds{2, 0.5, 1.25}, View: "map", Theme: "print"},
	} {
		opt.Width, opt.Height = 800, 448
		got, path := exported(t, name, opt), filepath.Join("testdata", name)
		if *update {
			must(t, os.WriteFile(path, got, 0o666))
		}
		want, err := os.ReadFile(path)
		must(t, err)
		if share := mismatch(decodePNG(t, got), decodePNG(t, want)); share > 0.002 {
			t.Errorf("%s: %.1f%% differs; if that is meant, run 'go test ./render -update' and look at it", path, 100*share)
		}
	}
}
