package asp

import (
	"context"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/anytime"
)

// method finds plans in a network whose areas are all searchable.
type method struct {
	anytime.Method
	run func(context.Context, *network, *budget.Budget, Options) (outcome, error)
}

var methods = []method{
	{anytime.Method{Name: "auto", Summary: "dynamic programming over subsets where small enough, else local search at every level"}, auto},
	{anytime.Method{Name: "hm1", Summary: "the thesis's Pareto local search from a shortest tour of the midpoints"}, construction(midpointTour).improved},
	{anytime.Method{Name: "hm2", Summary: "the thesis's Pareto local search from the minisum plan"}, construction(minisumTour).improved},
	{anytime.Method{Name: "hm3", Summary: "the thesis's Pareto local search from the best of many random orders"}, construction(bestRandomTour).improved},
	{anytime.Method{Name: "epsilon", Summary: "the thesis's exact augmented epsilon-constraint method; needs CBC"}, epsilonConstraint},
}

// Methods lists the methods, the default first.
func Methods() []anytime.Method {
	list := make([]anytime.Method, len(methods))
	for i, m := range methods {
		list[i] = m.Method
	}
	return list
}
