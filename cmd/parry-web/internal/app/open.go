//go:build js

package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"syscall/js"

	"example.com/parry/cmd/parry-web/internal/app/browser"
	"example.com/parry/cmd/parry-web/internal/app/job"
	"example.com/parry/cmd/parry-web/internal/app/worker"
	"example.com/parry/internal/input"
	"example.com/parry/render/window"
	"example.com/parry/sim"
	"example.com/parry/sim/recording"
)

const (
	defaultScenario = "outpost"
	defaultSeed     = "1"
	// maxFile bounds a file in bytes. It must fit, with its frames, in the 4 GiB of WebAssembly.
	maxFile = 1 << 30
)

// request is what the page asks to see.
type request struct {
	Scenario   string   `json:"scenario"`
	Text       string   `json:"text"`
	Strategies []string `json:"strategies"`
	Seed       string   `json:"seed"`
	Time       float64  `json:"time"`
	Paused     bool     `json:"paused"`
}

func (p *program) open(object js.Value) error {
	var r request
	text := js.Global().Get("JSON").Call("stringify", object).String()
	if err := json.Unmarshal([]byte(text), &r); err != nil {
		return input.Errorf("this view cannot be opened: %v", err)
	}
	d, err := p.library.find(cmp.Or(r.Scenario, defaultScenario))
	if r.Text != "" && r.Text != d.text {
		d, err = read("", r.Text)
	}
	if err != nil {
		return err
	}
	return p.play(d, r)
}

func (p *program) openFile(name string, array js.Value) error {
	if array.Get("length").Float() > maxFile {
		return input.Errorf("%s is larger than %d GiB", name, maxFile>>30)
	}
	content := browser.FromBytes(array)
	if !recording.Is(content) {
		d, err := read(name, string(content[:min(len(content), maxText+1)]))
		if err != nil {
			return err
		}
		return p.play(d, request{Strategies: p.live.Strategies, Seed: p.live.Seed})
	}
	reader, err := recording.NewReader(name, bytes.NewReader(content))
	if err != nil {
		return err
	}
	// A recording gets no planner: its header is not to be trusted.
	sources := []sim.Source{&pacedRecording{Reader: reader}}
	p.show(document{}, window.Show{Options: window.Options{Sources: sources}})
	return nil
}

// play shows runs of a scenario, with the strategies, seed and moment of a request.
func (p *program) play(d document, r request) error {
	seed, err := strconv.ParseUint(cmp.Or(r.Seed, defaultSeed), 10, 64)
	if err != nil {
		return input.Errorf("the seed must be a whole number from 0 to 2^64-1, not %.40q", r.Seed)
	}
	workers := worker.Starter(p.host)
	opt := window.Options{Start: workers.Run, Strategies: job.Strategies()}
	opt.Yardsticks.Bound, opt.Yardsticks.Hindsight = workers.Bound, workers.Hindsight
	switch n := len(r.Strategies); {
	case n == 0:
		r.Strategies = opt.Strategies[:1]
	case n > 2:
		return input.Errorf("a window shows one strategy or two, not %d", n)
	}
	runs, err := workers.Begin(d.scenario, r.Strategies, seed)
	if err != nil {
		return err
	}
	opt.Sources = runs
	for _, spec := range r.Strategies {
		if !slices.Contains(opt.Strategies, spec) {
			opt.Strategies = append(opt.Strategies, spec)
		}
	}
	if d.name == "" {
		opt.Scenarios = append(opt.Scenarios, d.scenario)
	}
	p.show(d, window.Show{Options: opt, MoreScenarios: p.library.scenarios, Time: r.Time, Paused: r.Paused})
	return nil
}

// show hands the window its next content, in place of any that it has not yet taken.
func (p *program) show(d document, next window.Show) {
	select {
	case unseen := <-p.shows:
		for _, source := range unseen.Options.Sources {
			if run, ok := source.(io.Closer); ok {
				_ = run.Close() // Nothing of it was shown, so no failure matters.
			}
		}
	default:
	}
	p.opened = d
	p.watch.restart(next.Options.Sources[0].Header().Scenario)
	p.shows <- next
}

// pacedRecording is a recording that is unpacked in short turns.
type pacedRecording struct {
	*recording.Reader
	pacer browser.Pacer
}

// Next implements sim.Source.
func (r *pacedRecording) Next(ctx context.Context) (*sim.Frame, error) {
	r.pacer.Yield()
	return r.Reader.Next(ctx)
}
