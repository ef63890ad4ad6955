// Package render draws runs to files, without a display. Package window shows the same pictures live.
package render

import (
	"cmp"
	"context"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"example.com/parry/internal/atomicfile"
	"example.com/parry/internal/input"
	"example.com/parry/render/internal/scene"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// The limits on each side of a picture, in pixels.
const (
	minSide = 64
	maxSide = 8192
)

// Options adjust an export. The zero value is ready to use.
type Options struct {
	// Width and Height are in pixels, from 64 to 8192. They default to 1280 and 720.
	Width, Height int
	// At is the moment of a still, by default the busiest, or where an animation starts.
	At *scenarios.Seconds
	// Progress, if set, is told how many ticks have been read. Calls never overlap.
	Progress func(done, total int)
}

// formats holds the writer for each file extension.
var formats = map[string]func(*job, context.Context, io.Writer) error{
	".png": (*job).writePNG,
	".gif": (*job).writeGIF,
}

// Export draws a run to a file, as a still if path ends in .png and as an animation if it ends in
// .gif. The file appears whole or not at all. Bad options are reported before src is read.
func Export(ctx context.Context, src sim.Source, path string, opt Options) error {
	header := src.Header()
	if header.Scenario == nil {
		return input.Errorf("the source has no scenario")
	}
	opt.Width, opt.Height = cmp.Or(opt.Width, scene.DesignWidth), cmp.Or(opt.Height, scene.DesignHeight)
	faults := opt.check(header.Scenario)
	write, ok := formats[strings.ToLower(filepath.Ext(path))]
	if !ok {
		faults.Addf("output", "cannot export to %q; end the name in %s", path, strings.Join(slices.Sorted(maps.Keys(formats)), " or "))
	}
	if err := faults.Err(); err != nil {
		return err
	}
	theme := scene.Dark()
	j := &job{Options: opt, src: src, theme: theme, stage: scene.NewStage(header, theme, opt.Width, opt.Height)}
	return atomicfile.Write(path, func(w io.Writer) error { return write(j, ctx, w) })
}

func (o Options) check(scenario *scenarios.Scenario) (faults input.Faults) {
	if min(o.Width, o.Height) < minSide || max(o.Width, o.Height) > maxSide {
		faults.Addf("size", "%dx%d is out of range; each side must be from %d to %d pixels", o.Width, o.Height, minSide, maxSide)
	}
	if o.At != nil {
		if within := *o.At >= 0 && *o.At <= scenario.Duration; !within {
			faults.Addf("at", "%gs is outside the run, which lasts from 0s to %gs", *o.At, scenario.Duration)
		}
	}
	return faults
}
