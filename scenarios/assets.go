package scenarios

// Radar scans once a tick, and gives an unlabeled plot for each threat that it detects.
type Radar struct {
	Name  string  `json:"name"`
	At    Vec     `json:"at" check:"required"`
	Range float64 `json:"range" default:"6000" check:"positive"`
	// Noise is the standard deviation of a plot on each axis.
	Noise float64 `json:"noise" default:"12" check:"nonnegative"`
	// Detection is the chance that a scan detects a threat in range.
	Detection float64 `json:"detection" default:"0.95" check:"probability"`
	// FalsePlots is the mean number of plots in a scan that come from nothing.
	FalsePlots float64 `json:"false_plots" default:"1" check:"nonnegative"`
}

// Laser destroys a shell by dwelling on it.
type Laser struct {
	Name string `json:"name"`
	At   Vec    `json:"at" check:"required"`
	// Azimuth, clockwise from north, and Elevation give the aim at the start.
	Azimuth   float64 `json:"azimuth"`
	Elevation float64 `json:"elevation" default:"30"`
	// SlewRate is the fastest turn, in degrees a second.
	SlewRate float64 `json:"slew_rate" default:"40" check:"positive"`
	Range    float64 `json:"range" default:"2500" check:"positive"`
	// Dwell is the firing time that destroys a shell at no distance; each kilometre adds DwellPerKm.
	Dwell      Seconds `json:"dwell" default:"0.5s" check:"positive"`
	DwellPerKm Seconds `json:"dwell_per_km" default:"0.5s" check:"nonnegative"`
	// Capture is how far from the aim point a shell may be for the beam to lock on.
	Capture float64 `json:"capture" default:"40" check:"positive"`
	// Window and Battery are the two forms of energy limit. A laser may have either, both or none.
	Window  *Window  `json:"window,omitempty"`
	Battery *Battery `json:"battery,omitempty"`
}

// Window allows at most Shots shots to begin within any Period.
type Window struct {
	Shots  int     `json:"shots" check:"required,positive"`
	Period Seconds `json:"period" check:"required,positive"`
}

// Battery starts full, drains while its laser fires and recharges while it does not.
type Battery struct {
	Capacity float64 `json:"capacity" default:"100" check:"positive"`
	// Drain and Recharge are per second.
	Drain    float64 `json:"drain" default:"10" check:"positive"`
	Recharge float64 `json:"recharge" default:"3" check:"nonnegative"`
}

// Reach is a probability that runs linearly from Near, at no distance, to Far, at Range.
// Beyond Range the asset cannot be used.
type Reach struct {
	Range float64 `json:"range" default:"3000" check:"positive"`
	Near  float64 `json:"near" default:"0.95" check:"probability"`
	Far   float64 `json:"far" default:"0.6" check:"probability"`
}

// Sensor is a tracking sensor. It holds one target at a time, while interceptors fly at it.
type Sensor struct {
	Name string `json:"name"`
	At   Vec    `json:"at" check:"required"`
	Reach
	// Cost is paid for each interception that the sensor guides.
	Cost float64 `json:"cost" default:"2" check:"nonnegative"`
}

// Interceptor is a launcher with a stock of interceptors.
type Interceptor struct {
	Name string `json:"name"`
	At   Vec    `json:"at" check:"required"`
	Reach
	// Cost is paid for each launch.
	Cost  float64 `json:"cost" default:"10" check:"nonnegative"`
	Speed float64 `json:"speed" default:"500" check:"positive"`
	Stock int     `json:"stock" default:"12" check:"nonnegative"`
	// Reload is the least time between two launches.
	Reload Seconds `json:"reload" default:"3s" check:"nonnegative"`
}

// UAV is an own aircraft that searches areas in strips.
type UAV struct {
	Name  string  `json:"name"`
	Base  Vec     `json:"base" check:"required"`
	Speed float64 `json:"speed" default:"100" check:"positive"`
	// Fuel is the flying time of a full tank, and Refuel the time at base that fills an empty one.
	Fuel   Seconds `json:"fuel" default:"150s" check:"positive"`
	Refuel Seconds `json:"refuel" default:"15s" check:"nonnegative"`
	// SweepWidth is W in Koopman's probability of detection, 1 - exp(-W/S) for strips S apart.
	SweepWidth float64 `json:"sweep_width" default:"150" check:"positive"`
}

// GroundUnit is an own unit that wears down ground targets by Lanchester's square law.
type GroundUnit struct {
	Name     string  `json:"name"`
	At       Vec     `json:"at" check:"required"`
	Range    float64 `json:"range" default:"4000" check:"positive"`
	Strength float64 `json:"strength" default:"100" check:"positive"`
	// Firepower is the strength that a target at no distance loses in a second, for each point of the
	// unit's own. It falls linearly to half at Range.
	Firepower float64 `json:"firepower" default:"0.04" check:"positive"`
	// Cost is paid for using the whole unit for the time of one battle.
	Cost float64 `json:"cost" default:"600" check:"nonnegative"`
	// Pieces is into how many parts, 1 to 3, the unit can be divided.
	Pieces int `json:"pieces" default:"3" check:"positive"`
	// DivisionLoss is the share of its firepower lost in two and in three pieces. CombinationGain is
	// the share gained against a target with two attackers, and with three or more.
	DivisionLoss    Effect `json:"division_loss"`
	CombinationGain Effect `json:"combination_gain"`
}

// Effect is a share that depends on whether there are two of something, or three.
type Effect struct {
	Two   float64 `json:"two" default:"0.07" check:"probability"`
	Three float64 `json:"three" default:"0.1" check:"probability"`
}

// Salesman travels to moving targets, as in an MTSPMT instance. He makes at most one visit a tick.
type Salesman struct {
	Name  string  `json:"name"`
	At    Vec     `json:"at" check:"required"`
	Speed float64 `json:"speed" check:"required,nonnegative"`
	// Window limits the visits as it does a laser's shots.
	Window *Window `json:"window,omitempty"`
}
