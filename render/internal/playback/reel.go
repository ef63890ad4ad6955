package playback

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

// Budget is about how many bytes of frames a viewer should keep of one run.
const Budget = 256 << 20

// Leak is a Leaked event with its tick.
type Leak struct {
	Tick  int
	Event sim.Event
}

// Progress says how far a reel has got.
type Progress struct {
	Header sim.Header
	// The frames of the ticks from First to Last are at hand. Last is -1 until there is one.
	First, Last int
	// Leaks are all leaks up to Last, in order.
	Leaks []Leak
	// Ended is set when no more frames will come. Cut marks a recording that stopped short, and Err
	// a source that failed.
	Ended, Cut bool
	Err        error
	// Full is set while reading waits for the focus to move on.
	Full bool
}

// Reel reads a source on its own goroutine, and keeps the frames so that any can be shown at once.
// A run that outgrows the budget is kept only around the tick in focus.
type Reel struct {
	cancel context.CancelFunc
	closed chan struct{}
	// refocused wakes the reader when it waits for room.
	refocused chan struct{}

	mu       sync.Mutex
	progress Progress
	frames   []*sim.Frame
	// fronts are the frames that have a surveillance front.
	fronts      []*sim.Frame
	focus, room int
}

// Load starts reading the source that open returns, and closes it afterwards if it is an io.Closer.
// The header stands in for the source's own until that is open.
func Load(ctx context.Context, header sim.Header, budget int, open func() (sim.Source, error)) *Reel {
	ctx, cancel := context.WithCancel(ctx)
	r := &Reel{cancel: cancel, closed: make(chan struct{}), refocused: make(chan struct{}, 1), room: budget}
	r.progress = Progress{Header: header, Last: -1}
	go func() {
		defer close(r.closed)
		err := r.read(ctx, open)
		if errors.Is(err, io.EOF) || ctx.Err() != nil {
			err = nil
		}
		r.note(func(p *Progress) { p.Ended, p.Err = true, err })
	}()
	return r
}

func (r *Reel) read(ctx context.Context, open func() (sim.Source, error)) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
	}()
	src, err := open()
	if err != nil {
		return err
	}
	if closer, ok := src.(io.Closer); ok {
		defer closer.Close()
	}
	hindsight := src.Header().Hindsight
	r.note(func(p *Progress) { p.Header.Hindsight = hindsight })
	for ctx.Err() == nil {
		if !r.makeRoom() {
			select {
			case <-r.refocused:
			case <-ctx.Done():
			}
			continue
		}
		frame, err := src.Next(ctx)
		if err != nil {
			if recording, ok := src.(interface{ Cut() (int, bool) }); ok {
				_, cut := recording.Cut()
				r.note(func(p *Progress) { p.Cut = cut })
			}
			return err
		}
		r.keep(frame)
	}
	return nil
}

func (r *Reel) note(change func(*Progress)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	change(&r.progress)
}

func (r *Reel) keep(frame *sim.Frame) {
	r.note(func(p *Progress) {
		r.frames, r.room = append(r.frames, frame), r.room-weight(frame)
		p.Last++
		if len(frame.Front) > 0 {
			r.fronts = append(r.fronts, frame)
		}
		for _, event := range frame.Events {
			if event.Kind == sim.Leaked {
				p.Leaks = append(p.Leaks, Leak{p.Last, event})
			}
		}
	})
}

// makeRoom forgets old frames while the budget is spent and more of them lie behind the focus than
// ahead. It reports whether another frame should be read.
func (r *Reel) makeRoom() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	p := &r.progress
	for r.room < 0 && min(r.focus, p.Last)-p.First > max(scene.Memory(p.Header), p.Last-r.focus) {
		r.room += weight(r.frames[0])
		r.frames[0] = nil
		r.frames = r.frames[1:]
		p.First++
	}
	p.Full = r.room < 0 && p.Last > r.focus
	return !p.Full
}

// weight estimates the bytes of a frame.
func weight(f *sim.Frame) int {
	large := len(f.Threats) + len(f.Tracks) + len(f.Lasers) + len(f.UAVs) + len(f.Areas) + len(f.GroundTargets) + len(f.Events)
	small := len(f.Plots) + len(f.Plan) + len(f.Flights) + len(f.Sensors) + len(f.Interceptors) + len(f.GroundUnits) + len(f.Salesmen)
	for _, uav := range f.UAVs {
		small += len(uav.Legs)
	}
	for _, area := range f.Areas {
		small += len(area.Swept)
	}
	return 640 + 192*large + 64*small
}

// Progress returns the state of the reel.
func (r *Reel) Progress() Progress {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.progress
}

// Focus says which tick is wanted, so that the frames around it are kept.
func (r *Reel) Focus(tick int) {
	r.note(func(*Progress) { r.focus = tick })
	select {
	case r.refocused <- struct{}{}:
	default:
	}
}

// Moment returns the moment at hand that is nearest to a position in ticks. It has no frames until
// the reel has one. Its cost does not depend on the length of the run.
func (r *Reel) Moment(position float64) scene.Moment {
	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.frames) == 0 {
		return scene.Moment{}
	}
	position = min(max(position-float64(r.progress.First), 0), float64(len(r.frames)-1))
	end := int(position) + 1
	m := scene.Moment{Frames: slices.Clone(r.frames[max(0, end-scene.Memory(r.progress.Header)):end])}
	if end < len(r.frames) {
		m.Next, m.Blend = r.frames[end], position-float64(end-1)
	}
	return m
}

// Front returns the latest surveillance front at a tick, or nil.
func (r *Reel) Front(tick int) []sim.SearchPlan {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, frame := range slices.Backward(r.fronts) {
		if frame.Tick <= tick {
			return frame.Front
		}
	}
	return nil
}

// Stop cancels the reading. The channel is closed once the source is no longer in use.
func (r *Reel) Stop() <-chan struct{} {
	r.cancel()
	return r.closed
}
