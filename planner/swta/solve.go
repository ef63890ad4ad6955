package swta

import (
	"cmp"
	"context"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/input"
	"example.com/parry/planner/anytime"
)

// fallbackWork limits a solve that has neither a work limit nor a deadline.
const fallbackWork = 100_000_000

// Options steers Solve. The zero value gives the defaults.
type Options struct {
	// Method is one of Methods; empty means "auto".
	Method string
	// Seed selects the random stream.
	Seed uint64
	// Work limits the search in counted steps and makes the result repeatable. With 0 the context's
	// deadline limits it. The first solution is constructed whatever the limit.
	Work int64
	// Warm is an earlier solution, of which the parts that still hold are used. Greedy ignores it.
	Warm *Solution
}

// Result is the answer of Solve. Unless its status is solved, it has no targets and objective 0.
type Result struct {
	anytime.Verdict
	// Objective is the cost of the assigned pairs plus the penalties of the unserved targets.
	Objective float64 `json:"objective"`
	Solution
}

// method is one way to solve a model. The pricer carries the model and the budget.
type method struct {
	anytime.Method
	solve func(context.Context, *pricer, relaxation, Options) *plan
}

var methods = []method{
	{anytime.Method{Name: "auto", Summary: "an auction over exactly priced resource sets, then ejection chains"}, solveAuto},
	{anytime.Method{Name: "greedy", Summary: "the greedy construction of Wang et al., sensors and weapons in turn"}, solveGreedy},
}

// Methods lists the methods, the default first.
func Methods() []anytime.Method {
	list := make([]anytime.Method, len(methods))
	for i, m := range methods {
		list[i] = m.Method
	}
	return list
}

// Solve returns the best solution found before the work or the context ends. An error means a bad
// instance or bad options; an instance without a solution is reported in the status.
func Solve(ctx context.Context, in *Instance, opt Options) (Result, error) {
	var names []string
	for _, m := range methods {
		names = append(names, m.Name)
	}
	name := cmp.Or(opt.Method, names[0])
	chosen := slices.Index(names, name)
	if chosen < 0 {
		return Result{}, input.Unknown("method", name, names)
	}
	if opt.Work < 0 {
		return Result{}, input.Errorf("work must not be negative, but is %d", opt.Work)
	}
	if err := in.Validate(); err != nil {
		return Result{}, err
	}
	result := Result{Verdict: anytime.Verdict{Method: name}, Solution: Solution{Targets: []Assignment{}}}
	m := newModel(in)
	if result.Reason = infeasibility(m); result.Reason != "" {
		result.Status = anytime.Infeasible
		return result, nil
	}
	pr := &pricer{model: m, budget: budget.New(ctx, opt.Work, fallbackWork)}
	relaxed := relax(pr)
	best := methods[chosen].solve(ctx, pr, relaxed, opt)
	final, bound := best.score(), relaxed.bound
	result.Bound = &bound
	if final.missing > 0 {
		result.Status, result.Reason = anytime.Unknown, "no assignment was found that serves every required target"
		return result, nil
	}
	result.Status, result.Objective, result.Solution = anytime.Feasible, final.cost, best.solution()
	if final.meets(bound) {
		result.Status, bound = anytime.Optimal, final.cost
	}
	return result, nil
}
