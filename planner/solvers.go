package planner

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"example.com/parry/internal/input"
	"example.com/parry/planner/anytime"
	"example.com/parry/planner/internal/solver"
)

// ownSolver is a user's function for one problem, or a user's program for all.
type ownSolver struct {
	anytime.Method
	problem  string
	function solver.AnyFunc
	command  string
}

var (
	solversLock sync.RWMutex
	ownSolvers  []ownSolver
)

// RegisterSolver makes a function a method of the problem that its types belong to. I and S are the
// Instance and Solution of one of the packages mtspmt, swta, asp, allocation and multiassign. The options
// tours, assign, search, allocate and association then take its name, even where a built-in method has that name.
//
// The function must not change the instance. Its warm start is its own to change: what is left of the
// last plan, which may be nil, partial or illegal by now. It returns nil if it has no solution. A solution that fails the
// package's Check is counted, and the last plan stays; an error ends the run. Several runs may call it at once.
func RegisterSolver[I, S any](name, summary string, solve func(ctx context.Context, instance *I, warm *S) (*S, error)) error {
	run := solver.Func[I, S](func(ctx context.Context, r solver.Request[I, S]) (solver.Answer[S], error) {
		solution, err := solve(ctx, r.Instance, r.Warm)
		if solution == nil {
			return solver.Answer[S]{Status: anytime.Unknown}, err
		}
		return solver.Answer[S]{Status: anytime.Feasible, Solution: *solution}, err
	})
	problem, known := solver.NameOf(run)
	if !known || solve == nil {
		return fmt.Errorf("solver %q needs a function on the Instance and Solution of one solver package", name)
	}
	return addSolver(ownSolver{Method: anytime.Method{Name: name, Summary: summary}, problem: problem, function: run})
}

// RegisterProgram makes another program a method of all five problems, as the flag --solver does.
// Each run that uses it starts it once, and exchanges lines of JSON with it.
func RegisterProgram(name, command string) error {
	if _, err := newProgram(command); err != nil {
		return err
	}
	return addSolver(ownSolver{Method: anytime.Method{Name: strings.ToLower(name), Summary: command}, command: command})
}

// Solvers lists what has been registered for a problem: mtspmt, swta, asp, allocation or map.
func Solvers(problem string) []anytime.Method {
	solversLock.RLock()
	defer solversLock.RUnlock()
	var list []anytime.Method
	for _, s := range ownSolvers {
		if s.serves(problem) {
			list = append(list, s.Method)
		}
	}
	return list
}

func addSolver(added ownSolver) error {
	if !validName().MatchString(added.Name) {
		return input.Errorf("the solver name %q is not lower-case letters, digits and hyphens", added.Name)
	}
	solversLock.Lock()
	defer solversLock.Unlock()
	for _, s := range ownSolvers {
		switch {
		case s.Name != added.Name:
		case s.command != "" && s.command == added.command:
			return nil
		case s.serves(added.problem) || added.serves(s.problem):
			return input.Errorf("there is a solver %q already", added.Name)
		}
	}
	ownSolvers = append(ownSolvers, added)
	return nil
}

func findSolver(problem, name string) (ownSolver, bool) {
	solversLock.RLock()
	defer solversLock.RUnlock()
	i := slices.IndexFunc(ownSolvers, func(s ownSolver) bool { return s.Name == name && s.serves(problem) })
	if i < 0 {
		return ownSolver{}, false
	}
	return ownSolvers[i], true
}

func (s ownSolver) serves(problem string) bool { return s.command != "" || s.problem == problem }

// method returns the solver as the method of one run, with a program of its own.
func (s ownSolver) method() (m method, err error) {
	m = method{name: s.Name, function: s.function}
	if s.command != "" {
		m.program, err = newProgram(s.command)
	}
	return m, err
}
