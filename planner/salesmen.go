package planner

import (
	"slices"

	"example.com/parry/planner/mtspmt"
	"example.com/parry/sim"
)

// salesmen is the crew that really travels to its targets.
type salesmen struct{}

func (salesmen) size(obs *sim.Observation) int { return len(obs.Salesmen) }

func (salesmen) kind() sim.Kind { return sim.MovingTarget }

func (salesmen) work(fresh int) int64 { return 1_000_000 + 5_000_000*int64(min(fresh, 60)) }

func (salesmen) prune(live *sim.Observation, asset int, shots []shot) []shot {
	return slices.DeleteFunc(shots, func(s shot) bool {
		return live.Salesmen[asset].Disabled || s.start <= live.Tick || findTrack(live, s.track) == nil
	})
}

// pursue leaves as late as it can and goes no further than it must, since a change of plan on the
// way costs the distance already covered.
func (salesmen) pursue(live *sim.Observation, asset int, next shot, orders *sim.Orders) {
	here, there := live.Salesmen[asset].At, predict(live, findTrack(live, next.track), next.start)
	later := live.Site.Salesmen[asset].Speed * float64(live.Site.Tick) * float64(next.start-live.Tick-1)
	order := sim.SalesmanOrder{Salesman: asset, To: there, Track: next.track, Visit: next.start == live.Tick+1}
	if distance := here.Dist(there); !order.Visit {
		if distance <= later {
			return
		}
		order.To = here.Lerp(there, min(1, 1-later/distance+1e-12))
	}
	orders.Salesmen = append(orders.Salesmen, order)
}

func (salesmen) problem(obs *sim.Observation, s *settings, committed schedules, _ tactics) *tourProblem {
	p := &tourProblem{obs: obs, committed: committed, steady: true}
	span := 0.0 // at least any distance between two points of the problem
	for i, shots := range committed {
		spec, state := &obs.Site.Salesmen[i], &obs.Salesmen[i]
		if state.Disabled {
			p.steady = false // He may come back.
			continue
		}
		man, visits := mtspmt.Salesman{Home: state.At, Speed: spec.Speed * float64(obs.Site.Tick)}, slices.Clone(state.Visits)
		for _, next := range shots {
			man.Home, man.Ready = predict(obs, findTrack(obs, next.track), next.start), next.start-obs.Tick
			visits = append(visits, next.start)
		}
		man.Energy, span = p.energy(spec.Window, visits), max(span, 2*man.Home.Len())
		p.Salesmen, p.assets = append(p.Salesmen, man), append(p.assets, i)
	}
	var waiting []*sim.Track
	for i := range obs.Tracks {
		if track := &obs.Tracks[i]; track.Kind == sim.MovingTarget && !committed.serves(track.ID) {
			waiting = append(waiting, track)
			for _, at := range track.Path {
				span = max(span, 2*at.Len())
			}
		}
	}
	delay := 0.0
	if s.earliness != nil {
		delay = *s.earliness * float64(obs.Site.Tick)
	}
	for _, track := range waiting {
		first := track.Start - obs.Tick
		// One leak must cost more than any whole plan.
		penalty := 2 * (1 + span + delay*float64(len(track.Path))) * float64(len(waiting))
		p.addJob(job{track: track}, max(1, first), first+len(track.Path)-1, s.horizon, penalty)
	}
	if delay > 0 { // Without terms, the solver can tell that salesmen are alike.
		p.Terms = func(_, target, step int) (mtspmt.Terms, bool) {
			return mtspmt.Terms{Steps: 1, Cost: delay * float64(step-p.Targets[target].Start)}, true
		}
	}
	return p
}
