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
}

// Methods lists the methods, the default first.
func Methods() []anytime.Method {
	list := make([]anytime.Method, len(methods))
	for i, m := range methods {
		list[i] = m.Method
	}
	return list
}
