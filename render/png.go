package render

import (
	"context"
	"image/png"
	"io"

	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

func (j *job) writePNG(ctx context.Context, w io.Writer) error {
	moment, err := j.still(ctx)
	if err != nil {
		return err
	}
	return png.Encode(w, j.newPainter().Paint(j.stage.Build(moment)))
}

// still returns the moment that At names, or else the first of the busiest.
func (j *job) still(ctx context.Context) (scene.Moment, error) {
	first, last := j.span()
	if j.At != nil {
		last = first
	}
	var best scene.Moment
	err := j.play(ctx, first, last, func(moment scene.Moment) error {
		if best == nil || activity(moment.Now()) > activity(best.Now()) {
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
