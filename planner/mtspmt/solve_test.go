package mtspmt

import (
	"context"
	"errors"
	"reflect"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner/anytime"
)

// line returns a target that passes through points of the x axis.
func line(start int, xs ...float64) Target {
	t := Target{Start: start}
	for _, x := range xs {
		t.Points = append(t.Points, Vec{X: x})
	}
	return t
}

func TestRequiredTargetsThatCannotBeServedAreInfeasible(t *testing.T) {
	in := &Instance{Salesmen: []Salesman{{Speed: 1}}, Targets: []Target{line(1, 5)}}
	if got := solveChecked(t, in, Options{}); got.Status != anytime.Infeasible || got.Reason == "" {
		t.Errorf("unreachable: %+v", got)
	}
	in.Targets[0].Penalty = new(7.0)
	if got := solveChecked(t, in, Options{}); got.Objective != 7 {
		t.Errorf("optional: %+v", got)
	}
	in.Targets = []Target{line(1, 1), line(1, -1)}
	if got := solveChecked(t, in, Options{}); got.Status != anytime.Infeasible || got.Reason == "" {
		t.Errorf("two at once: %+v", got)
	}
}

func TestSolveWithoutTargetsGivesEmptyTours(t *testing.T) {
	got := solveChecked(t, &Instance{Salesmen: make([]Salesman, 2)}, Options{})
	if !got.Status.Solved() || !reflect.DeepEqual(got.Tours, [][]Visit{{}, {}}) {
		t.Errorf("got %+v", got)
	}
}

func TestTermsAreAskedOnce(t *testing.T) {
	in, asked := laserInstance(), map[[3]int]bool{}
	terms := in.Terms
	in.Terms = func(salesman, target, step int) (Terms, bool) {
		key := [3]int{salesman, target, step}
		if asked[key] {
			t.Errorf("asked twice for %v", key)
		}
		asked[key] = true
		return terms(salesman, target, step)
	}
	if _, err := Solve(context.Background(), in, Options{Work: 2e5}); err != nil {
		t.Fatal(err)
	}
}

func TestCanceledSolveStillAnswers(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	in := largeInstance(5, 100)
	got, err := Solve(ctx, in, Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Check(in, got.Solution); err != nil {
		t.Error(err)
	}
}

func TestSolveRefusesBadInput(t *testing.T) {
	good := Instance{Salesmen: []Salesman{{Speed: 9}}, Targets: []Target{line(1, 5)}}
	badTerms := good
	badTerms.Terms = func(int, int, int) (Terms, bool) { return Terms{}, true }
	for name, c := range map[string]struct {
		in  *Instance
		opt Options
	}{
		"nil":    {nil, Options{}},
		"method": {&good, Options{Method: "fcfs"}},
		"work":   {&good, Options{Work: -1}},
		"terms":  {&badTerms, Options{}},
	} {
		if _, err := Solve(context.Background(), c.in, c.opt); !errors.As(err, new(input.Faults)) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
