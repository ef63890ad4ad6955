package render

import (
	"bytes"
	"image/png"
	"io"
	"slices"

	"example.com/parry/render/internal/raster"
	"example.com/parry/render/internal/scene"
)

func writePNG(w io.Writer, width, height int, scenes ...scene.Scene) error {
	return png.Encode(w, raster.Paint(width, height, slices.Concat(scenes...)))
}

// newPNGDrawer trades some size for speed, as a sequence has many files.
func (j *job) newPNGDrawer() drawer {
	painter := j.newPainter()
	encoder := png.Encoder{CompressionLevel: png.BestSpeed, BufferPool: new(pngBuffer)}
	return func(s scene.Scene, buffer []byte) ([]byte, error) {
		file := bytes.NewBuffer(buffer)
		err := encoder.Encode(file, painter.Paint(s))
		return file.Bytes(), err
	}
}

// pngBuffer keeps one encoder's tables from picture to picture.
type pngBuffer struct{ kept *png.EncoderBuffer }

func (b *pngBuffer) Get() *png.EncoderBuffer     { return b.kept }
func (b *pngBuffer) Put(kept *png.EncoderBuffer) { b.kept = kept }
