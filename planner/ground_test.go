package planner_test

import (
	"math"
	"testing"

	"example.com/parry/sim"
)

func TestABattleInTheWorldFollowsTheSquareLaw(t *testing.T) {
	s := parse(t, `duration: 20s
ground_units: [{at: [0, 0], strength: 100, firepower: 0.03}]
ground_targets: [{at: [0, 0], known: true, strength: 90, firepower: 0.012, goal: 1}]`)
	last, pace := lastFrame(t, s, strategy(t, "rolling"), 1), math.Sqrt(0.03*0.012)*20
	red := 90*math.Cosh(pace) - 100*math.Sqrt(0.03/0.012)*math.Sinh(pace)
	blue := 100*math.Cosh(pace) - 90*math.Sqrt(0.012/0.03)*math.Sinh(pace)
	if r, b := last.GroundTargets[0].Strength, last.GroundUnits[0].Strength; math.Abs(r-red) > 1e-6 || math.Abs(b-blue) > 1e-6 {
		t.Errorf("got strengths %g and %g, want %g and %g", r, b, red, blue)
	}
}

func TestUnderShortageTheMostGoalsAreMetFirst(t *testing.T) {
	// The unit could defeat the large target in one battle, or both small ones.
	s := parse(t, `duration: 100s
ground_units: [{at: [0, 0], firepower: 0.03, pieces: 3}]
ground_targets:
  - {at: [100, 0], known: true, firepower: 0, strength: 100, goal: 0.8}
  - {at: [0, 100], known: true, firepower: 0, strength: 100, goal: 0.2}
  - {at: [0, -100], known: true, firepower: 0, strength: 100, goal: 0.2}`)
	var order []int
	got := watch(t, s, "rolling", func(f *sim.Frame) {
		for _, e := range f.Events {
			if e.Kind == sim.Defeated {
				order = append(order, e.ID)
			}
		}
	})
	if len(order) != 3 || order[2] != 0 || got.RefusedOrders > 0 {
		t.Errorf("defeated in the order %v with %+v, want the large one last", order, got.Score)
	}
}

func TestAUnitTurnsToAnotherTargetWhenOneDrivesAway(t *testing.T) {
	s := parse(t, `duration: 60s
ground_units: [{at: [0, 0], range: 1000, pieces: 1, firepower: 0.04}]
ground_targets: [{at: [900, 0], route: [[5000, 0]], speed: 50, known: true, goal: 0.3}, {at: [0, 900], known: true, goal: 1}]`)
	var attacked []int
	watch(t, s, "rolling", func(f *sim.Frame) {
		if shares := f.GroundUnits[0].Shares; len(shares) > 0 && (attacked == nil || attacked[len(attacked)-1] != shares[0].Target) {
			attacked = append(attacked, shares[0].Target)
		}
	})
	if len(attacked) != 2 || attacked[0] != 0 {
		t.Errorf("attacked %v, want target 0 and then target 1", attacked)
	}
}

func TestSearchAndAllocationThinTheRaids(t *testing.T) {
	s := load(t, "front")
	s.Lasers, s.Radars = nil, nil
	with := play(t, s, strategy(t, "rolling"), 1)
	s.UAVs = nil
	blind := play(t, s, strategy(t, "rolling"), 1)
	s.GroundUnits = nil
	idle := play(t, s, strategy(t, "rolling"), 1)
	if with.Threats >= blind.Threats || blind.Threats >= idle.Threats || with.Threats+with.Suppressed != idle.Threats {
		t.Errorf("%d shells with search, %d without, and %d with no ground units either", with.Threats, blind.Threats, idle.Threats)
	}
}

func TestOutpostSolvesAllFiveProblems(t *testing.T) {
	t.Parallel()
	got := play(t, load(t, "outpost"), strategy(t, "rolling:work=3e4"), 1)
	if n := got.Solves; min(n.MTSPMT, n.SWTA, n.ASP, n.MAP, n.Allocation) == 0 || got.Threats <= 100 {
		t.Errorf("got %+v", got)
	}
}
