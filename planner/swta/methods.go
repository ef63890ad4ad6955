package swta

import (
	"context"

	"example.com/parry/planner/anytime"
)

// method is one way to solve a model. The pricer carries the model and the budget.
type method struct {
	anytime.Method
	solve func(context.Context, *pricer, relaxation, Options) (outcome, error)
}

var methods = []method{
	{anytime.Method{Name: "auto", Summary: "Lagrangian relaxation over exactly priced resource sets, search on reduced costs, then a proof"}, solveAuto},
	{anytime.Method{Name: "greedy", Summary: "the greedy construction of Wang et al., sensors and weapons in turn"}, heuristic(solveGreedy)},
	{anytime.Method{Name: "alns", Summary: "the adaptive large neighborhood search of Wang et al., repaired by branch and bound"}, heuristic(solveALNS)},
	{anytime.Method{Name: "alns-h", Summary: "the same search with greedy and regret repairs"}, heuristic(solveALNSH)},
	{anytime.Method{Name: "mrbch", Summary: "a construction by the marginal return of sensor, weapon and target"}, heuristic(solveMRBCH)},
	{anytime.Method{Name: "vlsn", Summary: "the greedy plan, improved by cyclic and path exchanges among up to three targets"}, heuristic(solveVLSN)},
	{anytime.Method{Name: lowerModel, Summary: "the piecewise relaxation, solved by CBC: a true bound, and at times a solution"}, solveLowerModel},
	{anytime.Method{Name: upperModel, Summary: "the piecewise restriction, solved by CBC: a solution, but no proof"}, solveUpperModel},
}

// heuristic adapts a method that proves nothing and cannot fail.
func heuristic(solve func(context.Context, *pricer, relaxation, Options) *plan) func(context.Context, *pricer, relaxation, Options) (outcome, error) {
	return func(ctx context.Context, pr *pricer, relaxed relaxation, opt Options) (outcome, error) {
		return outcome{plan: solve(ctx, pr, relaxed, opt)}, nil
	}
}

// reportSolved tells of a plan if it serves every required target.
func (o Options) reportSolved(p *plan, bound float64) {
	if s := p.score(); s.missing == 0 {
		o.report(s.cost, min(bound, s.cost))
	}
}

// Methods lists the methods, the default first.
func Methods() []anytime.Method {
	list := make([]anytime.Method, len(methods))
	for i, m := range methods {
		list[i] = m.Method
	}
	return list
}
