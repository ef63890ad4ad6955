package tracker

import (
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
	// surprise is the squared miss, in variances, beyond which a UAV is taken to have turned.
	surprise = 14
)

// object is something that plots suggest is there. Until its kind is clear it is filtered both as a
// shell and as a UAV; then the worse filter is dropped.
type object struct {
	shell, uav *kalman
	// evidence is the log-likelihood ratio of shell against UAV.
	evidence float64
	// scans counts the scans that saw it, and misses those since the last of them.
	scans, misses int
	// id is that of its track once it is confirmed, and sim.NoTrack before.
	id     int
	damage float64
}

// filter returns the likelier filter.
func (o *object) filter() *kalman {
	if o.evidence > 0 {
		return o.shell
	}
	return o.uav
}

func (o *object) predict() {
	o.misses++
	for _, k := range [...]*kalman{o.shell, o.uav} {
		if k != nil {
			k.predict()
		}
	}
}

// expected returns where the next plots should be. A UAV may have turned meanwhile.
func (o *object) expected(dt float64) measurement {
	if o.uav == nil {
		return measurement{o.shell.row(0), o.shell.variance(0) + leastVariance}
	}
	turn := 0.0
	if o.shell == nil {
		turn = o.uav.row(1).Len() * dt * float64(o.misses) / 2
	}
	return measurement{o.filter().row(0), o.uav.variance(0) + turn*turn + leastVariance}
}

func (o *object) update(m measurement) {
	if o.misses > 0 {
		o.scans, o.misses = o.scans+1, 0
	}
	switch {
	case o.uav == nil:
		o.shell.update(m)
	case o.shell == nil:
		if miss := m.at.Sub(o.uav.row(0)); miss.Dot(miss) > surprise*(o.uav.variance(0)+m.variance) {
			speed := o.uav.row(1).Len()
			o.uav.jolt(speed * speed / 4)
		}
		o.uav.update(m)
	default:
		o.evidence += o.shell.update(m) - o.uav.update(m)
	}
}

// confirm reports whether the object has just become fit to be a track.
func (o *object) confirm() bool {
	if o.id != sim.NoTrack || o.scans < confirmScans || math.Abs(o.evidence) < decisive {
		return false
	}
	if o.evidence > 0 {
		o.uav = nil
	} else {
		o.shell = nil
	}
	return true
}

// lost reports whether the object has gone unseen for too long, or come down. The longer it has been
// followed, the longer it may coast, up to a limit.
func (o *object) lost(limit int) bool {
	return o.misses > min(limit, o.scans/2) || o.uav == nil && o.shell.row(0).Z < 0 && o.shell.row(1).Z < 0
}

// track returns the estimate. A shell is dangerous if the ellipse of the given number of standard
// deviations about its impact touches a zone.
func (o *object) track(zones []scenarios.Zone, deviations float64) sim.Track {
	k := o.filter()
	t := sim.Track{
		ID: o.id, Kind: sim.HostileUAV, At: k.row(0), Velocity: k.row(1), Damage: o.damage,
		Dangerous: true, Error: math.Sqrt(k.variance(0)),
	}
	if o.shell == nil {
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
