package mtspmt

import (
	"bytes"
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"example.com/parry/internal/milp"
	"example.com/parry/planner/anytime"
)

func TestIntegerModelAgreesWithAuto(t *testing.T) {
	if !milp.Available() {
		t.Skip(milp.ErrNoCBC)
	}
	t.Parallel()
	for seed := range uint64(20) {
		in := smallInstance(seed)
		want, got := solveChecked(t, in, Options{Work: 1e6}), solveChecked(t, in, Options{Method: "ilp", Work: 1})
		status := anytime.Infeasible
		if want.Status.Solved() {
			status = anytime.Optimal
		}
		if got.Status != status || math.Abs(got.Objective-want.Objective) > 1e-6 {
			t.Errorf("seed %d: %s at %v, want %s at %v", seed, got.Status, got.Objective, status, want.Objective)
		}
	}
}

func TestIntegerModelWithoutCBCSaysHowToGetIt(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	in := &Instance{Salesmen: []Salesman{{Speed: 9}}, Targets: []Target{line(1, 5)}}
	if _, err := Solve(context.Background(), in, Options{Method: "ilp"}); !errors.Is(err, milp.ErrNoCBC) {
		t.Errorf("got %v", err)
	}
}

func TestIntegerModelKeepsItsStartWhenCanceled(t *testing.T) {
	if !milp.Available() {
		t.Skip(milp.ErrNoCBC)
	}
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	in := &Instance{Salesmen: []Salesman{{Speed: 9}}, Targets: []Target{line(1, 5, 3)}}
	if got, err := Solve(ctx, in, Options{Method: "ilp"}); err != nil || got.Status != anytime.Feasible || got.Objective != 3 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestWriteLPHasOnlyArcsThatCanBeTraveled(t *testing.T) {
	in := &Instance{Salesmen: []Salesman{{Speed: 2, Ready: -2}}, Targets: []Target{line(-1, 2), line(0, -2, -2)}}
	var text bytes.Buffer
	if err := WriteLP(&text, in, Options{}); err != nil {
		t.Fatal(err)
	}
	if lp := text.String(); !strings.Contains(lp, "4 arc_s0_t0_atm1_t1_at1") || strings.Contains(lp, "arc_s0_t0_atm1_t1_at0") {
		t.Errorf("want an arc of length 4 in two steps and none in one:\n%s", lp)
	}
}
