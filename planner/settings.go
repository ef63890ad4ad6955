package planner

import (
	"math"

	"example.com/parry/scenarios"
)

// forever is longer than any run.
const forever = scenarios.Seconds(math.MaxInt32)

// settings are what tells one built-in strategy from another. Options change them.
type settings struct {
	// tourMethod and assignMethod name the MTSPMT and S-WTA methods.
	tourMethod, assignMethod         string
	horizon, replan, commit, latency scenarios.Seconds
	// lead is how long before a hostile UAV could reach a zone it may be engaged.
	lead scenarios.Seconds
	// front picks the surveillance plan: the quickest that has this probability, or else the surest.
	front float64
	// association and confidence steer the tracker.
	association string
	confidence  float64
	// work is the budget of one solve; with 0 each layer sets its own.
	work int64
	warm bool
	// earliness is the cost of a second's delay, or nil for the crew's own.
	earliness *float64
	// thrift is the cost of a second of firing.
	thrift float64
}

func rolling() settings {
	return settings{tourMethod: "auto", assignMethod: "auto", horizon: forever, lead: 20, association: "map", confidence: 0.95, warm: true, thrift: 200}
}

// firstCome never revises a shot, and assigns interceptors greedily.
func firstCome(method string) settings {
	s := rolling()
	s.tourMethod, s.assignMethod, s.commit = method, "greedy", forever
	return s
}

// hindsight plans once, for the least travel, since it has no surprises to allow for.
func hindsight() settings {
	s := rolling()
	s.replan, s.earliness, s.thrift = forever, new(0.0), 0
	return s
}

// budget returns the work for one solve: the option's, or else the given default.
func (s *settings) budget(usual int64) int64 {
	if s.work > 0 {
		return s.work
	}
	return usual
}
