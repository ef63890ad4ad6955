package playback

import (
	"context"

	"example.com/parry/sim"
)

// lookahead is how many frames a source may run ahead of the picture, to ride out slow solves.
const lookahead = 64

// Delivery is one answer of a source: a frame, or the error that ends the run.
type Delivery struct {
	Frame *sim.Frame
	Err   error
}

// Feed reads a source on its own goroutine. The function that it returns stops the reading, and
// waits until the source is no longer in use.
func Feed(ctx context.Context, src sim.Source) (<-chan Delivery, func()) {
	ctx, cancel := context.WithCancel(ctx)
	feed, done := make(chan Delivery, lookahead), make(chan struct{})
	go func() {
		defer close(done)
		for err := ctx.Err(); err == nil; {
			var frame *sim.Frame
			frame, err = src.Next(ctx)
			select {
			case feed <- Delivery{frame, err}:
			case <-ctx.Done():
				return
			}
		}
	}()
	return feed, func() { cancel(); <-done }
}
