package mtspmt

import (
	"context"
	"fmt"
	"slices"

	"example.com/parry/internal/input"
	"example.com/parry/planner/anytime"
)

// Options steer Solve. The zero value gives the defaults.
type Options struct {
	// Method is one of Methods. The default is "auto".
	Method string
	// Seed selects the random stream.
	Seed uint64
	// Work limits the search, in units of roughly ten nanoseconds, and makes it repeat exactly.
	// With 0 the search lasts until the context's deadline, or about a second where there is none.
	Work int64
	// Warm gives visit orders to start from. It may be stale, partial or illegal.
	// The first come, first served methods ignore it.
	Warm *Solution
}

// Result is the answer of Solve. Objective and Tours are set only where the status is solved.
type Result struct {
	anytime.Verdict
	Objective float64 `json:"objective"`
	Solution
}

// method returns its best plan, which may leave out required targets.
type method struct {
	anytime.Method
	run func(context.Context, *model, Options) plan
}

var methods = []method{
	{anytime.Method{Name: "auto", Summary: "insertion, then ruin and recreate with the best times for each order"}, search},
	{anytime.Method{Name: "fcfs-time", Summary: "first come, first served by the salesman who arrives earliest"}, greedy(leastTime)},
	{anytime.Method{Name: "fcfs-distance", Summary: "first come, first served by the salesman who travels least"}, greedy(leastDistance)},
}

func greedy(prefer preference) func(context.Context, *model, Options) plan {
	return func(_ context.Context, m *model, _ Options) plan { return m.firstComeFirstServed(nil, prefer) }
}

// Methods lists the methods, the default first.
func Methods() []anytime.Method {
	list := make([]anytime.Method, len(methods))
	for i, m := range methods {
		list[i] = m.Method
	}
	return list
}

func findMethod(name string) (method, error) {
	var names []string
	for _, m := range methods {
		if name == "" || name == m.Name {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return method{}, input.Unknown("method", name, names)
}

// Solve returns the best solution found when the work or the context ends.
// Only a bad instance or bad options give an error.
func Solve(ctx context.Context, in *Instance, opt Options) (Result, error) {
	if err := in.Validate(); err != nil {
		return Result{}, err
	}
	chosen, err := findMethod(opt.Method)
	if err != nil {
		return Result{}, err
	}
	if opt.Work < 0 {
		return Result{}, input.Errorf("work must not be negative, but is %d", opt.Work)
	}
	m, err := compile(ctx, in)
	if err != nil {
		return Result{}, err
	}
	result := Result{Verdict: anytime.Verdict{Status: anytime.Unknown, Method: chosen.Name}}
	if m == nil {
		result.Reason = "stopped before the first plan was built"
		return result, nil
	}
	for i, target := range in.Targets {
		if target.Penalty == nil && !m.reachable(i) {
			result.Status, result.Reason = anytime.Infeasible, fmt.Sprintf("no salesman can reach target %d", i)
			return result, nil
		}
	}
	p := chosen.run(ctx, m, opt)
	unserved := m.unserved(p)
	if i := slices.IndexFunc(unserved, func(t int) bool { return in.Targets[t].Penalty == nil }); i >= 0 {
		result.Reason = fmt.Sprintf("%s found no way to serve target %d along with the others", chosen.Name, unserved[i])
		return result, nil
	}
	result.Status, result.Objective, result.Solution = anytime.Feasible, m.score(p).cost, p.solution()
	return result, nil
}
