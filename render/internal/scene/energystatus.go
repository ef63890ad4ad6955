package scene

import (
	"fmt"
	"math"
	"slices"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// laserMode is the gist of what a laser does.
type laserMode int

const (
	laserIdle laserMode = iota
	laserCommitted
	laserFiring
	laserSpent
	laserOff
)

// laserState is a laser's mode, and the same in plain words.
type laserState struct {
	mode  laserMode
	words string
}

// laserStatus says what a laser does, or why it does not fire and when it next can.
func (c *canvas) laserStatus(i int) string { return c.laserState(i).words }

func (c *canvas) laserState(i int) laserState {
	if i < 0 || i >= min(len(c.frame.Lasers), len(c.header.Scenario.Lasers)) {
		return laserState{}
	}
	spec, laser := &c.header.Scenario.Lasers[i], &c.frame.Lasers[i]
	switch {
	case laser.Disabled:
		return laserState{laserOff, "disabled"}
	case laser.Beam != nil:
		return laserState{laserFiring, "firing"}
	}
	shot, planned := c.nextShot(i)
	distance, inRange := c.nearestDanger(spec)
	lead := math.Inf(1)
	if planned {
		distance, lead = spec.At.Dist(shot.At), c.secondsTo(shot.Start)
	}
	forShots, forCharge := c.windowWait(spec.Window, laser.Shots), chargeWait(spec, laser, distance)
	switch {
	case forCharge > lead: // The plan is for part of a kill, and that much charge will be there.
		forCharge = 0
	case math.IsInf(forCharge, 1):
		return laserState{laserSpent, "battery empty"}
	}
	switch {
	case forShots > 0 && forShots >= forCharge:
		return laserState{laserSpent, "no shots for " + countdown(forShots)}
	case forCharge > 0:
		return laserState{laserSpent, "recharging, " + countdown(forCharge)}
	case planned && c.slewing(i):
		return laserState{laserCommitted, "slewing, fires in " + countdown(lead)}
	case planned:
		return laserState{laserCommitted, "fires in " + countdown(lead)}
	case c.slewing(i):
		return laserState{laserCommitted, "slewing"}
	case inRange:
		return laserState{laserIdle, "no shot planned"}
	case slices.ContainsFunc(c.frame.Tracks, func(t sim.Track) bool { return reaches(spec, &t) }):
		return laserState{laserIdle, "only harmless shells"}
	}
	return laserState{laserIdle, "no shell in range"}
}

// nextShot returns a laser's first planned shot that is not over.
func (c *canvas) nextShot(i int) (next sim.Engagement, ok bool) {
	for _, shot := range c.frame.Plan {
		if !shot.Salesman && shot.Laser == i && shot.End > c.frame.Tick && (!ok || shot.Start < next.Start) {
			next, ok = shot, true
		}
	}
	return next, ok
}

func reaches(spec *scenarios.Laser, track *sim.Track) bool {
	return track.Kind == sim.Shell && spec.At.Dist(track.At) <= spec.Range
}

// nearestDanger returns the distance to the nearest dangerous shell in range, or 0 without one.
func (c *canvas) nearestDanger(spec *scenarios.Laser) (distance float64, ok bool) {
	for i := range c.frame.Tracks {
		if track := &c.frame.Tracks[i]; track.Dangerous && reaches(spec, track) {
			if d := spec.At.Dist(track.At); !ok || d < distance {
				distance, ok = d, true
			}
		}
	}
	return distance, ok
}

// slewing reports whether a laser turned at a good part of its rate in the last step.
func (c *canvas) slewing(i int) bool {
	before := c.moment.latest(2)[0].Lasers
	if i >= len(before) {
		return false
	}
	site := c.header.Scenario
	degrees := before[i].Aim.Dist(c.moment.Now().Lasers[i].Aim) * 180 / math.Pi
	return degrees > 0.3*site.Lasers[i].SlewRate*float64(site.Tick)
}

// secondsTo returns the time from the moment to a tick. It is negative for a tick in the past.
func (c *canvas) secondsTo(tick int) float64 {
	return (float64(tick-c.frame.Tick) - c.moment.progress()) * float64(c.header.Scenario.Tick)
}

// shotWait returns the seconds until a shot that began at a tick stops counting against a window.
func (c *canvas) shotWait(window *scenarios.Window, began int) float64 {
	return c.secondsTo(began + c.header.Scenario.Ticks(window.Period) - 1)
}

// windowWait returns the seconds until a window, which may be nil, allows another shot.
func (c *canvas) windowWait(window *scenarios.Window, shots []int) float64 {
	if !windowFull(window, shots) {
		return 0
	}
	return max(0, c.shotWait(window, shots[len(shots)-window.Shots]))
}

func windowFull(window *scenarios.Window, shots []int) bool {
	return window != nil && window.Shots > 0 && len(shots) >= window.Shots
}

// chargeWait returns the seconds until the battery holds a kill at a distance, or is full.
func chargeWait(spec *scenarios.Laser, laser *sim.Laser, distance float64) float64 {
	if battery := spec.Battery; battery != nil {
		if lack := min(battery.Capacity, battery.Drain*float64(spec.DwellAt(distance))) - laser.Charge; lack > 1e-9 {
			return lack / battery.Recharge
		}
	}
	return 0
}

// countdown writes a wait in whole seconds, rounded up.
func countdown(seconds float64) string { return fmt.Sprintf("%.0f s", max(1, math.Ceil(seconds-1e-9))) }
