// Package playback keeps the frames of runs and decides which moment is on show. It needs no
// display and never blocks.
package playback

import "math"

// Speeds are in simulated seconds a second.
const (
	minSpeed   = 0.25
	startSpeed = 4
	maxSpeed   = 64
)

// Span is the ticks that some runs can all show. An ended run stays on its last frame.
type Span struct {
	First, Last int
	// Ended is set when Last is final.
	Ended bool
}

// Common returns the span of runs that are played in step.
func Common(runs ...Progress) Span {
	first, longest, slowest := 0, -1, math.MaxInt
	for _, run := range runs {
		first, longest = max(first, run.First), max(longest, run.Last)
		if !run.Ended {
			slowest = min(slowest, run.Last)
		}
	}
	return Span{First: first, Last: min(longest, slowest), Ended: slowest == math.MaxInt}
}

// Player is a playhead.
type Player struct {
	// Position is in ticks. It may be put beyond the span, and then waits for it.
	Position float64
	Speed    float64
	Paused   bool
}

// NewPlayer returns a player that plays from the start.
func NewPlayer() Player { return Player{Speed: startSpeed} }

// Tick returns the tick that the playhead is in.
func (p *Player) Tick() int { return int(p.Position) }

// Step pauses, and moves by whole ticks.
func (p *Player) Step(ticks int) { p.Paused, p.Position = true, float64(max(0, p.Tick()+ticks)) }

// Accelerate multiplies the speed, within its limits.
func (p *Player) Accelerate(factor float64) { p.Speed = min(max(p.Speed*factor, minSpeed), maxSpeed) }

// Advance lets real time pass, given in ticks. Time spent waiting for a slow source is not made up.
func (p *Player) Advance(ticks float64, span Span) {
	last := float64(max(span.Last, 0))
	if !p.Paused && p.Position < last {
		p.Position = min(p.Position+ticks*p.Speed, last)
	}
	if span.Ended {
		p.Position = min(p.Position, last)
	}
	p.Position = max(p.Position, float64(span.First))
}
