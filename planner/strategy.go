// Package planner holds the built-in strategies. Each turns an observation into subproblems,
// hands these to the solver packages below it, and turns the answers into orders.
package planner

import (
	"context"
	"slices"
	"strings"

	"example.com/parry/internal/input"
	"example.com/parry/sim"
)

// Info describes a strategy.
type Info struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
}

type builtin struct {
	Info
	settings settings
}

var builtins = []builtin{
	{Info{"rolling", "re-solves every problem from the current state, starting from the last plan"}, rolling()},
	{Info{"fcfs-time", "gives each shell, once and in turn, to the laser that can fire first"}, firstCome("fcfs-time")},
	{Info{"fcfs-distance", "gives each shell, once and in turn, to the laser that slews least"}, firstCome("fcfs-distance")},
}

// Strategies lists the strategies that New knows, the default first.
func Strategies() []Info {
	var list []Info
	for _, b := range builtins {
		list = append(list, b.Info)
	}
	return list
}

// New returns a fresh strategy, good for one run.
func New(spec string) (sim.Strategy, error) {
	i := slices.IndexFunc(builtins, func(b builtin) bool { return strings.EqualFold(b.Name, spec) })
	if i < 0 {
		var names []string
		for _, b := range builtins {
			names = append(names, b.Name)
		}
		return nil, input.Unknown("strategy", spec, names)
	}
	s := builtins[i].settings
	return layers{&laserLayer{settings: s}, &interceptLayer{settings: s}, &searchLayer{settings: s}}, nil
}

// layer commands one kind of asset. It adds to the orders, and so sees what earlier layers decided.
type layer interface {
	command(ctx context.Context, obs *sim.Observation, orders *sim.Orders) error
}

// layers is the strategy that asks each layer in turn.
type layers []layer

func (l layers) Decide(ctx context.Context, obs *sim.Observation) (sim.Orders, error) {
	var orders sim.Orders
	for _, next := range l {
		if err := next.command(ctx, obs, &orders); err != nil {
			return sim.Orders{}, err
		}
	}
	return orders, nil
}

// findTrack returns the track with an ID, or nil.
func findTrack(obs *sim.Observation, id int) *sim.Track {
	i, found := slices.BinarySearchFunc(obs.Tracks, id, func(t sim.Track, id int) int { return t.ID - id })
	if !found {
		return nil
	}
	return &obs.Tracks[i]
}

// intercepted reports whether an interceptor is on its way to a track.
func intercepted(obs *sim.Observation, track int) bool {
	return slices.ContainsFunc(obs.Flights, func(f sim.Flight) bool { return f.Track == track })
}
