package sim

import "example.com/parry/scenarios"

// Vec is a point or a direction with the fields X (east), Y (north) and Z (up).
type Vec = scenarios.Vec

// Observation is all that a strategy knows at one tick. It never holds the truth about a threat.
// A strategy may keep it; changing it has no effect on the world.
type Observation struct {
	// Tick counts from 0. Orders given now act over the step from Tick to Tick+1.
	Tick int `json:"tick"`
	// Site holds the zones and the fixed properties of the assets. It is the same at every tick.
	Site *scenarios.Site `json:"-"`
	Assets
	// Plots are this tick's radar detections.
	Plots []Plot `json:"plots,omitempty"`
	// Tracks are the threats as far as they are known, by rising ID. Where the site has radars, the
	// world leaves them out, and the planner package's tracker makes them from the plots.
	Tracks []Track `json:"tracks,omitempty"`
	// Kills are the tracks whose threats were destroyed in the last step.
	Kills []int `json:"kills,omitempty"`
	// Areas are the areas announced so far. An area keeps its index.
	Areas []Area `json:"areas,omitempty"`
	// SearchProbability, if positive, is the probability of detection that the user has asked for.
	SearchProbability float64 `json:"search_probability,omitempty"`
	// GroundTargets are the hostile ground units that have been found.
	GroundTargets []GroundTarget `json:"ground_targets,omitempty"`
}

// Kind is a kind of threat.
type Kind string

// The kinds of threat.
const (
	Shell        Kind = "shell"
	HostileUAV   Kind = "uav"
	MovingTarget Kind = "target" // What salesmen visit.
)

// Plot is one unlabelled detection by one radar.
type Plot struct {
	Radar int `json:"radar"`
	At    Vec `json:"at"`
}

// Area is an announced search area with the work done on it.
type Area struct {
	scenarios.Area
	// Swept are the strips flown so far. The last one of each UAV may still be growing.
	Swept []Strip `json:"swept,omitempty"`
}

// Strip is a searched band of ground: its middle line and its width.
type Strip struct {
	UAV     int     `json:"uav"`
	From    Vec     `json:"from"`
	To      Vec     `json:"to"`
	Spacing float64 `json:"spacing"`
}

// GroundTarget is the state of a hostile ground unit.
type GroundTarget struct {
	// ID is the unit's index in the scenario.
	ID    int  `json:"id"`
	At    Vec  `json:"at"`
	Found bool `json:"found,omitempty"`
	// Strength is what it has left, and Goal the strength at which it counts as defeated.
	Strength  float64 `json:"strength"`
	Goal      float64 `json:"goal"`
	Firepower float64 `json:"firepower"`
}

// Defeated reports whether the unit has been worn down to its goal.
func (g GroundTarget) Defeated() bool { return g.Strength <= g.Goal }
