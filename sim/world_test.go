package sim_test

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// script is a strategy given as a function.
type script func(*sim.Observation) sim.Orders

func (s script) Decide(_ context.Context, obs *sim.Observation) (sim.Orders, error) {
	return s(obs), nil
}

func idle(*sim.Observation) sim.Orders { return sim.Orders{} }

func parse(t *testing.T, text string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Parse("test.yaml", []byte("version: 1\nzones: [{at: [0, 0]}]\n"+text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func frames(t *testing.T, s *scenarios.Scenario, strategy script, seed uint64) []*sim.Frame {
	t.Helper()
	run, err := sim.NewRun(s, strategy, "script", seed)
	if err != nil {
		t.Fatal(err)
	}
	var all []*sim.Frame
	if _, err := run.Finish(t.Context(), func(f *sim.Frame) error { all = append(all, f); return nil }); err != nil {
		t.Fatal(err)
	}
	return all
}

func score(all []*sim.Frame) sim.Score { return all[len(all)-1].Score }

func events(all []*sim.Frame, kind sim.EventKind) []sim.Event {
	var list []sim.Event
	for _, f := range all {
		for _, e := range f.Events {
			if e.Kind == kind {
				list = append(list, e)
			}
		}
	}
	return list
}

const oneShell = "duration: 40s\nsalvos: [{name: a, from: [3000, 0], aim: [0, 0], scatter: 0}]\n"

// fireAll makes every laser fire at the first track, off by the given error.
func fireAll(miss sim.Vec) script {
	return func(obs *sim.Observation) (orders sim.Orders) {
		for i := range obs.Lasers {
			if len(obs.Tracks) > 0 {
				track := obs.Tracks[0]
				aim := track.Predict(float64(obs.Site.Tick)).Add(miss)
				orders.Lasers = append(orders.Lasers, sim.LaserOrder{Laser: i, Aim: aim, Fire: true, Track: track.ID})
			}
		}
		return orders
	}
}

func TestAShellIsSeenLateAndLandsWhereItsTrackSays(t *testing.T) {
	all := frames(t, parse(t, oneShell), idle, 1)
	first := all[slices.IndexFunc(all, func(f *sim.Frame) bool { return len(f.Tracks) > 0 })]
	if first.Tick < 20 || first.Tick > 40 {
		t.Errorf("first seen at tick %d, want 5 to 10 s after the launch", first.Tick)
	}
	if at, _ := first.Tracks[0].Impact(); at.Len() > 1e-6 || score(all).Leaked != 1 {
		t.Errorf("predicted impact %v and score %+v, want a leak at the origin", at, score(all))
	}
}

func TestDwellAddsUpOverLasers(t *testing.T) {
	const laser = "{at: [0, 0], range: 9000, slew_rate: 720, dwell: 2s, dwell_per_km: 0},"
	for lasers, want := range map[int]int{1: 8, 2: 4} {
		all := frames(t, parse(t, oneShell+"lasers: ["+strings.Repeat(laser, lasers)+"]"), fireAll(sim.Vec{}), 1)
		firing := len(slices.DeleteFunc(slices.Clone(all), func(f *sim.Frame) bool { return f.Lasers[0].Beam == nil }))
		if s := score(all); firing != want || s.Destroyed != 1 || s.Shots != lasers {
			t.Errorf("%d lasers fire for %d ticks with score %+v, want a kill in %d", lasers, firing, s, want)
		}
	}
}

func TestABeamOffTargetWastesItsEnergy(t *testing.T) {
	s := parse(t, oneShell+"lasers: [{at: [0, 0], range: 9000, slew_rate: 720, battery: {capacity: 20, recharge: 0}}]")
	all := frames(t, s, fireAll(sim.Vec{Y: 41}), 1)
	if last := all[len(all)-1]; last.Score.Leaked != 1 || last.Lasers[0].Charge != 0 {
		t.Errorf("got %+v and charge %g, want a leak and an empty battery", last.Score, last.Lasers[0].Charge)
	}
}

func TestARefusalNamesTheAssetAndTheRule(t *testing.T) {
	for laser, want := range map[string]string{
		"range: 100":                 "out of range",
		"range: 9000, slew_rate: 10": "slew",
		"range: 9000, slew_rate: 720, dwell: 9s, battery: {capacity: 5}": "battery",
	} {
		refusals := events(frames(t, parse(t, oneShell+"lasers: [{name: x, at: [0, 0], "+laser+"}]"), fireAll(sim.Vec{}), 1), sim.Refused)
		if len(refusals) == 0 || refusals[0].Asset != "x" || !strings.Contains(refusals[0].Reason, want) {
			t.Errorf("%s: got %v, want a refusal about %q", laser, refusals[:min(1, len(refusals))], want)
		}
	}
}

func TestAddingASalvoLeavesTheOthersAlone(t *testing.T) {
	const kept = "{name: kept, from: [3000, 0], aim: [0, 0], count: 4, waves: 2, jitter: 5s}"
	impacts := func(salvos string) (list []sim.Vec) {
		all := frames(t, parse(t, "duration: 70s\nsalvos: ["+salvos+"]"), idle, 3)
		for _, e := range append(events(all, sim.Leaked), events(all, sim.Harmless)...) {
			if e.At.Len() < 2000 {
				list = append(list, e.At)
			}
		}
		return list
	}
	alone, beside := impacts(kept), impacts("{name: new, from: [0, 3000], aim: [0, 9000], count: 3},"+kept)
	if len(alone) != 8 || !slices.Equal(alone, beside) {
		t.Errorf("the impacts changed from %v to %v", alone, beside)
	}
}

func TestOnePassFindsAUnitWithKoopmansProbability(t *testing.T) {
	s := parse(t, `duration: 3s
uavs: [{base: [0, 0], speed: 400, sweep_width: 100}]
areas: [{at: [0, -100], width: 500, height: 200}]
ground_targets: [{at: [250, 90]}, {at: [250, 110]}]`)
	pass := func(obs *sim.Observation) (orders sim.Orders) {
		if obs.Tick == 0 {
			orders.Routes = []sim.RouteOrder{{Legs: []sim.Leg{{To: sim.Vec{X: 500}, Spacing: 200}}}}
		}
		return orders
	}
	const runs = 1500
	var found [2]float64
	for seed := range uint64(runs) {
		for _, e := range events(frames(t, s, pass, seed), sim.Found) {
			found[e.ID]++
		}
	}
	if want := 1 - math.Exp(-0.5); math.Abs(found[0]/runs-want) > 0.04 || found[1] > 0 {
		t.Errorf("found %v times in %d, want a share of %.3f inside the strip and none outside", found, runs, want)
	}
}

func TestAPanickingStrategyBecomesAnError(t *testing.T) {
	run, err := sim.NewRun(parse(t, oneShell), script(func(*sim.Observation) sim.Orders { panic("boom") }), "mine", 1)
	if err != nil {
		t.Fatal(err)
	}
	if _, err = run.Finish(t.Context(), nil); err == nil || errors.Is(err, io.EOF) || !strings.Contains(err.Error(), "mine at tick 0: panic: boom") {
		t.Errorf("got %v", err)
	}
}
