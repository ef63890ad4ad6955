package asp

import (
	"context"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/anytime"
	"example.com/parry/planner/internal/catalog"
)

// runner finds plans in a network whose areas are all searchable.
type runner = func(context.Context, *network, *budget.Budget, Options) (outcome, error)

var methods = catalog.Catalog[runner]{
	{Name: "auto", Summary: "dynamic programming over subsets where small enough, else local search at every level", Run: auto},
	{Name: "hm1", Summary: "the thesis's Pareto local search from a shortest tour of the midpoints", Run: construction(midpointTour).improved},
	{Name: "hm2", Summary: "the thesis's Pareto local search from the minisum plan", Run: construction(minisumTour).improved},
	{Name: "hm3", Summary: "the thesis's Pareto local search from the best of many random orders", Run: construction(bestRandomTour).improved},
	{Name: "epsilon", Summary: "the thesis's exact augmented epsilon-constraint method; needs CBC", Run: epsilonConstraint},
}

// Methods lists the methods, the default first.
func Methods() []anytime.Method { return methods.List() }
