package recording

import (
	"errors"
	"slices"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// fits checks that a frame can be the one of a tick in a run of the scenario, as far as drawing
// depends on it: every list has its length, and every index its entity.
func fits(f *sim.Frame, s *scenarios.Scenario, tick int) error {
	if f == nil || f.Tick != tick || tick > s.Ticks(s.Duration) {
		return errors.New("the frames are out of order")
	}
	lengths := [][2]int{
		{len(f.Radars), len(s.Radars)}, {len(f.Lasers), len(s.Lasers)}, {len(f.Sensors), len(s.Sensors)},
		{len(f.Interceptors), len(s.Interceptors)}, {len(f.UAVs), len(s.UAVs)}, {len(f.Salesmen), len(s.Salesmen)},
		{len(f.GroundUnits), len(s.GroundUnits)}, {len(f.GroundTargets), len(s.GroundTargets)},
	}
	if slices.ContainsFunc(lengths, func(n [2]int) bool { return n[0] != n[1] }) || !indexed(f) {
		return errors.New("the frame does not fit the scenario")
	}
	return nil
}

func indexed(f *sim.Frame) bool {
	valid := true
	need := func(index, count int) { valid = valid && index >= 0 && index < count }
	for _, plot := range f.Plots {
		need(plot.Radar, len(f.Radars))
	}
	for _, flight := range f.Flights {
		need(flight.Interceptor, len(f.Interceptors))
	}
	for _, e := range f.Plan {
		if e.Salesman {
			need(e.Laser, len(f.Salesmen))
		} else {
			need(e.Laser, len(f.Lasers))
		}
	}
	for i, target := range f.GroundTargets {
		valid = valid && target.ID == i
	}
	for _, unit := range f.GroundUnits {
		for _, share := range unit.Shares {
			need(share.Target, len(f.GroundTargets))
		}
	}
	for _, area := range f.Areas {
		for _, strip := range area.Swept {
			need(strip.UAV, len(f.UAVs))
		}
	}
	for _, plan := range f.Front {
		for _, route := range plan.Routes {
			need(route.UAV, len(f.UAVs))
		}
	}
	for _, e := range f.Events {
		switch e.Kind {
		case sim.Found, sim.Defeated:
			need(e.ID, len(f.GroundTargets))
		case sim.Announced:
			need(e.ID, len(f.Areas))
		}
	}
	return valid
}
