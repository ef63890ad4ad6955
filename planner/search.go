package planner

import (
	"cmp"
	"context"
	"slices"

	"example.com/parry/planner/asp"
	"example.com/parry/sim"
)

// searchWork is the usual budget of one surveillance plan.
const searchWork = 1_000_000

// shownPlans is about how many plans of a front are shown.
const shownPlans = 24

// searchLayer plans the sorties of all UAVs as one ASP that ends as soon as it can, and sends each
// aircraft on its next sortie once its fuel suffices. It plans again, from where the aircraft are
// and for the ground that is left, when an area appears or an aircraft is lost or restored.
type searchLayer struct {
	settings
	// areas, lost and asked are what the last plan was made for.
	areas int
	lost  []bool
	asked float64
	// sorties holds, by UAV, the routes still to be flown.
	sorties [][][]sim.Leg
	// patches and plan are the last problem's areas and its answer, for a warm start.
	patches []patch
	plan    asp.Plan
}

func (l *searchLayer) command(ctx context.Context, known, _ *sim.Observation, orders *sim.Orders) error {
	lost := make([]bool, len(known.UAVs))
	for i, uav := range known.UAVs {
		lost[i] = uav.Disabled
	}
	replanned := len(known.Areas) != l.areas || !slices.Equal(lost, l.lost) || known.SearchProbability != l.asked
	if replanned {
		l.areas, l.lost, l.asked = len(known.Areas), lost, known.SearchProbability
		if err := l.revise(ctx, known, orders); err != nil {
			return err
		}
	}
	for i := range known.UAVs {
		uav, queue := &known.UAVs[i], l.sorties[i]
		if uav.Disabled || len(uav.Legs) > 0 && !replanned {
			continue
		}
		legs := currentStrip(uav)
		if len(queue) > 0 {
			if longer := slices.Concat(legs, queue[0]); known.CheckRoute(sim.RouteOrder{UAV: i, Legs: longer}) == nil {
				legs, l.sorties[i] = longer, queue[1:]
			}
		}
		if !slices.Equal(legs, uav.Legs) {
			orders.Routes = append(orders.Routes, sim.RouteOrder{UAV: i, Legs: legs})
		}
	}
	return nil
}

func (l *searchLayer) revise(ctx context.Context, obs *sim.Observation, orders *sim.Orders) error {
	l.sorties = make([][][]sim.Leg, len(obs.UAVs))
	fleet, uavs := fleetOf(obs)
	patches := fit(unswept(obs), fleet)
	if len(patches) == 0 {
		return nil
	}
	problem := asp.Instance{Aircraft: fleet, SweepWidth: fleet[0].SweepWidth, Minimize: asp.Duration}
	for _, p := range patches {
		problem.Areas = append(problem.Areas, p.Area)
	}
	opt := asp.Options{Seed: uint64(obs.Tick), Work: l.budget(searchWork)}
	if l.warm {
		opt.Warm = l.warmStart(patches)
	}
	result, err := asp.Solve(ctx, &problem, opt)
	orders.Solves.ASP++
	if err != nil || !result.Status.Solved() {
		return err
	}
	chosen := choosePlan(result.Front, cmp.Or(l.asked, l.front))
	l.patches, l.plan = patches, result.Front[chosen]
	for _, route := range l.routes(l.plan, uavs) {
		l.sorties[route.UAV] = append(l.sorties[route.UAV], route.Legs)
	}
	for i, plan := range result.Front {
		if i == chosen || i == len(result.Front)-1 || i%(1+len(result.Front)/shownPlans) == 0 {
			orders.Front = append(orders.Front, sim.SearchPlan{
				Distance: plan.Distance, Duration: plan.Duration, Probability: plan.Probability,
				Chosen: i == chosen, Routes: l.routes(plan, uavs),
			})
		}
	}
	return nil
}

// routes turns a plan's sorties into legs.
func (l *searchLayer) routes(plan asp.Plan, uavs []int) []sim.RouteOrder {
	var routes []sim.RouteOrder
	for _, sortie := range plan.Sorties {
		route := sim.RouteOrder{UAV: uavs[sortie.Aircraft]}
		for _, visit := range sortie.Visits {
			p := l.patches[visit.Area]
			for _, strip := range p.Strips(visit) {
				route.Legs = append(route.Legs, sim.Leg{To: strip.From}, sim.Leg{To: strip.To, Spacing: strip.Spacing, Area: p.area})
			}
		}
		routes = append(routes, route)
	}
	return routes
}

// choosePlan returns the index of the quickest plan of a front that has a probability, or else of the surest.
func choosePlan(front []asp.Plan, probability float64) int {
	if i := slices.IndexFunc(front, func(p asp.Plan) bool { return p.Probability >= probability-1e-6 }); i >= 0 {
		return i
	}
	return len(front) - 1
}

// warmStart orders the patches as the last plan did the areas that they belong to.
func (l *searchLayer) warmStart(patches []patch) *asp.Solution {
	var plan asp.Plan
	for _, visit := range l.plan.Visits {
		for i, p := range patches {
			if p.area == l.patches[visit.Area].area {
				plan.Visits = append(plan.Visits, asp.Visit{Area: i})
			}
		}
	}
	return &asp.Solution{Front: []asp.Plan{plan}}
}

// fleetOf returns the working aircraft as they will be at the end of their current strips, and
// which UAV each of them is.
func fleetOf(obs *sim.Observation) (fleet []asp.Aircraft, uavs []int) {
	for i := range obs.UAVs {
		uav, spec := &obs.UAVs[i], &obs.Site.UAVs[i]
		if uav.Disabled {
			continue
		}
		start := uav.At
		if legs := currentStrip(uav); legs != nil {
			start = legs[0].To
		}
		// The referee's rounding may leave a hair less than the way home.
		tank := float64(spec.Fuel) * spec.Speed
		left := min(tank, max(uav.Fuel*spec.Speed-uav.At.Dist(start), start.Dist(spec.Base.Flat())))
		fleet, uavs = append(fleet, asp.Aircraft{
			Base: spec.Base.Flat(), Start: &start, Range: tank, Fuel: &left,
			Speed: spec.Speed, Turnaround: float64(spec.Refuel), SweepWidth: spec.SweepWidth,
		}), append(uavs, i)
	}
	return fleet, uavs
}

// currentStrip returns the leg of the strip that an aircraft is on, which it will finish.
func currentStrip(uav *sim.UAV) []sim.Leg {
	if len(uav.Legs) > 0 && uav.Legs[0].Spacing > 0 {
		return []sim.Leg{uav.Legs[0]}
	}
	return nil
}
