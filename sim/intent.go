package sim

import (
	"errors"
	"slices"
)

// acceptFront keeps a front if all of it can be drawn.
func (w *world) acceptFront(front []SearchPlan) {
	w.front = nil
	for _, plan := range front {
		plan.Routes = slices.Clone(plan.Routes)
		valid := Vec{X: plan.Distance, Y: plan.Duration, Z: plan.Probability}.Finite()
		for i, route := range plan.Routes {
			plan.Routes[i].Legs = slices.Clone(route.Legs)
			valid = valid && within(w.UAVs, route.UAV) && !slices.ContainsFunc(route.Legs, Leg.broken)
		}
		if !valid {
			w.front = nil
			w.refuse("", errors.New("a plan of the front names no UAV or no point"))
			return
		}
		w.front = append(w.front, plan)
	}
}

// acceptPlan keeps the engagements that can be drawn.
func (w *world) acceptPlan(plan []Engagement) {
	w.plan = nil
	for _, e := range plan {
		if e.At.Finite() && (e.Salesman && within(w.Salesmen, e.Laser) || !e.Salesman && within(w.Lasers, e.Laser)) {
			w.plan = append(w.plan, e)
		} else {
			w.refuse("", errors.New("a planned engagement names no laser or no point"))
		}
	}
}
