package job

import (
	"context"
	"encoding/json"
	"errors"
	"io"

	"example.com/parry/internal/subproblem"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// hindsightStrategy is the yardstick that knows the future.
const hindsightStrategy = "clairvoyant"

// Worker is a thread that calls Do for one job.
type Worker interface {
	// Receive waits for the next message.
	Receive(ctx context.Context) ([]byte, error)
	// Stop ends the worker, even in the middle of a solve.
	Stop()
}

// Workers is the page's side. It starts a worker on the description of a job.
type Workers func(description string) Worker

func (workers Workers) start(j job) (Worker, error) {
	description, err := json.Marshal(j)
	if err != nil {
		return nil, err
	}
	return workers(string(description)), nil
}

func receive(ctx context.Context, from Worker) (message, error) {
	var m message
	encoded, err := from.Receive(ctx)
	if err == nil {
		err = json.Unmarshal(encoded, &m)
	}
	if err == nil && m.Failure != "" {
		err = errors.New(m.Failure)
	}
	return m, err
}

// ask has a job done that answers with one message.
func (workers Workers) ask(ctx context.Context, j job) (message, error) {
	worker, err := workers.start(j)
	if err != nil {
		return message{}, err
	}
	defer worker.Stop()
	return receive(ctx, worker)
}

// Bound is the Bound of render.Yardsticks.
func (workers Workers) Bound(ctx context.Context, scenario *scenarios.Scenario, seed uint64) (*int, string, error) {
	m, err := workers.ask(ctx, job{bound, sim.Header{Scenario: scenario, Seed: seed}})
	if err != nil {
		return nil, "", err
	}
	return m.Bound.LeakedAtLeast, m.Bound.Reason, nil
}

// Hindsight is the Hindsight of render.Yardsticks.
func (workers Workers) Hindsight(ctx context.Context, scenario *scenarios.Scenario, seed uint64) (int, error) {
	m, err := workers.ask(ctx, job{leaks, sim.Header{Scenario: scenario, Strategy: hindsightStrategy, Seed: seed}})
	return m.Leaked, err
}

// Run checks a strategy, and returns a run whose worker starts with the first frame that is asked for.
// The run is an io.Closer.
func (workers Workers) Run(scenario *scenarios.Scenario, spec string, seed uint64) (sim.Source, error) {
	run, err := workers.prepare(scenario, spec, seed)
	if err != nil {
		return nil, err
	}
	return run, nil
}

// Begin is Run for several strategies, with workers that start at once, while the window is still
// getting ready. These runs tell of no subproblems. If a strategy is refused, none starts.
func (workers Workers) Begin(scenario *scenarios.Scenario, specs []string, seed uint64) ([]sim.Source, error) {
	var runs []*remoteRun
	for _, spec := range specs {
		run, err := workers.prepare(scenario, spec, seed)
		if err != nil {
			return nil, err
		}
		runs = append(runs, run)
	}
	var sources []sim.Source
	for _, run := range runs {
		run.worker, run.ended = workers.start(job{frames, run.header})
		sources = append(sources, run)
	}
	return sources, nil
}

func (workers Workers) prepare(scenario *scenarios.Scenario, spec string, seed uint64) (*remoteRun, error) {
	strategy, err := newStrategy(spec)
	if err != nil {
		return nil, err
	}
	if picky, ok := strategy.(interface{ CheckSite(*scenarios.Site) error }); ok {
		if err := picky.CheckSite(&scenario.Site); err != nil {
			return nil, err
		}
	}
	_, hindsight := strategy.(sim.Clairvoyant)
	header := sim.Header{Scenario: scenario, Strategy: spec, Seed: seed, Hindsight: hindsight}
	return &remoteRun{workers: workers, header: header}, nil
}

// remoteRun is a sim.Source whose frames come from a worker.
type remoteRun struct {
	workers Workers
	header  sim.Header
	worker  Worker
	// ended is what Next returns from now on, or nil.
	ended error
}

// Header says which run this is.
func (r *remoteRun) Header() sim.Header { return r.header }

// Next returns the next frame. If the first call's context has a listener, it hears of the subproblems.
func (r *remoteRun) Next(ctx context.Context) (*sim.Frame, error) {
	if r.worker == nil && r.ended == nil {
		j := job{frames, r.header}
		if subproblem.Heard(ctx) {
			j.Kind = framesAndSubproblems
		}
		r.worker, r.ended = r.workers.start(j)
	}
	for r.ended == nil {
		m, err := receive(ctx, r.worker)
		switch {
		case err != nil:
			r.ended = err
		case m.Frame != nil:
			return m.Frame, nil
		case m.Subproblem != nil:
			encode := func() ([]byte, error) { return m.Subproblem.Instance, nil }
			r.ended = subproblem.Announce(ctx, subproblem.Subproblem{Problem: m.Subproblem.Problem, Encode: encode})
		default:
			r.ended = io.EOF
		}
	}
	return nil, r.ended
}

// Close stops the worker.
func (r *remoteRun) Close() error {
	if r.worker != nil {
		r.worker.Stop()
	}
	return nil
}
