package planner

import (
	"context"
	"slices"

	"example.com/parry/sim"
)

// layer commands one kind of asset. It plans on what is known, which latency makes older than the
// live observation that it aims by. It adds to the orders, and so sees what earlier layers decided.
type layer interface {
	command(ctx context.Context, known, live *sim.Observation, orders *sim.Orders) error
}

// layers is the strategy that asks each layer in turn.
type layers struct {
	delay delay
	list  []layer
}

func newLayers(s settings) sim.Strategy { return track(stack(s, allLayers...), s) }

// stack returns the strategy of some built-in layers.
func stack(s settings, names ...Layer) *layers {
	l := &layers{delay: delay{latency: s.latency}}
	for _, name := range names {
		l.list = append(l.list, newLayer(name, s))
	}
	return l
}

func newLayer(name Layer, s settings) layer {
	switch name {
	case Lasers:
		return &tourLayer{settings: s, crew: lasers{}}
	case Salesmen:
		return &tourLayer{settings: s, crew: salesmen{}}
	case Interceptors:
		return &interceptLayer{settings: s}
	case Search:
		return &searchLayer{settings: s}
	default:
		return &groundLayer{settings: s}
	}
}

func (l *layers) Decide(ctx context.Context, obs *sim.Observation) (sim.Orders, error) {
	var orders sim.Orders
	err := l.add(ctx, obs, &orders)
	return orders, err
}

func (l *layers) add(ctx context.Context, obs *sim.Observation, orders *sim.Orders) error {
	known := l.delay.known(obs)
	for _, next := range l.list {
		if err := next.command(ctx, known, obs, orders); err != nil {
			return err
		}
	}
	return nil
}

// findTrack returns the track with an ID, or nil.
func findTrack(obs *sim.Observation, id int) *sim.Track {
	i, found := slices.BinarySearchFunc(obs.Tracks, id, func(t sim.Track, id int) int { return t.ID - id })
	if !found {
		return nil
	}
	return &obs.Tracks[i]
}

// predict returns where a track is expected at a tick.
func predict(obs *sim.Observation, track *sim.Track, tick int) sim.Vec {
	if track.Kind == sim.MovingTarget {
		return track.Path[max(0, min(tick-track.Start, len(track.Path)-1))]
	}
	return track.Predict(float64(tick-obs.Tick) * float64(obs.Site.Tick))
}

// shifted returns a track as it is, or was, some ticks later.
func shifted(obs *sim.Observation, track sim.Track, ticks int) sim.Track {
	return track.After(float64(ticks) * float64(obs.Site.Tick))
}

// intercepted reports whether an interceptor is on its way to a track.
func intercepted(obs *sim.Observation, track int) bool {
	return slices.ContainsFunc(obs.Flights, func(f sim.Flight) bool { return f.Track == track })
}
