package window

import (
	"context"
	"errors"
	"image"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/parry/internal/input"
	"example.com/parry/render/internal/mesh"
	"example.com/parry/render/internal/scene"
	"example.com/parry/render/internal/ui"
	"example.com/parry/sim"
)

// Timing is how fast a window of 1280x720 shows one run.
type Timing struct {
	// Frames are the times to seek to a moment, and to build and issue its frame.
	Frames []time.Duration
	// Rate is the frames shown in a second, and EmptyRate that of the same window when it is only
	// cleared. Both are zero off the screen.
	Rate, EmptyRate float64
}

// Measure computes the runs, and then times some frames of each, spread over the whole run.
//
// On the screen they come in order in a real window, under the rules of Watch. Off the screen they
// jump back and forth, and are built and cut into triangles but not drawn.
func Measure(ctx context.Context, runs []sim.Source, frames int, onScreen bool) (timings []Timing, err error) {
	if len(runs) == 0 || frames < 1 {
		return nil, input.Errorf("there is nothing to measure")
	}
	m := &meter{frames: frames, timings: make([]Timing, len(runs))}
	for _, src := range runs {
		config, err := Options{Sources: []sim.Source{src}}.config()
		if err != nil {
			return nil, err
		}
		m.configs = append(m.configs, config)
	}
	defer func() {
		for _, u := range m.runs {
			err = errors.Join(err, u.Close())
		}
	}()
	if onScreen {
		return m.timings, run(ctx, m)
	}
	for !m.computed(ctx) {
		time.Sleep(5 * time.Millisecond)
	}
	var triangles mesh.Mesh
	for i := 0; i < len(runs)*frames && ctx.Err() == nil; i++ {
		_, share := math.Modf(float64(i) * math.Phi)
		m.time(i/frames, share, func(picture ui.Picture) {
			triangles.Reset()
			for _, primitive := range picture.Scene {
				triangles.Add(primitive)
			}
		})
	}
	return m.timings, ctx.Err()
}

// meter shows a lap of empty frames, and then a lap of each run.
type meter struct {
	configs       []ui.Config
	runs          []*ui.UI
	timings       []Timing
	ready         bool
	frames, drawn int
	lapBegan      time.Time
	emptyRate     float64
}

// computed starts the runs, and reports whether they are done.
func (m *meter) computed(ctx context.Context) bool {
	for _, config := range m.configs[len(m.runs):] {
		m.runs = append(m.runs, ui.New(ctx, config, scene.DesignWidth, scene.DesignHeight))
	}
	for _, u := range m.runs {
		if u.Advance(0); !u.Computed() {
			return false
		}
	}
	return true
}

func (m *meter) time(run int, share float64, issue func(ui.Picture)) {
	began, u := time.Now(), m.runs[run]
	u.Seek(share)
	u.Advance(0)
	issue(u.Picture())
	m.timings[run].Frames = append(m.timings[run].Frames, time.Since(began))
}

func (m *meter) update(ctx context.Context, _ image.Point) error {
	if m.ready = m.ready || m.computed(ctx); m.drawn > m.frames*(len(m.runs)+1) {
		return ebiten.Termination
	}
	return nil
}

func (m *meter) draw(screen *ebiten.Image, with *painter) {
	lap, frame := m.drawn/m.frames, m.drawn%m.frames
	if !m.ready || m.drawn > m.frames*(len(m.runs)+1) {
		return
	}
	m.drawn++
	if frame == 0 {
		if rate := float64(m.frames) / time.Since(m.lapBegan).Seconds(); lap == 1 {
			m.emptyRate = rate
		} else if lap > 1 {
			m.timings[lap-2].Rate, m.timings[lap-2].EmptyRate = rate, m.emptyRate
		}
		m.lapBegan, with.edition = time.Now(), 0
	}
	if lap == 0 || lap > len(m.runs) {
		screen.Fill(scene.Dark().Ground)
		return
	}
	m.time(lap-1, float64(frame)/float64(m.frames), func(picture ui.Picture) { with.show(screen, picture) })
}
