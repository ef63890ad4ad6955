//go:build js

package main

import (
	"context"
	"sync"
	"syscall/js"

	"example.com/parry/cmd/parry-web/internal/app/browser"
	"example.com/parry/cmd/parry-web/internal/app/job"
	"example.com/parry/render/window"
	"example.com/parry/scenarios"
)

// program is the part that runs in the page.
type program struct {
	host  js.Value
	shows chan window.Show
	// calls lets one call from the page run at a time, so that each gets its own warnings.
	calls   sync.Mutex
	library library
	// opened is the scenario that the page last asked for. It is empty while a recording is on show.
	opened document
	// written is the last scenario on show that came without a text.
	written document
	// live is the latest view that was not of a recording.
	live  request
	watch stopwatch
}

func newProgram(host js.Value) *program {
	return &program{host: host, library: builtInLibrary(), shows: make(chan window.Show, 1)}
}

// run shows the window, and returns only after it has told the page of a failure.
func (p *program) run(ctx context.Context) {
	p.host.Call("ready", p.members())
	err := window.WatchInPage(ctx, window.Page{
		Shows:    p.shows,
		Drawn:    func() { p.host.Call("drawn") },
		Changed:  p.report,
		Download: func(name string, content []byte) { p.host.Call("download", name, browser.ToBytes(content)) },
	})
	if err != nil {
		p.host.Call("failed", err.Error())
	}
}

// members returns the object through which the page calls the program.
func (p *program) members() js.Value {
	members := js.Global().Get("Object").New()
	members.Set("scenarios", toObject(scenarios.Names()))
	members.Set("strategies", toObject(job.Strategies()))
	define := func(name string, action func(args []js.Value) error) {
		members.Set(name, promising(func(args []js.Value) result {
			p.calls.Lock()
			defer p.calls.Unlock()
			return attempt(func() error { return action(args) })
		}))
	}
	define("offer", func(args []js.Value) error { return p.library.add(args[0].String(), args[1].String()) })
	define("check", func(args []js.Value) error {
		_, err := read("", args[0].String())
		return err
	})
	define("open", func(args []js.Value) error { return p.open(args[0]) })
	define("openFile", func(args []js.Value) error { return p.openFile(args[0].String(), args[1]) })
	return members
}
