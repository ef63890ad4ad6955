package scene

import (
	"slices"

	"example.com/parry/sim"
)

// activityKind is a way for an asset to spend a tick.
type activityKind int

const (
	resting activityKind = iota
	firing
	depleted
	outOfAction
	engaging
	traveling
	searching
)

// activity is what an asset does in a tick. The track tells one shot from the next.
type activity struct {
	kind  activityKind
	track int
}

// lane is one asset's row of the timeline.
type lane struct {
	name string
	did  func(*sim.Frame) activity
	// ahead, which may be nil, reports what is certain to come, in seconds from now.
	ahead func(report spellFunc)
}

// spellFunc receives an activity with its start and end in seconds from now.
type spellFunc func(what activity, from, to float64)

// spells reports each remembered stretch of one activity, but for rest.
func (c *canvas) spells(did func(*sim.Frame) activity, report spellFunc) {
	var current activity
	var from float64
	for _, f := range c.moment.Frames {
		if what := did(f); what != current {
			to := c.secondsTo(f.Tick)
			if current.kind != resting {
				report(current, from, to)
			}
			current, from = what, to
		}
	}
	if current.kind != resting {
		report(current, from, 0)
	}
}

// firstOf returns the activity of an asset that is either disabled, or at work, or depleted.
func firstOf(disabled, working bool, work activityKind, empty bool) activity {
	switch {
	case disabled:
		return activity{kind: outOfAction}
	case working:
		return activity{kind: work}
	case empty:
		return activity{kind: depleted}
	}
	return activity{}
}

// lanes returns a lane for each asset that acts: lasers, salesmen, launchers, UAVs and ground units.
func (c *canvas) lanes() (lanes []lane) {
	site := c.header.Scenario
	for _, kind := range []struct {
		count int
		lane  func(int) lane
	}{
		{len(site.Lasers), c.laserLane},
		{len(site.Salesmen), c.salesmanLane},
		{len(site.Interceptors), c.launcherLane},
		{len(site.UAVs), c.aircraftLane},
		{len(site.GroundUnits), c.groundLane},
	} {
		for i := range kind.count {
			lanes = append(lanes, kind.lane(i))
		}
	}
	return lanes
}

func (c *canvas) laserLane(i int) lane {
	spec := &c.header.Scenario.Lasers[i]
	return lane{spec.Name, func(f *sim.Frame) activity {
		if i >= len(f.Lasers) {
			return activity{}
		}
		laser := &f.Lasers[i]
		if laser.Beam != nil {
			return activity{firing, laser.Beam.Track}
		}
		return firstOf(laser.Disabled, false, firing, windowFull(spec.Window, laser.Shots) || chargeWait(spec, laser, 0) > 0)
	}, func(report spellFunc) {
		if i < len(c.frame.Lasers) && !c.frame.Lasers[i].Disabled {
			laser := &c.frame.Lasers[i]
			report(activity{kind: depleted}, 0, max(c.windowWait(spec.Window, laser.Shots), chargeWait(spec, laser, 0)))
		}
	}}
}

func (c *canvas) salesmanLane(i int) lane {
	spec := &c.header.Scenario.Salesmen[i]
	return lane{name: spec.Name, did: func(f *sim.Frame) activity {
		if i >= len(f.Salesmen) {
			return activity{}
		}
		if k := slices.IndexFunc(f.Events, func(e sim.Event) bool { return e.Kind == sim.Destroyed && e.Asset == spec.Name }); k >= 0 {
			return activity{firing, f.Events[k].ID}
		}
		return firstOf(f.Salesmen[i].Disabled, false, firing, windowFull(spec.Window, f.Salesmen[i].Visits))
	}}
}

func (c *canvas) launcherLane(i int) lane {
	return lane{c.header.Scenario.Interceptors[i].Name, func(f *sim.Frame) activity {
		if i >= len(f.Interceptors) {
			return activity{}
		}
		flying := slices.ContainsFunc(f.Flights, func(flight sim.Flight) bool { return flight.Interceptor == i })
		return firstOf(f.Interceptors[i].Disabled, flying, engaging, f.Interceptors[i].Stock == 0)
	}, func(report spellFunc) {
		for _, flight := range c.frame.Flights {
			if flight.Interceptor == i {
				report(activity{kind: engaging}, 0, c.secondsTo(flight.Arrival))
			}
		}
	}}
}

func (c *canvas) aircraftLane(i int) lane {
	spec := &c.header.Scenario.UAVs[i]
	on := func(leg sim.Leg) activityKind {
		if leg.Spacing > 0 {
			return searching
		}
		return traveling
	}
	return lane{spec.Name, func(f *sim.Frame) activity {
		if i >= len(f.UAVs) {
			return activity{}
		}
		uav := &f.UAVs[i]
		if len(uav.Legs) > 0 {
			return firstOf(uav.Disabled, true, on(uav.Legs[0]), false)
		}
		return firstOf(uav.Disabled, uav.At.Flat().Dist(spec.Base.Flat()) > 1, traveling, false)
	}, func(report spellFunc) {
		if i >= len(c.frame.UAVs) || c.frame.UAVs[i].Disabled {
			return
		}
		at, from := c.frame.UAVs[i].At, c.secondsTo(c.frame.Tick)
		for _, leg := range slices.Concat(c.frame.UAVs[i].Legs, []sim.Leg{{To: spec.Base}}) {
			to := from + at.Flat().Dist(leg.To.Flat())/spec.Speed
			report(activity{kind: on(leg)}, max(from, 0), to)
			at, from = leg.To, to
		}
	}}
}

func (c *canvas) groundLane(i int) lane {
	return lane{name: c.header.Scenario.GroundUnits[i].Name, did: func(f *sim.Frame) activity {
		if i >= len(f.GroundUnits) {
			return activity{}
		}
		unit := &f.GroundUnits[i]
		return firstOf(unit.Disabled, len(unit.Shares) > 0, engaging, unit.Strength <= 0)
	}}
}
