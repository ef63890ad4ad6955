package planner

import (
	"slices"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// delay models planner latency. A plan that takes effect now was begun some ticks ago, so it rests
// on the threats, areas and misses known then. It can foresee what its own assets do meanwhile.
type delay struct {
	latency scenarios.Seconds
	past    []*sim.Observation
}

// known returns the live observation with the knowledge of the delayed one.
func (d *delay) known(live *sim.Observation) *sim.Observation {
	ticks := live.Site.Ticks(d.latency)
	if ticks == 0 {
		return live
	}
	old := &sim.Observation{}
	if d.past = append(d.past, live); len(d.past) > ticks {
		old, d.past = d.past[0], d.past[1:]
	}
	known := *live
	known.Areas = live.Areas[:len(old.Areas)]
	known.Flights = slices.Concat(live.Flights, old.Flights)
	known.Tracks, known.GroundTargets = nil, nil
	for _, track := range old.Tracks {
		if now := findTrack(live, track.ID); now != nil {
			track.Damage = now.Damage
			known.Tracks = append(known.Tracks, shifted(live, track, ticks))
		}
	}
	for _, unit := range live.GroundTargets {
		if slices.ContainsFunc(old.GroundTargets, func(g sim.GroundTarget) bool { return g.ID == unit.ID }) {
			known.GroundTargets = append(known.GroundTargets, unit)
		}
	}
	return &known
}
