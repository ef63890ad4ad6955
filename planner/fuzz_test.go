package planner_test

import (
	"errors"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner"
)

func FuzzOptionsGiveAStrategyOrFaults(f *testing.F) {
	f.Add("horizon=10s,replan=1s")
	f.Add("Horizon = 2 min, work=1e3")
	f.Fuzz(func(t *testing.T, options string) {
		strategy, err := planner.New("rolling:" + options)
		if _, ok := errors.AsType[input.Faults](err); !ok && (err != nil || strategy == nil) {
			t.Errorf("got %v, %v", strategy, err)
		}
	})
}
