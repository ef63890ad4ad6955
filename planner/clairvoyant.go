package planner

import (
	"cmp"
	"context"
	"slices"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// workPerTarget is the budget of the one plan in hindsight, for each of up to 200 targets.
const workPerTarget = 3_000_000

// clairvoyant learns every path from a rehearsal of the run, plans all shots and visits in one
// MTSPMT each, and plays that plan. Interceptors and UAVs are commanded as by rolling.
type clairvoyant struct {
	settings
	tours  []*tourLayer
	rest   *layers
	future []prophecy // by rising track ID
	// outages holds, by laser, the ticks at which it is disabled or may still be turning after that.
	outages map[int]map[int]bool
	// exact is set if the MTSPMT is the whole problem: nothing else stops threats, no asset fails,
	// and no shell is shared.
	exact bool
}

// prophecy is a threat that would leak, as it is when first seen.
type prophecy struct {
	track sim.Track
	tick  int
}

func newClairvoyant(s settings) sim.Strategy {
	return &clairvoyant{settings: s, rest: stack(s, Interceptors, Search, Ground)}
}

// hindsightCrew gives a crew the budget for its one solve.
type hindsightCrew struct{ crew }

func (c hindsightCrew) work(fresh int) int64 {
	return max(4*c.crew.work(fresh), workPerTarget*int64(min(fresh, 200)))
}

func (c *clairvoyant) Foresee(ctx context.Context, scenario *scenarios.Scenario, seed uint64) error {
	// What is launched depends only on what happens on the ground, so that alone is rehearsed.
	rehearsal, err := sim.NewRun(scenario, &rehearser{stack(c.settings, Search, Ground)}, "rehearsal", seed)
	if err != nil {
		return err
	}
	c.outages = map[int]map[int]bool{}
	seen := map[int]prophecy{}
	_, err = rehearsal.Finish(ctx, func(f *sim.Frame) error {
		c.witness(&scenario.Site, f, seen)
		return nil
	})
	if err != nil {
		return err
	}
	slices.SortFunc(c.future, func(a, b prophecy) int { return cmp.Compare(a.track.ID, b.track.ID) })
	c.exact = len(scenario.Interceptors)+len(scenario.GroundUnits) == 0 &&
		!slices.ContainsFunc(scenario.Events, func(e scenarios.Event) bool { return e.Disable != "" })
	outage := func(laser, tick int) bool { return c.outages[laser][tick] }
	c.tours = []*tourLayer{
		{settings: c.settings, crew: hindsightCrew{lasers{outage: outage}}},
		{settings: c.settings, crew: hindsightCrew{salesmen{}}},
	}
	if len(scenario.Lasers) > 0 {
		c.tours[0].schedules, err = c.rollingShots(ctx, scenario, seed)
	}
	return err
}

// rollingShots returns the shots that rolling fires in the run, as a warm start. A search for the least
// travel alone does not easily find the thrifty shots that save the most shells.
func (c *clairvoyant) rollingShots(ctx context.Context, scenario *scenarios.Scenario, seed uint64) (schedules, error) {
	online := rolling()
	online.work = c.work
	rehearsal, err := sim.NewRun(scenario, &rehearser{stack(online, Lasers, Search, Ground)}, "rehearsal", seed)
	if err != nil {
		return nil, err
	}
	fired := make(schedules, len(scenario.Lasers))
	_, err = rehearsal.Finish(ctx, func(f *sim.Frame) error {
		for i, laser := range f.Lasers {
			switch n := len(fired[i]); {
			case laser.Beam == nil:
			case n > 0 && fired[i][n-1].track == laser.Beam.Track:
				fired[i][n-1].end = f.Tick
			default:
				fired[i] = append(fired[i], shot{track: laser.Beam.Track, start: f.Tick, end: f.Tick})
			}
		}
		return nil
	})
	counts := map[int]int{}
	for _, s := range slices.Concat(fired...) {
		counts[s.track]++
	}
	for _, shots := range fired {
		for i := range shots {
			shots[i].shared = counts[shots[i].track] > 1
			c.exact = c.exact && !shots[i].shared
		}
	}
	return fired, err
}

// witness notes what one frame of the rehearsal shows.
func (c *clairvoyant) witness(site *scenarios.Site, f *sim.Frame, seen map[int]prophecy) {
	for _, track := range f.Tracks {
		if _, known := seen[track.ID]; !known && track.Kind != sim.HostileUAV {
			seen[track.ID] = prophecy{track, f.Tick}
		}
	}
	for _, event := range f.Events {
		if p, known := seen[event.ID]; known && event.Kind == sim.Leaked {
			c.future = append(c.future, p)
		}
	}
	for i, laser := range f.Lasers {
		if !laser.Disabled {
			continue
		}
		if c.outages[i] == nil {
			c.outages[i] = map[int]bool{}
		}
		for n := range 2 + min(1000, site.Ticks(scenarios.Seconds(180/site.Lasers[i].SlewRate))) {
			c.outages[i][f.Tick+n] = true
		}
	}
}

func (c *clairvoyant) Decide(ctx context.Context, obs *sim.Observation) (sim.Orders, error) {
	all := *obs
	all.Tracks = nil
	for _, p := range c.future {
		if track := findTrack(obs, p.track.ID); track != nil {
			all.Tracks = append(all.Tracks, *track)
		} else if p.tick > obs.Tick && p.track.Kind == sim.Shell {
			all.Tracks = append(all.Tracks, foreseen(obs, p.track, p.tick, p.tick))
		} else if p.tick > obs.Tick { // A moving target can be visited from the tick after it is announced.
			all.Tracks = append(all.Tracks, foreseen(obs, p.track, p.tick, p.tick+1))
		}
	}
	var orders sim.Orders
	for _, l := range c.tours {
		if err := l.command(ctx, &all, &all, &orders); err != nil {
			return orders, err
		}
	}
	// Only the shots at threats in sight are shown, and told to the other layers.
	orders.Plan = slices.DeleteFunc(orders.Plan, func(e sim.Engagement) bool { return findTrack(obs, e.Track) == nil })
	err := c.rest.add(ctx, obs, &orders)
	return orders, err
}

// Optimal reports whether the plan is proven to have the least cost, with leaks and crossings at their
// penalties, among the plans that give each threat one shot.
func (c *clairvoyant) Optimal() bool {
	return c.exact && !slices.ContainsFunc(c.tours, func(l *tourLayer) bool { return len(l.considered) > 0 && !l.settled })
}

// rehearser is a Clairvoyant only so that its run has exact tracks.
type rehearser struct{ *layers }

func (*rehearser) Foresee(context.Context, *scenarios.Scenario, uint64) error { return nil }

func (*rehearser) Optimal() bool { return false }
