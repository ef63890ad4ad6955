package scene

import (
	"slices"

	"example.com/parry/sim"
)

const (
	// memory is how long trails and marks last, in simulated seconds.
	memory = 5.0
	// maxRemembered bounds the frames of a Moment where ticks are very short.
	maxRemembered = 100
)

// Moment is a frame with the few before it, oldest first: all that one picture depends on.
// It is never changed, so it may be drawn on any goroutine while the run goes on.
type Moment []*sim.Frame

// Then returns the moment at the next frame of a run.
func (m Moment) Then(frame *sim.Frame, header sim.Header) Moment {
	return slices.Concat(m[max(0, len(m)-remembered(header)):], Moment{frame})
}

// Now returns the newest frame. The moment must not be empty.
func (m Moment) Now() *sim.Frame { return m[len(m)-1] }

func remembered(header sim.Header) int { return min(header.Scenario.Ticks(memory), maxRemembered) }

// trail returns where a thing has been, oldest first, for as far back as locate finds it.
func (m Moment) trail(locate func(*sim.Frame) (sim.Vec, bool)) []sim.Vec {
	var trail []sim.Vec
	for _, frame := range slices.Backward(m) {
		at, ok := locate(frame)
		if !ok {
			break
		}
		trail = append(trail, at)
	}
	slices.Reverse(trail)
	return trail
}
