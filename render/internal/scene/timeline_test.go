package scene

import (
	"slices"
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func TestRevisionTellsChangesFromJitter(t *testing.T) {
	shot := func(track, laser, start int) sim.Engagement {
		return sim.Engagement{Track: track, Laser: laser, Start: start, End: start + 3}
	}
	// Track 5 loses its shot, track 6 has ended, and the shot at track 7 is in the past.
	earlier := []sim.Engagement{shot(1, 0, 20), shot(2, 0, 30), shot(3, 0, 40), shot(5, 0, 50), shot(6, 0, 60), shot(7, 0, 4)}
	now := &sim.Frame{
		Tick: 10, Tracks: []sim.Track{{ID: 5}, {ID: 7}},
		Plan: []sim.Engagement{shot(1, 0, 22), shot(2, 0, 33), shot(3, 1, 40), shot(4, 0, 45)},
	}
	var got []shotChange
	for _, s := range revise(earlier, now) {
		got = append(got, s.change)
	}
	if want := []shotChange{shotKept, shotMoved, shotMoved, shotAdded, shotDropped}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestChangeStaysMarkedForTwoSeconds(t *testing.T) {
	for since, want := range map[int]shotChange{8: shotAdded, 1: shotAdded, 0: shotKept} {
		run := rendertest.New(1)
		for _, frame := range run.Frames[since:] {
			frame.Plan = []sim.Engagement{{Start: 30, End: 33}}
		}
		if got := panelCanvas(run).revisedPlan()[0].change; got != want {
			t.Errorf("planned since tick %d: got %v at tick 8, want %v", since, got, want)
		}
	}
}

func TestPastShotSlidesBetweenTicks(t *testing.T) {
	c := panelCanvas(rendertest.New(1))
	c.moment.Next, c.moment.Blend = c.frame, 0.5
	var times []float64
	c.spells(c.laserLane(0).did, func(_ activity, from, to float64) { times = append(times, from, to) })
	if want := []float64{-0.875, -0.625}; !slices.Equal(times, want) {
		t.Errorf("the shot of tick 5 spans %v s at tick 8.5, want %v", times, want)
	}
}

func TestSalesmansVisitIsPlannedInHisOwnLane(t *testing.T) {
	run := rendertest.New(1)
	run.Scenario.Salesmen = []scenarios.Salesman{{Name: "S0"}}
	for _, frame := range run.Frames {
		frame.Plan = []sim.Engagement{{Salesman: true, Start: 28, End: 31}}
	}
	c := panelCanvas(run)
	c.plannedShots(timeAxis{now: 200, perSecond: 10, past: 20, future: 20}, []Box{{0, 0, 400, 10}, {0, 20, 400, 30}})
	if len(c.scene) != 1 || enclosing(c.scene[0].(Polyline).Points) != (Box{250, 20, 259, 30}) {
		t.Errorf("a visit from 5 s to 6 s is drawn as %v", c.scene)
	}
}
