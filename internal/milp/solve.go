package milp

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"example.com/parry/planner/anytime"
)

// DefaultLimit is the time that Solve allows where the context has no deadline.
// Counted work cannot bound another program.
const DefaultLimit = time.Minute

// ErrNoCBC says that the program cbc is not on the PATH.
var ErrNoCBC = errors.New("this method needs the program cbc on the PATH: install it with " +
	"`apt install coinor-cbc` (Debian, Ubuntu) or `brew install cbc` (macOS), " +
	"or on Windows unpack cbc.exe from https://github.com/coin-or/Cbc/releases")

// Available reports whether CBC is installed.
func Available() bool {
	_, err := exec.LookPath("cbc")
	return err == nil
}

// Options steer Solve. The zero value gives the defaults.
type Options struct {
	// Start is nil, or a value for each variable. CBC takes the whole-numbered ones as its MIP start
	// and completes the others. A start that is feasible as it stands is kept unless CBC beats it.
	Start []float64
	// Seed selects CBC's random stream.
	Seed uint64
}

// Result is the answer of Solve.
type Result struct {
	// Status is Optimal or Infeasible only if CBC finished its search in time and with no gap allowed.
	// Its proofs hold within its floating-point tolerances, about 1e-7 in a row.
	Status anytime.Status
	// Values holds a value per variable where the status is solved. They pass Model.Evaluate,
	// so whole-numbered variables are exactly whole.
	Values []float64
	// Objective belongs to Values, and includes the constant.
	Objective float64
	// Bound is a true lower bound, or nil if none is known.
	Bound *float64
}

// Solve minimizes a model with CBC. When the context ends it returns the best solution so far and
// a nil error: by the deadline, or within about half a second of a cancellation. It fails if CBC is
// missing or crashes, or if the model has a fault or is unbounded.
func Solve(ctx context.Context, m *Model, opt Options) (Result, error) {
	if m.err != nil {
		return Result{}, m.err
	}
	if opt.Start != nil && len(opt.Start) != m.Len() {
		return Result{}, fmt.Errorf("milp: a start of %d values for %d variables", len(opt.Start), m.Len())
	}
	if !Available() {
		return Result{}, ErrNoCBC
	}
	if _, timed := ctx.Deadline(); !timed {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, DefaultLimit)
		defer cancel()
	}
	result := Result{Status: anytime.Unknown}
	if opt.Start != nil {
		result.offer(m, slices.Clone(opt.Start))
	}
	dir, err := os.MkdirTemp("", "parry-cbc-")
	if err != nil {
		return Result{}, fmt.Errorf("no folder for CBC's files: %w", err)
	}
	defer os.RemoveAll(dir)
	job := job{dir: dir, model: m, options: opt, scale: m.costScale()}
	if err := job.writeFiles(ctx); err != nil {
		if ctx.Err() != nil {
			return result, nil
		}
		return Result{}, fmt.Errorf("writing CBC's files: %w", err)
	}
	report, err := job.run(ctx)
	if err != nil {
		return Result{}, err
	}
	return result.judge(m, report)
}

// costScale returns a power of two that lifts the largest cost to at least 1, clear of CBC's
// absolute tolerances.
func (m *Model) costScale() float64 {
	largest := 0.0
	for _, v := range m.variables {
		largest = max(largest, math.Abs(v.cost))
	}
	_, exponent := math.Frexp(largest)
	return math.Ldexp(1, min(max(0, 1-exponent), 1000))
}

// offer takes the values if they are feasible and no worse, beyond rounding, than those held.
func (r *Result) offer(m *Model, values []float64) bool {
	objective, feasible := m.Evaluate(values)
	if !feasible || r.Status.Solved() && objective > r.Objective+1e-7*max(1, math.Abs(r.Objective)) {
		return false
	}
	r.Status, r.Values, r.Objective = anytime.Feasible, values, objective
	return true
}

// judge believes of a report only what holds up. Cut short in preprocessing, CBC calls a feasible
// model infeasible, and without an incumbent it writes the values of a relaxation.
func (r Result) judge(m *Model, report report) (Result, error) {
	taken := report.values != nil && r.offer(m, report.values)
	verdict := strings.ToLower(report.verdict)
	if report.inTime {
		switch {
		case verdict == "optimal" && taken: // not "optimal (within gap tolerance)"
			r.Status, r.Bound = anytime.Optimal, new(r.Objective)
			return r, nil
		case (verdict == "infeasible" || verdict == "integer infeasible") && !r.Status.Solved():
			return Result{Status: anytime.Infeasible}, nil
		case verdict == "unbounded":
			return Result{}, errors.New("cbc finds the model unbounded")
		}
	}
	if bound := report.bound + m.constant; !math.IsInf(bound, 0) {
		if r.Status.Solved() {
			bound = min(bound, r.Objective)
		}
		r.Bound = &bound
	}
	return r, nil
}
