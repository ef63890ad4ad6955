package quickpng

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math/rand/v2"
	"reflect"
	"testing"
)

func TestPicturesDecodeUnchanged(t *testing.T) {
	var encoder Encoder
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []image.Point{{1, 1}, {33, 7}, {4, 50}} {
		want := image.NewRGBA(image.Rectangle{Max: size})
		for i := range size.X * size.Y {
			want.SetRGBA(i%size.X, i/size.X, color.RGBA{uint8(200 * random.IntN(2)), uint8(90 * random.IntN(2)), uint8(random.IntN(2)), 255})
		}
		file, err := encoder.Append(nil, want)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := png.Decode(bytes.NewReader(file)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%v: the picture changed; error %v", size, err)
		}
	}
}
