package render

import (
	"context"
	"io"

	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

func (j *job) writeStill(ctx context.Context, w io.Writer) error {
	moment, err := j.still(ctx)
	if err != nil {
		return err
	}
	return pictures[j.format](w, j.Width, j.Height, j.stage.Backdrop(), j.stage.Build(moment))
}

// still returns the moment that At names, or else the first of the busiest.
func (j *job) still(ctx context.Context) (scene.Moment, error) {
	scenario := j.src.Header().Scenario
	first, last := 0, scenario.Ticks(scenario.Duration)
	if j.At != nil {
		first = scenario.Ticks(*j.At)
		last = first
	}
	var best scene.Moment
	err := j.play(ctx, first, last, func(moment scene.Moment) error {
		if best.Frames == nil || activity(moment.Now()) > activity(best.Now()) {
			best = moment
		}
		return nil
	})
	return best, err
}

// activity weighs how much a frame has to show. The defense at work counts for more than threats.
func activity(frame *sim.Frame) int {
	total := len(frame.Threats) + 4*len(frame.Flights)
	for _, laser := range frame.Lasers {
		if laser.Beam != nil {
			total += 4
		}
	}
	for _, area := range frame.Areas {
		total += min(len(area.Swept), 3)
	}
	return total
}
