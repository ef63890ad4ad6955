package tracker

import (
	"cmp"
	"math"

	"example.com/parry/internal/geom"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

const (
	// confirmScans is in how many scans an object must be seen before it becomes a track.
	confirmScans = 3
	// decisive is the log-likelihood ratio at which an object is taken for a shell, or for a UAV.
	decisive = 9
	// refutations is how often in a row the parabola must fail for a new object to be taken for a UAV.
	// Once is too little, since a few wrong plots can spoil a shell's filter.
	refutations = 2
	// surprise is the squared miss, in variances, beyond which a UAV is taken to have turned.
	surprise = 14
	// sharpestTurn bounds the change of velocity that a turn is expected to bring, in metres a second.
	// Without it, wrong plots could widen a gate, and so draw in more of them.
	sharpestTurn = 80
)

// object is something that plots suggest is there. It is filtered both as a shell and as a UAV until
// the parabola clearly fits better. Whenever that clearly fits worse, it is tried afresh.
type object struct {
	// uav is nil once the object is known to be a shell.
	shell, uav *kalman
	// evidence is the log-likelihood ratio of shell against UAV in the present trial, and refuted
	// counts the trials that the shell has lost.
	evidence float64
	refuted  int
	// scans counts the scans that saw it, and misses those since the last of them.
	scans, misses int
	// id is that of its track once it is confirmed, and sim.NoTrack before.
	id     int
	damage float64
}

func (o *object) isShell() bool { return o.uav == nil }

func (o *object) isUAV() bool { return o.uav != nil && o.refuted >= refutations }

func (o *object) predict() {
	o.misses++
	if o.shell.predict(); !o.isShell() {
		o.uav.predict()
	}
}

// turn returns the standard deviation of the change of velocity in a UAV's turn.
func (o *object) turn() float64 { return min(sharpestTurn, o.uav.row(1).Len()/2) }

// expected returns where the next plots should be. A UAV may have turned meanwhile.
func (o *object) expected(dt float64) measurement {
	switch {
	case o.isShell():
		return measurement{o.shell.row(0), o.shell.variance(0) + leastVariance}
	case o.isUAV():
		aside := o.turn() * dt * float64(o.misses)
		return measurement{o.uav.row(0), o.uav.variance(0) + aside*aside + leastVariance}
	}
	middle, doubt := o.uav.row(0).Lerp(o.shell.row(0), 0.5), o.uav.row(0).Dist(o.shell.row(0))/2
	return measurement{middle, o.uav.variance(0) + doubt*doubt + leastVariance}
}

func (o *object) update(m measurement) {
	if o.misses > 0 {
		o.scans, o.misses = o.scans+1, 0
	}
	if o.isShell() {
		o.shell.update(m)
		return
	}
	if miss := m.at.Sub(o.uav.row(0)); o.isUAV() && miss.Dot(miss) > surprise*(o.uav.variance(0)+m.variance) {
		o.uav.jolt(o.turn() * o.turn())
	}
	switch o.evidence += o.shell.update(m) - o.uav.update(m); {
	case o.evidence > decisive*(1+float64(min(o.refuted, refutations))/2):
		o.uav = nil
	case o.evidence < -decisive:
		o.evidence, o.refuted = 0, o.refuted+1
		o.shell.restart(o.uav)
	}
}

// confirm reports whether the object has just become fit to be a track.
func (o *object) confirm() bool {
	return o.id == sim.NoTrack && o.scans >= confirmScans && (o.isShell() || o.isUAV())
}

// lost reports whether the object has gone unseen for too long, or come down. The longer it has been
// followed, the longer it may coast, up to a limit.
func (o *object) lost(limit int) bool {
	return o.misses > min(limit, o.scans/2) || o.isShell() && o.shell.row(0).Z < 0 && o.shell.row(1).Z < 0
}

// track returns the estimate. A shell is dangerous if the ellipse of the given number of standard
// deviations about its impact touches a zone.
func (o *object) track(zones []scenarios.Zone, deviations float64) sim.Track {
	k := cmp.Or(o.uav, o.shell)
	t := sim.Track{
		ID: o.id, Kind: sim.HostileUAV, At: k.row(0), Velocity: k.row(1), Damage: o.damage,
		Dangerous: true, Error: math.Sqrt(k.variance(0)),
	}
	if !o.isShell() {
		return t
	}
	t.Kind, t.Dangerous = sim.Shell, false
	impact, seconds := t.Impact()
	// An error in height moves the impact along the track, the more so the flatter the fall.
	slope := t.Velocity.Flat().Len() / max(1, sim.Gravity*seconds-t.Velocity.Z)
	t.Spread.Across = math.Sqrt(k.variance(seconds))
	t.Spread.Along = t.Spread.Across * math.Hypot(1, slope)
	for _, zone := range zones {
		towards := zone.At.Flat().Sub(impact)
		sin, cos := math.Sincos(geom.Angle(towards.Unit(), t.Velocity.Flat().Unit()) * math.Pi / 180)
		t.Dangerous = t.Dangerous || towards.Len()-zone.Radius <= deviations*math.Hypot(t.Spread.Along*cos, t.Spread.Across*sin)
	}
	return t
}
