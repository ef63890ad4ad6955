package scene

import (
	"slices"

	"example.com/parry/sim"
)

const (
	// changeLife is how long a change of plan stays marked, in seconds.
	changeLife = 2.0
	// planJitter is by how many ticks a shot may shift without counting as moved.
	planJitter = 2
)

// shotChange is what re-planning did to a shot.
type shotChange int

const (
	shotKept shotChange = iota
	shotAdded
	shotMoved
	shotDropped
)

// revisedShot is a planned shot with what became of it. A moved one was planned as before.
type revisedShot struct {
	sim.Engagement
	change shotChange
	before sim.Engagement
}

// revisedPlan returns the plan, set against that of a short while ago.
func (c *canvas) revisedPlan() []revisedShot {
	ticks := max(1, int(changeLife/float64(c.header.Scenario.Tick)))
	return revise(c.moment.latest(1 + ticks)[0].Plan, c.frame)
}

// revise returns a frame's planned shots that are not over, and then those dropped from an earlier
// plan. Shots are paired by track, on the same asset if possible. One that has begun, or whose
// track has ended, has not changed.
func revise(earlier []sim.Engagement, now *sim.Frame) []revisedShot {
	unpaired := make(map[int][]sim.Engagement, len(earlier))
	for _, shot := range earlier {
		unpaired[shot.Track] = append(unpaired[shot.Track], shot)
	}
	shots := make([]revisedShot, len(now.Plan))
	for i, shot := range now.Plan {
		shots[i] = revisedShot{Engagement: shot, change: shotAdded}
	}
	for _, anyAsset := range []bool{false, true} {
		for i := range shots {
			shot := &shots[i]
			old := unpaired[shot.Track]
			k := slices.IndexFunc(old, func(e sim.Engagement) bool { return anyAsset || e.Laser == shot.Laser })
			if shot.change != shotAdded || k < 0 {
				continue
			}
			shot.before, shot.change = old[k], shotKept
			if shift := shot.Start - old[k].Start; anyAsset || max(shift, -shift) > planJitter {
				shot.change = shotMoved
			}
			unpaired[shot.Track] = slices.Delete(old, k, k+1)
		}
	}
	for i := range shots {
		if shots[i].Start <= now.Tick {
			shots[i].change = shotKept
		}
	}
	tracks := tracksByID(now)
	for _, shot := range earlier {
		if shot.Start > now.Tick && tracks[shot.Track] != nil && slices.Contains(unpaired[shot.Track], shot) {
			shots = append(shots, revisedShot{Engagement: shot, change: shotDropped})
		}
	}
	return slices.DeleteFunc(shots, func(s revisedShot) bool { return s.End < now.Tick })
}
