package planner

import (
	"context"
	"math"
	"slices"

	"example.com/parry/planner/swta"
	"example.com/parry/sim"
)

const (
	// uavLead is how many seconds before it could reach a zone a hostile UAV is engaged: late enough
	// for short ranges and high probabilities, and early enough for further attempts.
	uavLead = 25
	// shellLead is how many seconds before its impact a shell that no laser will take is handed over.
	shellLead = 10
)

// interceptLayer assigns free sensors and loaded launchers to threats by solving an S-WTA.
// What is in flight stays committed, and a threat that was missed simply turns up again.
type interceptLayer struct {
	settings
	// waiting are the last plan's assignments that were not yet due, by track.
	waiting map[int]swta.Assignment
}

// quarry is a track that interceptors may be sent at.
type quarry struct {
	*sim.Track
	// seconds is how soon it can be in a zone.
	seconds float64
}

func (l *interceptLayer) command(ctx context.Context, known, obs *sim.Observation, orders *sim.Orders) error {
	problem := swta.Instance{Sensors: len(obs.Sensors), Weapons: len(obs.Interceptors)}
	var warm swta.Solution
	var served []quarry
	for _, q := range quarries(known, obs, orders.Plan) {
		if target := interceptTarget(obs, q); len(target.Sensors) > 0 && len(target.Weapons) > 0 {
			problem.Targets, served = append(problem.Targets, target), append(served, q)
			warm.Targets = append(warm.Targets, l.waiting[q.ID])
		}
	}
	l.waiting = map[int]swta.Assignment{}
	if len(served) == 0 {
		return nil
	}
	result, err := swta.Solve(ctx, &problem, swta.Options{Method: l.assignMethod, Seed: uint64(obs.Tick), Work: l.budget(100_000), Warm: &warm})
	if err != nil {
		return err
	}
	orders.Solves.SWTA++
	for i, a := range result.Targets {
		switch q := served[i]; {
		case len(a.Weapons) == 0 || len(a.Sensors) == 0:
		case q.seconds > uavLead:
			l.waiting[q.ID] = a
		default:
			orders.Intercepts = append(orders.Intercepts, sim.InterceptOrder{Track: q.ID, At: q.At, Sensors: a.Sensors, Interceptors: a.Weapons})
		}
	}
	return nil
}

// quarries returns the dangerous tracks that nothing else deals with.
func quarries(known, obs *sim.Observation, plan []sim.Engagement) []quarry {
	var list []quarry
	for i := range obs.Tracks {
		q := quarry{Track: &obs.Tracks[i], seconds: math.Inf(1)}
		if !q.Dangerous || q.Kind == sim.MovingTarget || findTrack(known, q.ID) == nil || intercepted(known, q.ID) {
			continue
		}
		if q.Kind == sim.Shell {
			_, q.seconds = q.Impact()
			if q.seconds > shellLead || slices.ContainsFunc(plan, func(e sim.Engagement) bool { return e.Track == q.ID }) {
				continue
			}
		} else {
			for _, zone := range obs.Site.Zones {
				q.seconds = min(q.seconds, max(0, zone.At.Dist(q.At.Flat())-zone.Radius)/max(q.Velocity.Len(), 1e-9))
			}
		}
		list = append(list, q)
	}
	return list
}

// interceptTarget lists what can be used against a quarry now. Leaving it alone costs more than
// using all of that, and the more so the sooner it arrives.
func interceptTarget(obs *sim.Observation, q quarry) swta.Target {
	target, all := swta.Target{Threshold: obs.Site.RequiredProbability}, 1.0
	for i, sensor := range obs.Sensors {
		spec := &obs.Site.Sensors[i]
		all += spec.Cost
		if chance, inRange := spec.Probability(spec.At.Dist(q.At)); inRange && !sensor.Disabled && !sensor.Busy {
			target.Sensors = append(target.Sensors, swta.Pair{Resource: i, Probability: chance, Cost: spec.Cost})
		}
	}
	for i, launcher := range obs.Interceptors {
		spec := &obs.Site.Interceptors[i]
		all += spec.Cost
		chance, inRange := spec.Probability(spec.At.Dist(q.At))
		late := q.Kind == sim.Shell && float64(obs.Site.FlightTicks(spec, q.At))*float64(obs.Site.Tick) >= q.seconds
		if inRange && !late && !launcher.Disabled && launcher.Stock > 0 && launcher.Ready <= obs.Tick {
			target.Weapons = append(target.Weapons, swta.Pair{Resource: i, Probability: chance, Cost: spec.Cost})
		}
	}
	target.Penalty = new(all * (1 + 100/(1+q.seconds)))
	return target
}
