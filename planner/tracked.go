package planner

import (
	"context"

	"example.com/parry/planner/internal/tracker"
	"example.com/parry/sim"
)

// tracked wraps a strategy, and gives it tracks made from the plots wherever the site has radars.
type tracked struct {
	strategy sim.Strategy
	tracker  tracker.Tracker
}

func track(strategy sim.Strategy, s settings) *tracked {
	return &tracked{strategy, tracker.Tracker{Confidence: s.confidence, Nearest: s.association == "nearest"}}
}

func (t *tracked) Decide(ctx context.Context, obs *sim.Observation) (sim.Orders, error) {
	if len(obs.Radars) == 0 {
		return t.strategy.Decide(ctx, obs)
	}
	picture, solves, err := t.tracker.Scan(ctx, obs)
	if err != nil {
		return sim.Orders{}, err
	}
	obs.Tracks = picture.Tracks
	orders, err := t.strategy.Decide(ctx, obs)
	if orders.Picture.Tracks == nil { // A strategy may have a tracker of its own.
		orders.Picture = picture
	}
	orders.Solves.MAP += solves
	return orders, err
}

func (t *tracked) Close() error { return closeStrategy(t.strategy) }
