package bench

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"time"

	"example.com/parry/cmd/parry/internal/source"
	"example.com/parry/render"
	"example.com/parry/scenarios"
	"example.com/parry/sim/recording"
)

func exportSuites() []Suite {
	return []Suite{{"export-speed", "frames a second and memory of exports of a recording of outpost", exportSpeed}}
}

// exportSpeed times the same number of frames on one core and on two, and then ten times as many
// over the same stretch of the run, so that all show the same things.
func exportSpeed(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"format", "cores", "frames", "frames/s", "peak MB"}}
	from, to := pick[scenarios.Seconds](c, 30, 0), pick[scenarios.Seconds](c, 45, 1)
	c.Progress("recording outpost")
	recorded, err := recordOutpost(ctx, to)
	if err != nil {
		return table, err
	}
	folder, err := os.MkdirTemp("", "parry-bench-")
	if err != nil {
		return table, err
	}
	defer os.RemoveAll(folder)
	formats := []struct{ name, file string }{{"PNG sequence", "f%04d.png"}, {"GIF", "run.gif"}, {"MP4", "run.mp4"}}
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		formats = formats[:2]
		table.findf("MP4 is left out, as ffmpeg is not installed.")
	}
	opt := render.Options{Width: pick(c, 1280, 128), Height: pick(c, 720, 72), From: &from, To: &to, FPS: 30}
	type trial struct{ cores, frames int }
	for _, format := range formats {
		for _, t := range pick(c, []trial{{1, 50}, {2, 50}, {2, 500}}, []trial{{runtime.GOMAXPROCS(0), 3}}) {
			c.Progress(fmt.Sprintf("%d frames of %s", t.frames, format.name))
			opt.Speed = float64(to-from) * opt.FPS / float64(t.frames-1)
			seconds, peak, err := timeExport(ctx, recorded, filepath.Join(folder, format.file), opt, t.cores)
			if err != nil {
				return table, err
			}
			table.add("%s|%d|%d|%.0f|%.0f", format.name, t.cores, t.frames, float64(t.frames)/seconds, peak)
		}
	}
	table.findf("Frames are %dx%d, from %gs to %gs of the run. Times include reading the recording.", opt.Width, opt.Height, from, to)
	table.findf("Cores and memory are Parry's own: ffmpeg is another process, and may use every core.")
	return table, nil
}

// recordOutpost returns the recording of a run that ends at a time.
func recordOutpost(ctx context.Context, until scenarios.Seconds) ([]byte, error) {
	scenario, err := scenarios.Load("outpost")
	if err != nil {
		return nil, err
	}
	scenario.Duration = until
	run, err := source.Start(scenario, "rolling", 1)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	_, err = recording.Write(ctx, &file, run, nil)
	return file.Bytes(), err
}

func timeExport(ctx context.Context, recorded []byte, path string, opt render.Options, cores int) (seconds, megabytes float64, err error) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
	peak, began := watchMemory(), time.Now()
	src, err := recording.NewReader("outpost", bytes.NewReader(recorded))
	if err == nil {
		err = render.Export(ctx, src, path, opt)
	}
	return time.Since(began).Seconds(), peak(), err
}
