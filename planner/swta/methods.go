package swta

import (
	"context"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/internal/catalog"
)

// runner is one way to solve a model. The pricer carries the model and the budget.
type runner = func(context.Context, *pricer, relaxation, Options) (outcome, error)

var methods = catalog.Catalog[runner]{
	{Name: "auto", Summary: "Lagrangian relaxation over exactly priced resource sets, search on reduced costs, then a proof", Run: solveAuto},
	{Name: "greedy", Summary: "the greedy construction of Wang et al., sensors and weapons in turn", Run: heuristic(solveGreedy)},
	{Name: "alns", Summary: "the adaptive large neighborhood search of Wang et al., repaired by branch and bound", Run: heuristic(solveALNS)},
	{Name: "alns-h", Summary: "the same search with greedy and regret repairs", Run: heuristic(solveALNSH)},
	{Name: "mrbch", Summary: "a construction by the marginal return of sensor, weapon and target", Run: heuristic(solveMRBCH)},
	{Name: "vlsn", Summary: "the greedy plan, improved by cyclic and path exchanges among up to three targets", Run: heuristic(solveVLSN)},
	{Name: lowerModel, Summary: "the piecewise relaxation, solved by CBC: a true bound, and at times a solution", Run: solveLowerModel},
	{Name: upperModel, Summary: "the piecewise restriction, solved by CBC: a solution, but no proof", Run: solveUpperModel},
}

// heuristic adapts a method that proves nothing and cannot fail.
func heuristic(solve func(context.Context, *pricer, relaxation, Options) *plan) runner {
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
func Methods() []anytime.Method { return methods.List() }
