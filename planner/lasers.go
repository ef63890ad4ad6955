package planner

import (
	"context"
	"slices"

	"example.com/parry/internal/geom"
	"example.com/parry/planner/mtspmt"
	"example.com/parry/sim"
)

// patience is how many ticks a shot may be overdue before it is given up and planned anew.
const patience = 4

// shot is a planned run of firing, from tick start to tick end.
type shot struct {
	track, start, end int
}

// laserLayer keeps a schedule of shots for each laser, revises it by solving an MTSPMT, and aims.
type laserLayer struct {
	settings
	schedules [][]shot
}

func (l *laserLayer) command(ctx context.Context, obs *sim.Observation, orders *sim.Orders) error {
	if l.schedules == nil {
		l.schedules = make([][]shot, len(obs.Lasers))
	}
	l.prune(obs)
	if err := l.replan(ctx, obs, orders); err != nil {
		return err
	}
	for laser, schedule := range l.schedules {
		if len(schedule) == 0 {
			continue
		}
		if order, needed := aim(obs, laser, schedule[0]); needed {
			orders.Lasers = append(orders.Lasers, order)
		}
		for _, s := range schedule {
			orders.Plan = append(orders.Plan, sim.Engagement{
				Laser: laser, Track: s.track, Start: s.start, End: s.end, At: predict(obs, s.track, s.start),
			})
		}
	}
	return nil
}

// prune drops the shots that are over, or can no longer happen.
func (l *laserLayer) prune(obs *sim.Observation) {
	for i := range l.schedules {
		laser := &obs.Lasers[i]
		l.schedules[i] = slices.DeleteFunc(l.schedules[i], func(s shot) bool {
			track := findTrack(obs, s.track)
			if laser.Disabled || track == nil || !track.Dangerous {
				return true
			}
			if laser.Engages(s.track) {
				return s.end <= obs.Tick
			}
			return s.start+patience <= obs.Tick
		})
	}
}

func (l *laserLayer) replan(ctx context.Context, obs *sim.Observation, orders *sim.Orders) error {
	committed, open := make([][]shot, len(l.schedules)), make([][]shot, len(l.schedules))
	for i, schedule := range l.schedules {
		n := 0
		for n < len(schedule) && schedule[n].start <= obs.Tick+obs.Site.Ticks(l.commit) {
			n++
		}
		committed[i], open[i] = schedule[:n:n], schedule[n:]
	}
	problem := newShotProblem(obs, &l.settings, committed)
	l.schedules = committed
	if len(problem.Salesmen) == 0 || len(problem.Targets) == 0 {
		return nil
	}
	result, err := mtspmt.Solve(ctx, &problem.Instance, mtspmt.Options{
		Method: l.tourMethod, Seed: uint64(obs.Tick), Work: l.work, Warm: problem.solution(open),
	})
	if err != nil {
		return err
	}
	orders.Solves.MTSPMT++
	problem.extend(l.schedules, result.Solution)
	return nil
}

// aim returns the order that works towards a shot. A laser slews as late as it can, since a turn
// towards a shot that is then re-planned is wasted.
func aim(obs *sim.Observation, laser int, next shot) (order sim.LaserOrder, needed bool) {
	spec := &obs.Site.Lasers[laser]
	order = sim.LaserOrder{Laser: laser, Track: next.track, Aim: predict(obs, next.track, max(next.start, obs.Tick+1))}
	if spare := next.start - obs.Tick - 1; spare > 0 {
		turn := geom.Angle(obs.Lasers[laser].Aim, order.Aim.Sub(spec.At).Unit())
		return order, turn > spec.SlewRate*float64(obs.Site.Tick)*float64(spare-1)
	}
	order.Fire = true
	order.Fire = obs.CheckLaser(order) == nil
	return order, true
}

// predict returns where a track is expected at a tick.
func predict(obs *sim.Observation, track, tick int) sim.Vec {
	return findTrack(obs, track).Predict(float64(tick-obs.Tick) * float64(obs.Site.Tick))
}
