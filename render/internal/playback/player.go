// Package playback decides which moment of a run is on show. It needs no display and never blocks.
package playback

import (
	"errors"
	"fmt"
	"io"

	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

// Command is something that the viewer asks for.
type Command int

// The commands.
const (
	TogglePause Command = iota
	Step                // Pause, and go on by one tick.
	Faster
	Slower
)

// Speeds are in simulated seconds a second.
const (
	minSpeed   = 0.25
	startSpeed = 4
	maxSpeed   = 64
)

// Player follows a feed at a chosen speed.
type Player struct {
	header           sim.Header
	feed             <-chan Delivery
	moment           scene.Moment
	speed            float64
	paused, finished bool
	// due is the number of ticks that should be shown next.
	due float64
}

// NewPlayer returns a player that is playing, and shows the first frame as soon as there is one.
func NewPlayer(header sim.Header, feed <-chan Delivery) *Player {
	return &Player{header: header, feed: feed, speed: startSpeed, due: 1}
}

// Do carries out a command.
func (p *Player) Do(command Command) {
	switch command {
	case TogglePause:
		p.paused, p.due = !p.paused, 0
	case Step:
		p.paused, p.due = true, 1
	case Faster:
		p.speed = min(2*p.speed, maxSpeed)
	case Slower:
		p.speed = max(p.speed/2, minSpeed)
	}
}

// Advance lets real seconds pass, and returns the source's error if it failed. Time spent waiting
// for a slow source is not made up afterwards.
func (p *Player) Advance(seconds float64) error {
	if !p.paused {
		p.due += seconds * p.speed / float64(p.header.Scenario.Tick)
	}
	for ; !p.finished && (p.due >= 1 || p.moment.Frames == nil); p.due = max(0, p.due-1) {
		select {
		case delivery := <-p.feed:
			if p.finished = delivery.Err != nil; !p.finished {
				p.moment = p.moment.Then(delivery.Frame, p.header)
			} else if !errors.Is(delivery.Err, io.EOF) {
				return delivery.Err
			}
		default:
			p.due = min(p.due, 1)
			return nil
		}
	}
	return nil
}

// Moment returns what is on show, or nil before the first frame.
func (p *Player) Moment() scene.Moment { return p.moment }

// State describes the player in a few words.
func (p *Player) State() string {
	switch {
	case p.finished:
		return "finished"
	case p.paused:
		return fmt.Sprintf("paused at %g×", p.speed)
	default:
		return fmt.Sprintf("playing at %g×", p.speed)
	}
}
