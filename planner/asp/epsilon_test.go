package asp

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"example.com/parry/internal/milp"
	"example.com/parry/planner/anytime"
)

// coarseInstance has few levels, an angle, a start and an area with its own requirement.
func coarseInstance() *Instance {
	return &Instance{SweepWidth: 1, MinProbability: 0.3, Start: &Vec{X: 12, Y: 3}, Areas: []Area{
		{X: 2, Y: 6, Width: 2.2, Height: 2.6},
		{X: 8, Y: 1, Width: 2.4, Height: 3.3, Angle: 30},
		{X: 9, Y: 9, Width: 2.1, Height: 1.5, MinProbability: 0.55},
	}}
}

func skipWithoutCBC(t *testing.T) {
	t.Helper()
	if !milp.Available() {
		t.Skip("CBC is not installed")
	}
}

func TestEpsilonProvesWhatTheDefaultMethodFinds(t *testing.T) {
	skipWithoutCBC(t)
	three, one := coarseInstance(), coarseInstance()
	one.Areas = one.Areas[:1]
	second := solveValid(t.Context(), t, three, Options{Work: 5e6})[1]
	for _, c := range []struct {
		in  *Instance
		opt Options
	}{{one, Options{}}, {three, Options{}}, {three, Options{Shortest: true}}, {three, Options{MaxDistance: second.Distance}}} {
		c.opt.Work = 5e6
		want := solveValid(t.Context(), t, c.in, c.opt)
		c.opt.Method = "epsilon"
		got, err := Solve(t.Context(), c.in, c.opt)
		same := slices.EqualFunc(got.Front, want, func(a, b Plan) bool {
			distance, probability, err := Check(c.in, a)
			return err == nil && math.Abs(distance-a.Distance)+math.Abs(distance-b.Distance)+math.Abs(probability-b.Probability) < 1e-6
		})
		if err != nil || got.Status != anytime.Optimal || !same {
			t.Errorf("%+v: got %+v, %v, want %+v", c.opt, got, err, want)
		}
	}
}

func TestEpsilonCutShortGivesValidPlansAndNoProof(t *testing.T) {
	skipWithoutCBC(t)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	in, opt := randomInstance(1, 10), Options{Method: "epsilon"}
	solveValid(ended, t, in, opt)
	if got, err := Solve(ended, in, opt); err != nil || got.Status != anytime.Feasible {
		t.Errorf("status %s, %v", got.Status, err)
	}
}

func TestEpsilonSaysThatItNeedsCBC(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Solve(t.Context(), coarseInstance(), Options{Method: "epsilon"}); !errors.Is(err, milp.ErrNoCBC) {
		t.Errorf("got %v", err)
	}
}
