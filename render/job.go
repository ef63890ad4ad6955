package render

import (
	"context"
	"errors"
	"io"

	"example.com/parry/internal/input"
	"example.com/parry/render/internal/raster"
	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

// job is one export, with its options checked.
type job struct {
	Options
	src   sim.Source
	theme scene.Theme
	stage *scene.Stage
}

func (j *job) newPainter() *raster.Painter {
	return raster.NewPainter(j.Width, j.Height, j.stage.Backdrop())
}

// span returns the tick that At names, or 0 without it, and the last tick of the run.
func (j *job) span() (first, last int) {
	scenario := j.src.Header().Scenario
	if j.At != nil {
		first = scenario.Ticks(*j.At)
	}
	return first, scenario.Ticks(scenario.Duration)
}

// play reads the run up to the last tick or its end, and visits each moment from the first tick on.
// It fails if there is none to visit.
func (j *job) play(ctx context.Context, first, last int, visit func(scene.Moment) error) error {
	var moment scene.Moment
	header, tick := j.src.Header(), -1
	for tick < last {
		if err := ctx.Err(); err != nil {
			return err
		}
		frame, err := j.src.Next(ctx)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		moment, tick = moment.Then(frame, header), frame.Tick
		if tick >= first {
			if err := visit(moment); err != nil {
				return err
			}
		}
		if j.Progress != nil {
			j.Progress(tick+1, last+1)
		}
	}
	if tick < first {
		return input.Errorf("the run ends before %gs", float64(first)*float64(header.Scenario.Tick))
	}
	return nil
}
