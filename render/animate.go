package render

import (
	"context"
	"math"
	"runtime"

	"golang.org/x/sync/errgroup"

	"example.com/parry/render/internal/scene"
)

// busyPixels bounds the pixels that are being painted at once, and with them the memory.
const busyPixels = 32 << 20

// drawer appends a scene, over the backdrop and in some encoding, to a buffer. It is for one goroutine.
type drawer func(s scene.Scene, buffer []byte) ([]byte, error)

// cel is one frame of an animation on its way through the workers.
type cel struct {
	moment scene.Moment
	drawn  chan []byte
}

// animate is a pipeline: one goroutine reads the run, one per core draws, and one hands the frames
// to write, in order. The bounded queues between them keep memory independent of the run's length.
// A frame's bytes are reused once write returns.
func (j *job) animate(ctx context.Context, newDrawer func() drawer, write func(frame []byte) error) error {
	workers := max(1, min(runtime.GOMAXPROCS(0), busyPixels/(j.Width*j.Height)))
	toDraw, toWrite, spare := make(chan cel), make(chan cel, workers), make(chan []byte, workers+2)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(toDraw)
		defer close(toWrite)
		return j.sample(ctx, func(moment scene.Moment) error {
			c := cel{moment, make(chan []byte, 1)}
			for _, queue := range []chan cel{toWrite, toDraw} {
				select {
				case queue <- c:
				case <-ctx.Done():
					return ctx.Err()
				}
			}
			return nil
		})
	})
	for range workers {
		group.Go(func() error { return j.drawCels(toDraw, newDrawer(), spare) })
	}
	group.Go(func() error {
		for c := range toWrite {
			select {
			case frame := <-c.drawn:
				if err := write(frame); err != nil {
					return err
				}
				// There is room: only the cels in toWrite and this one ever hold a buffer.
				spare <- frame
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		return nil
	})
	return group.Wait()
}

func (j *job) drawCels(cels <-chan cel, draw drawer, spare <-chan []byte) error {
	for c := range cels {
		var buffer []byte
		select {
		case buffer = <-spare:
		default:
		}
		frame, err := draw(j.stage.Build(c.moment), buffer[:0])
		if err != nil {
			return err
		}
		c.drawn <- frame
	}
	return nil
}

// sample visits the moments of an animation: From, each step after it, and To or the run's end if
// that comes first. Those between two ticks are blends.
func (j *job) sample(ctx context.Context, visit func(scene.Moment) error) error {
	// Times are in ticks. One within slack of a whole tick counts as that tick.
	const slack = 1e-9
	scenario := j.src.Header().Scenario
	from, to := float64(*j.From/scenario.Tick), float64(*j.To/scenario.Tick)
	step, steps := j.Speed/j.FPS/float64(scenario.Tick), 0.0
	var before scene.Moment
	ended := false
	err := j.play(ctx, int(math.Floor(from+slack)), scenario.Ticks(*j.To), func(moment scene.Moment) error {
		for before.Frames != nil && !ended {
			at := from + steps*step
			if at > to-slack {
				at = to
			}
			if at > float64(moment.Now().Tick)-slack {
				break
			}
			steps, ended = steps+1, at == to
			before.Next, before.Blend = moment.Now(), max(0, at-float64(before.Now().Tick))
			if err := visit(before); err != nil {
				return err
			}
		}
		before = moment
		return nil
	})
	if err != nil || ended {
		return err
	}
	return visit(before)
}
