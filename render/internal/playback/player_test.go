package playback

import (
	"errors"
	"io"
	"testing"

	"example.com/parry/render/internal/rendertest"
)

func TestPlayerFollowsCommands(t *testing.T) {
	run, feed := rendertest.New(0), make(chan Delivery, 10)
	for _, frame := range run.Frames {
		feed <- Delivery{Frame: frame}
	}
	feed <- Delivery{Err: io.EOF}
	p := NewPlayer(run.Header(), feed)
	for i, step := range []struct {
		commands []Command
		seconds  float64
		tick     int
		state    string
	}{
		{nil, 0, 0, "playing at 4×"},
		{nil, 0.125, 2, "playing at 4×"},
		{[]Command{TogglePause}, 9, 2, "paused at 4×"},
		{[]Command{Step}, 9, 3, "paused at 4×"},
		{[]Command{Slower, Slower, TogglePause}, 0.25, 4, "playing at 1×"},
		{[]Command{Slower, Slower, Slower}, 1, 5, "playing at 0.25×"},
		{[]Command{Faster}, 9, 8, "finished"},
	} {
		for _, command := range step.commands {
			p.Do(command)
		}
		if err := p.Advance(step.seconds); err != nil || p.Moment().Now().Tick != step.tick || p.State() != step.state {
			t.Fatalf("step %d: tick %d, %q, %v; want %+v", i, p.Moment().Now().Tick, p.State(), err, step)
		}
	}
}

func TestSlowSourceNeitherBlocksNorCausesARush(t *testing.T) {
	run, feed := rendertest.New(0), make(chan Delivery, 10)
	p := NewPlayer(run.Header(), feed)
	if err := p.Advance(60); err != nil || p.Moment() != nil {
		t.Fatalf("moment %v, error %v", p.Moment(), err)
	}
	for _, frame := range run.Frames {
		feed <- Delivery{Frame: frame}
	}
	if err := p.Advance(0); err != nil || p.Moment().Now().Tick != 0 {
		t.Errorf("tick %d, error %v", p.Moment().Now().Tick, err)
	}
}

func TestSourceErrorArrivesAfterItsFrames(t *testing.T) {
	run := rendertest.New(0)
	run.End = errors.New("broken")
	feed, stop := Feed(t.Context(), run)
	defer stop()
	p := NewPlayer(run.Header(), feed)
	var err error
	for err == nil && !p.finished {
		err = p.Advance(1)
	}
	if !errors.Is(err, run.End) || p.Moment().Now().Tick != 8 {
		t.Errorf("error %v at tick %d", err, p.Moment().Now().Tick)
	}
}
