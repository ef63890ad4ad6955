package planner

import (
	"math"
	"slices"

	"example.com/parry/planner/mtspmt"
	"example.com/parry/sim"
)

// leakPenalty is the cost of leaving a shell alone, in degrees of slew.
const leakPenalty = 10_000

// shotProblem is the MTSPMT of one tick: lasers are the salesmen, shells the targets, and step 0 is now.
type shotProblem struct {
	mtspmt.Instance
	obs    *sim.Observation
	lasers []int        // per salesman
	tracks []*sim.Track // per target
}

// newShotProblem builds the problem that is left once the committed shots have been fired.
func newShotProblem(obs *sim.Observation, s *settings, committed [][]shot) *shotProblem {
	p := &shotProblem{obs: obs}
	p.Metric, p.Terms = mtspmt.Angle, p.terms
	taken := map[int]bool{}
	for i, shots := range committed {
		if !obs.Lasers[i].Disabled {
			p.addLaser(i, shots)
		}
		for _, next := range shots {
			taken[next.track] = true
		}
	}
	for i := range obs.Tracks {
		if track := &obs.Tracks[i]; track.Kind == sim.Shell && track.Dangerous && !taken[track.ID] {
			p.addShell(track, obs.Site.Ticks(s.horizon))
		}
	}
	return p
}

func (p *shotProblem) addLaser(i int, committed []shot) {
	obs := p.obs
	spec, laser, dt := &obs.Site.Lasers[i], &obs.Lasers[i], float64(obs.Site.Tick)
	man := mtspmt.Salesman{Site: spec.At, Home: spec.At.Add(laser.Aim.Scale(spec.Range)), Speed: spec.SlewRate * dt}
	var energy mtspmt.Energy
	var battery mtspmt.Battery
	if w := spec.Window; w != nil {
		energy, man.Energy = mtspmt.Energy{Limit: w.Shots, Window: max(1, obs.Site.Ticks(w.Period))}, &energy
	}
	if b := spec.Battery; b != nil {
		battery = mtspmt.Battery{Charge: laser.Charge, Capacity: b.Capacity, Drain: b.Drain * dt, Recharge: b.Recharge * dt}
		man.Battery = &battery
	}
	for _, began := range laser.Shots {
		energy.Recent = append(energy.Recent, began-obs.Tick)
	}
	for n, s := range committed {
		first := max(s.start-obs.Tick, man.Ready+1)
		last := first + s.end - s.start
		if n == 0 && laser.Engages(s.track) {
			last = max(first, s.end-obs.Tick)
		} else {
			energy.Recent = append(energy.Recent, first)
		}
		rested := min(battery.Capacity, battery.Charge+battery.Recharge*float64(first-man.Ready-1))
		battery.Charge = max(0, rested-battery.Drain*float64(last-first+1))
		man.Home, man.Ready = predict(obs, s.track, obs.Tick+last), last
	}
	p.Salesmen, p.lasers = append(p.Salesmen, man), append(p.lasers, i)
}

// addShell adds the part of a shell's path that lies within the horizon and in some laser's range.
func (p *shotProblem) addShell(track *sim.Track, horizon int) {
	dt := float64(p.obs.Site.Tick)
	_, seconds := track.Impact()
	last := min(horizon, int(math.Ceil(seconds/dt-1e-6))-1)
	target := mtspmt.Target{Start: 1, Penalty: new(float64(leakPenalty))}
	for step := 1; step <= last; step++ {
		at := track.Predict(float64(step) * dt)
		if len(target.Points) > 0 || p.inRange(at) {
			target.Points = append(target.Points, at)
		} else {
			target.Start++
		}
	}
	if len(target.Points) > 0 {
		p.Targets, p.tracks = append(p.Targets, target), append(p.tracks, track)
	}
}

func (p *shotProblem) inRange(at sim.Vec) bool {
	return slices.ContainsFunc(p.lasers, func(i int) bool {
		spec := &p.obs.Site.Lasers[i]
		return spec.At.Dist(at) <= spec.Range
	})
}

// terms works out how long a shot that begins at a step must last, as the world would.
func (p *shotProblem) terms(salesman, target, step int) (mtspmt.Terms, bool) {
	spec, shell := &p.obs.Site.Lasers[p.lasers[salesman]], &p.Targets[target]
	left := 1 - p.tracks[target].Damage
	for n, at := range shell.Points[step-shell.Start:] {
		distance := spec.At.Dist(at)
		if distance > spec.Range {
			break
		}
		if left -= float64(p.obs.Site.Tick / spec.DwellAt(distance)); left <= 0 {
			return mtspmt.Terms{Steps: n + 1}, true
		}
	}
	return mtspmt.Terms{}, false
}

// solution restates schedules in the problem's indices, for a warm start.
func (p *shotProblem) solution(schedules [][]shot) *mtspmt.Solution {
	tours := make([][]mtspmt.Visit, len(p.lasers))
	for salesman, laser := range p.lasers {
		for _, s := range schedules[laser] {
			if target := slices.IndexFunc(p.tracks, func(t *sim.Track) bool { return t.ID == s.track }); target >= 0 {
				tours[salesman] = append(tours[salesman], mtspmt.Visit{Target: target, Step: s.start - p.obs.Tick})
			}
		}
	}
	return &mtspmt.Solution{Tours: tours}
}

// extend appends the visits of a solution to the schedules.
func (p *shotProblem) extend(schedules [][]shot, solution mtspmt.Solution) {
	for salesman, tour := range solution.Tours {
		laser := p.lasers[salesman]
		for _, visit := range tour {
			terms, _ := p.terms(salesman, visit.Target, visit.Step)
			start := p.obs.Tick + visit.Step
			schedules[laser] = append(schedules[laser], shot{track: p.tracks[visit.Target].ID, start: start, end: start + terms.Steps - 1})
		}
	}
}
