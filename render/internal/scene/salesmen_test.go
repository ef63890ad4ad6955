package scene

import (
	"strings"
	"testing"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func TestSalesmenHaveAScoreAndALegendOfTheirOwn(t *testing.T) {
	path := []sim.Vec{{X: 10}, {X: 20, Y: 30}}
	scenario := &scenarios.Scenario{Duration: 5, MovingTargets: []scenarios.MovingTarget{{Start: 1, Points: path}}}
	scenario.Tick = 1
	scenario.Salesmen = []scenarios.Salesman{{Name: "S0", Window: &scenarios.Window{Shots: 5, Period: 9}}}
	frame := &sim.Frame{Tracks: []sim.Track{{Path: path}, {Path: path[:1]}}}
	frame.Salesmen = []sim.Salesman{{Visits: []int{0, 0}}}
	for _, hindsight := range []bool{false, true} {
		stage := NewStage(sim.Header{Scenario: scenario, Hindsight: hindsight}, DefaultLook(), 1280, 720)
		words := wordsIn(append(stage.Backdrop(), stage.Build(Moment{Frames: []*sim.Frame{frame}})...))
		for phrase, want := range map[string]bool{"visited": true, "moving target": true, "shell": false, "laser": false, "knows the future": hindsight} {
			if strings.Contains(words, phrase) != want {
				t.Errorf("%q is shown: %t", phrase, !want)
			}
		}
		if end := stage.view.point(path[1]); !stage.view.box.contains(around(end, 9)) || end.Y > 100 {
			t.Errorf("the path does not fill the map: it ends at %v", end)
		}
	}
}
