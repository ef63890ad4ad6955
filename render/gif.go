package render

import (
	"context"
	"io"
	"math"
	"runtime"

	"golang.org/x/sync/errgroup"

	"example.com/parry/render/internal/gifstream"
	"example.com/parry/render/internal/scene"
)

const (
	// An animation shows a frame for every gifStep simulated seconds, and each for gifDelay
	// hundredths of a second, so that three minutes play in 25 s. The last frame stays for gifHold.
	gifStep  = 0.5
	gifDelay = 7
	gifHold  = 200
	// gifPixels bounds the pixels that are being painted at once, and with them the memory.
	gifPixels = 64 << 20
)

// cel is one frame of an animation on its way through the workers. Each channel carries one value.
type cel struct {
	moment scene.Moment
	delay  int
	// before yields the pixels of the previous cel, and after takes this one's to the next.
	before, after chan []uint8
	encoded       chan []byte
}

// writeGIF is a pipeline: one goroutine reads the run, one per core paints and compresses, and one
// writes in order. The bounded queues between them keep memory independent of the run's length.
func (j *job) writeGIF(ctx context.Context, w io.Writer) error {
	workers := max(1, min(runtime.GOMAXPROCS(0), gifPixels/(j.Width*j.Height)))
	toPaint, toWrite := make(chan cel), make(chan cel, 2*workers)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(toPaint)
		defer close(toWrite)
		return j.cutCels(ctx, toWrite, toPaint)
	})
	for range workers {
		group.Go(func() error { return j.paintCels(toPaint) })
	}
	group.Go(func() error { return j.writeCels(ctx, w, toWrite) })
	return group.Wait()
}

// cutCels picks the moments to show, always with the last, and puts each in every queue.
func (j *job) cutCels(ctx context.Context, queues ...chan<- cel) error {
	tick := float64(j.src.Header().Scenario.Tick)
	stride := max(1, math.Round(gifStep/tick))
	delay := int(min(math.Round(gifDelay*stride*tick/gifStep), gifHold))
	before := make(chan []uint8, 1)
	before <- nil
	send := func(moment scene.Moment, delay int) error {
		c := cel{moment, delay, before, make(chan []uint8, 1), make(chan []byte, 1)}
		before = c.after
		for _, queue := range queues {
			select {
			case queue <- c:
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		return nil
	}
	first, last := j.span()
	var previous scene.Moment
	err := j.play(ctx, first, last, func(moment scene.Moment) (err error) {
		if previous != nil && (previous.Now().Tick-first)%int(stride) == 0 {
			err = send(previous, delay)
		}
		previous = moment
		return err
	})
	if err != nil {
		return err
	}
	return send(previous, gifHold)
}

// paintCels cannot block for good: cels are taken in order, and each passes its pixels on before
// it waits for those of the one before.
func (j *job) paintCels(cels <-chan cel) error {
	painter, quantizer := j.newPainter(), gifstream.NewQuantizer(j.theme.Palette())
	for c := range cels {
		pixels := quantizer.Indexes(painter.Paint(j.stage.Build(c.moment)))
		c.after <- pixels
		encoded, err := gifstream.Frame(<-c.before, pixels, j.Width, c.delay)
		if err != nil {
			return err
		}
		c.encoded <- encoded
	}
	return nil
}

func (j *job) writeCels(ctx context.Context, w io.Writer, cels <-chan cel) error {
	if _, err := w.Write(gifstream.Header(j.Width, j.Height, j.theme.Palette())); err != nil {
		return err
	}
	for c := range cels {
		select {
		case encoded := <-c.encoded:
			if _, err := w.Write(encoded); err != nil {
				return err
			}
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	_, err := io.WriteString(w, gifstream.Trailer)
	return err
}
