// Package ui is all of the window that needs no display: input events go in, and pictures come out.
// A UI belongs to one goroutine. Runs are computed and files written on others, so no call but
// Close waits for them.
package ui

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"example.com/parry/render/internal/bracket"
	"example.com/parry/render/internal/playback"
	"example.com/parry/render/internal/scene"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// Config is what a UI starts from. The fields are those of window.Options.
type Config struct {
	Sources    []sim.Source
	Start      func(scenario *scenarios.Scenario, strategy string, seed uint64) (sim.Source, error)
	Scenarios  []*scenarios.Scenario
	Strategies []string
	Theme      scene.Theme
	Folder     string
	Yardsticks bracket.Yardsticks
	// Download is set in a web page, which has no folder and cannot quit. It takes each saved file.
	Download func(name string, content []byte)
	// MoreScenarios, if set, adds to Scenarios when their menu opens.
	MoreScenarios func() []*scenarios.Scenario
}

// UI is the state of a window.
type UI struct {
	ctx    context.Context
	cancel context.CancelFunc
	config Config
	// background counts the runs being stopped and the files being written, which report to notices.
	background sync.WaitGroup
	notices    chan string
	// replaying is set while a run is played again for its subproblems.
	replaying atomic.Bool

	panes  []*pane
	player playback.Player
	span   playback.Span
	// seekingLeak is set while the next leak has been asked for but not yet computed.
	seekingLeak bool
	// earlier are the scenarios before each what-if, and saved is the last one written.
	earlier []*scenarios.Scenario
	saved   *scenarios.Scenario

	measurement measurement

	width, height int
	look          scene.Look
	backdrop      scene.Scene
	edition       int
	stale         bool

	selected     scene.Entity
	selectedPane int
	menu         *menu
	help, whatIf bool
	pointer      scene.Point
	drag         *drag
	touch        touch
	toast        string
	toastLeft    float64
	quit         bool
}

// New starts reading the sources, of which there must be one or two.
func New(ctx context.Context, config Config, width, height int) *UI {
	ctx, cancel := context.WithCancel(ctx)
	u := &UI{ctx: ctx, cancel: cancel, config: config, notices: make(chan string, 16), player: playback.NewPlayer(), look: scene.DefaultLook()}
	u.look.Theme, u.width, u.height = config.Theme, width, height
	u.loadSources()
	u.Advance(0)
	return u
}

func (u *UI) inPage() bool { return u.config.Download != nil }

// Resize sets the size of the window in pixels.
func (u *UI) Resize(width, height int) {
	if width != u.width || height != u.height {
		u.width, u.height = width, height
		u.restage()
	}
}

// Advance lets real seconds pass.
func (u *UI) Advance(seconds float64) {
	select {
	case notice := <-u.notices:
		u.say("%s", notice)
	default:
	}
	if u.toastLeft -= seconds; u.toastLeft <= 0 && u.toast != "" {
		u.toast, u.stale = "", true
	}
	u.poll()
	u.pollBracket()
	if u.seekingLeak {
		u.nextLeak()
	}
	if u.drag != nil && u.drag.holdsTime() {
		seconds = 0
	}
	before := u.player.Position
	u.player.Advance(seconds/float64(u.scenario().Tick), u.span)
	u.stale = u.stale || u.player.Position != before
	u.show()
}

// Title names what is on show.
func (u *UI) Title() string { return "Parry: " + u.scenario().Name }

// Stale reports whether Picture would differ from the last one.
func (u *UI) Stale() bool { return u.stale }

// Quit reports whether the viewer has asked to leave.
func (u *UI) Quit() bool { return u.quit }

// Close stops every run, waits for them and for files being written, and returns the failures of
// the runs on show.
func (u *UI) Close() error {
	var failures []error
	for _, p := range u.panes {
		failures = append(failures, p.reel.Progress().Err)
		u.retire(p)
	}
	u.cancel()
	u.background.Wait()
	return errors.Join(failures...)
}

// toastLife is how long a message stays, in seconds.
const toastLife = 5

func (u *UI) say(format string, values ...any) {
	u.toast, u.toastLeft, u.stale = fmt.Sprintf(format, values...), toastLife, true
}

// Seek pauses at a share of the ticks computed so far.
func (u *UI) Seek(share float64) {
	u.seek(share * float64(u.span.Last))
	u.player.Paused, u.stale = true, true
}

// Computed reports whether the runs have ended or fill the memory that they may use.
func (u *UI) Computed() bool {
	return !slices.ContainsFunc(u.panes, func(p *pane) bool { return !p.Ended && !p.Full })
}
