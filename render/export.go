// Package render draws runs to files, without a display. Package window shows the same pictures live.
package render

import (
	"context"
	"io"
	"path/filepath"
	"strings"

	"example.com/parry/internal/atomicfile"
	"example.com/parry/render/internal/pdf"
	"example.com/parry/render/internal/scene"
	"example.com/parry/render/internal/svg"
	"example.com/parry/sim"
)

// pictureWriter writes scenes, painted in order, as one file.
type pictureWriter func(w io.Writer, width, height int, scenes ...scene.Scene) error

// The writer for each file extension.
var (
	pictures   = map[string]pictureWriter{".png": writePNG, ".svg": svg.Write, ".pdf": pdf.Write}
	animations = map[string]func(*job, context.Context, io.Writer) error{".gif": (*job).writeGIF, ".mp4": (*job).writeMP4}
)

// Export draws a run to a file whose extension sets the format: .png, .svg or .pdf for a still or a
// contact sheet, and .gif or .mp4 for an animation. MP4 needs the program ffmpeg. A picture's name
// with a number's place in it, as in "frames/f%04d.png", gives a file for each frame of an
// animation, counted from 1.
//
// The output appears whole or not at all. Bad options, and those that the format has no use for,
// are reported before src is read.
func Export(ctx context.Context, src sim.Source, path string, opt Options) error {
	j, err := newJob(src, path, opt)
	if err != nil {
		return err
	}
	if numbered(path) {
		return j.writeSequence(ctx, path)
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		if write, ok := animations[j.format]; ok {
			return write(j, ctx, w)
		}
		if len(j.Sheet) > 0 {
			return j.writeSheet(ctx, w)
		}
		return j.writeStill(ctx, w)
	})
}

func formatOf(path string) string { return strings.ToLower(filepath.Ext(path)) }
