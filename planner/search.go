package planner

import (
	"context"
	"slices"

	"example.com/parry/planner/asp"
	"example.com/parry/sim"
)

// searchLayer shares the unswept ground among the UAVs and routes each by solving an ASP.
// It plans again when an area appears, or an aircraft is lost, restored or refueled.
type searchLayer struct {
	settings
	areas int
	phase []phase
}

// phase is what an aircraft is doing, as far as planning cares.
type phase int

const (
	lost phase = iota
	busy
	ready
)

// patch is an unswept rectangle of an area.
type patch struct {
	asp.Area
	area int
}

func (l *searchLayer) command(ctx context.Context, obs, _ *sim.Observation, orders *sim.Orders) error {
	if !l.changed(obs) {
		return nil
	}
	for uav, patches := range share(obs, unswept(obs)) {
		state := &obs.UAVs[uav]
		if state.Disabled {
			continue
		}
		legs := currentStrip(state)
		if len(patches) > 0 {
			spec := &obs.Site.UAVs[uav]
			problem := asp.Instance{Base: spec.Base.Flat(), Start: new(endOf(state, legs)), SweepWidth: spec.SweepWidth}
			for _, p := range patches {
				p.MinProbability = min(p.MinProbability, p.BestProbability(spec.SweepWidth))
				problem.Areas = append(problem.Areas, p.Area)
			}
			result, err := asp.Solve(ctx, &problem, asp.Options{Seed: uint64(obs.Tick), Work: l.budget(200_000), Shortest: true})
			if err != nil {
				return err
			}
			orders.Solves.ASP++
			for _, plan := range result.Front {
				legs = appendStrips(obs, uav, legs, patches, plan)
			}
		}
		orders.Routes = append(orders.Routes, sim.RouteOrder{UAV: uav, Legs: legs})
	}
	return nil
}

func (l *searchLayer) changed(obs *sim.Observation) bool {
	changed := len(obs.Areas) != l.areas
	if l.areas = len(obs.Areas); l.phase == nil {
		l.phase = make([]phase, len(obs.UAVs))
	}
	for i, uav := range obs.UAVs {
		now := busy
		if uav.Disabled {
			now = lost
		} else if len(uav.Legs) == 0 && uav.Fuel == float64(obs.Site.UAVs[i].Fuel) {
			now = ready
		}
		changed = changed || now != l.phase[i] && now != busy
		l.phase[i] = now
	}
	return changed
}

// currentStrip returns the leg of the strip that an aircraft is on, which it will finish.
func currentStrip(uav *sim.UAV) []sim.Leg {
	if len(uav.Legs) > 0 && uav.Legs[0].Spacing > 0 {
		return []sim.Leg{uav.Legs[0]}
	}
	return nil
}

func endOf(uav *sim.UAV, legs []sim.Leg) sim.Vec {
	if len(legs) == 0 {
		return uav.At
	}
	return legs[len(legs)-1].To
}

// unswept returns the ground that will be left once the current strips are finished.
func unswept(obs *sim.Observation) []patch {
	var patches []patch
	for i, area := range obs.Areas {
		strips := slices.Clone(area.Swept)
		for u := range obs.UAVs {
			if legs := currentStrip(&obs.UAVs[u]); legs != nil && legs[0].Area == i {
				strips = append(strips, sim.Strip{From: obs.UAVs[u].At, To: legs[0].To, Spacing: legs[0].Spacing})
			}
		}
		for _, piece := range remainder(area, strips) {
			patches = append(patches, patch{piece, i})
		}
	}
	return patches
}

// share hands out the patches one by one, always the one that some aircraft can finish first.
func share(obs *sim.Observation, patches []patch) [][]patch {
	shares := make([][]patch, len(obs.UAVs))
	at, busy := make([]sim.Vec, len(obs.UAVs)), make([]float64, len(obs.UAVs))
	for u, uav := range obs.UAVs {
		at[u] = uav.At
	}
	for len(patches) > 0 {
		bestUAV, best, soonest := -1, 0, 0.0
		for u, spec := range obs.Site.UAVs {
			for i, p := range patches {
				done := busy[u] + (at[u].Dist(p.middle())+p.Width*p.Height/spec.SweepWidth)/spec.Speed
				if !obs.UAVs[u].Disabled && (bestUAV < 0 || done < soonest) {
					bestUAV, best, soonest = u, i, done
				}
			}
		}
		if bestUAV < 0 {
			break
		}
		shares[bestUAV] = append(shares[bestUAV], patches[best])
		at[bestUAV], busy[bestUAV] = patches[best].middle(), soonest
		patches = slices.Delete(patches, best, best+1)
	}
	return shares
}

func (p patch) middle() sim.Vec { return sim.Vec{X: p.X + p.Width/2, Y: p.Y + p.Height/2} }

// appendStrips adds a plan's strips to a route for as long as the fuel lasts to the base.
func appendStrips(obs *sim.Observation, uav int, legs []sim.Leg, patches []patch, plan asp.Plan) []sim.Leg {
	spec, state := &obs.Site.UAVs[uav], &obs.UAVs[uav]
	reach := state.Fuel*spec.Speed - state.At.Dist(endOf(state, legs))
	for _, visit := range plan.Visits {
		p := patches[visit.Area]
		for _, strip := range p.Strips(visit) {
			reach -= endOf(state, legs).Dist(strip.From) + strip.From.Dist(strip.To)
			if reach < strip.To.Dist(spec.Base.Flat()) {
				return legs
			}
			legs = append(legs, sim.Leg{To: strip.From}, sim.Leg{To: strip.To, Spacing: strip.Spacing, Area: p.area})
		}
	}
	return legs
}
