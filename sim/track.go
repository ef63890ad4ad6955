package sim

import "math"

// Gravity pulls shells down, in metres a second squared.
const Gravity = 9.81

// Track is what is known of one threat.
type Track struct {
	ID       int  `json:"id"`
	Kind     Kind `json:"kind"`
	At       Vec  `json:"at"`
	Velocity Vec  `json:"velocity"`
	// Damage is the share of a kill that lasers have delivered.
	Damage float64 `json:"damage,omitempty"`
	// Dangerous is set for all but the shells that will come down outside the protected zones.
	Dangerous bool `json:"dangerous,omitempty"`
	// Error is the standard deviation of At on each axis, and Spread that of a shell's impact.
	// Both are zero for an exact track.
	Error  float64 `json:"error,omitempty"`
	Spread Spread  `json:"spread,omitzero"`
	// Start is the first tick at which the threat can be engaged, where that is known in advance.
	Start int `json:"start,omitempty"`
	// Path is a moving target's position at each tick from Start.
	Path []Vec `json:"path,omitempty"`
}

// Spread holds standard deviations along and across the direction of flight.
type Spread struct {
	Along  float64 `json:"along"`
	Across float64 `json:"across"`
}

// After returns the track as predicted for some seconds later, or earlier.
func (t Track) After(seconds float64) Track {
	t.At = t.Predict(seconds)
	if t.Kind == Shell {
		t.Velocity.Z -= Gravity * seconds
	}
	return t
}

// Predict returns the position after the given seconds: on a parabola for a shell, and straight
// ahead for a hostile UAV.
func (t Track) Predict(seconds float64) Vec {
	at := t.At.Add(t.Velocity.Scale(seconds))
	if t.Kind == Shell {
		at.Z -= Gravity / 2 * seconds * seconds
	}
	return at
}

// Impact returns where a shell comes down, and in how many seconds.
func (t Track) Impact() (at Vec, seconds float64) {
	up := t.Velocity.Z
	seconds = max(0, (up+math.Sqrt(max(0, up*up+2*Gravity*t.At.Z)))/Gravity)
	return t.Predict(seconds).Flat(), seconds
}
