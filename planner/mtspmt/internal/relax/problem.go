// Package relax bounds the cost of tours over moving targets from below, at sizes beyond a proof.
//
// It is a Lagrangian relaxation. The rule that each target is served once gives way to a price that
// every visit earns. Each salesman then takes the route of the least cost less prices, whatever the
// others do. The sum of the prices and of these routes is a bound at any prices.
//
// To find good prices, the salesmen spread over all routes, each with a weight of exp(-cost/temperature).
// That makes the bound smooth in the prices, and shows where the relaxation differs from true plans.
// It is tightened there: routes learn not to repeat targets, and cuts join the priced rules.
package relax

import (
	"math"

	"example.com/parry/internal/geom"
)

var infinity = math.Inf(1)

// Problem is what a bound is sought for.
type Problem struct {
	Fleets []Fleet
	// Penalties are by target, and infinite for the required ones.
	Penalties []float64
	// Prices are a first guess at what each target adds to the cost.
	Prices []float64
	// Unit is about how far off such a guess is, and positive. Temperatures and margins are shares of it.
	Unit float64
}

// Fleet describes identical salesmen. Leaving a stop out of a route must keep the route legal
// and must not raise its cost.
type Fleet struct {
	Count int
	// Stops begins with the home, whose target is ignored. The others follow by rising first step.
	Stops []Stop
	// Leg returns the cost of going from one stop to a later one, or infinity.
	Leg func(from, to int) float64
	// Stretch times the Euclidean distance is at most the cost of a leg.
	Stretch float64
	// At most Limit visits begin in any Window steps. Limit 0 sets no limit.
	Limit, Window int
}

// Stop is one way to serve a target.
type Stop struct {
	Target      int
	First, Last int      // steps of the service
	Entry, Exit geom.Vec // where it begins and ends
	Cost        float64  // not negative
}
