package scene

import (
	"slices"
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func TestDividedUnitShowsItsFractionsAndStrength(t *testing.T) {
	run := rendertest.New(0)
	run.Scenario.GroundUnits = []scenarios.GroundUnit{{Name: "blue", At: sim.Vec{Y: -3000}, Strength: 50}}
	run.Scenario.GroundTargets = []scenarios.GroundTarget{{Name: "alpha", Strength: 10}, {Name: "bravo", Strength: 10}}
	now := run.Frames[len(run.Frames)-1]
	now.GroundUnits = []sim.GroundUnit{{Strength: 40, Shares: []sim.Share{{Target: 0, Fraction: 1.0 / 3}, {Target: 1, Fraction: 2.0 / 3}}}}
	now.GroundTargets = []sim.GroundTarget{{ID: 0, Found: true, Strength: 5}, {ID: 1, At: sim.Vec{X: 3000}, Found: true, Strength: 9}}
	texts := textsOf(run, 1280, 720)
	for _, want := range []string{"1/3", "2/3", "blue", "fraction allocated"} {
		if !slices.ContainsFunc(texts, func(text Text) bool { return text.Words == want }) {
			t.Errorf("the picture lacks %q", want)
		}
	}
}

func TestLegendOfEveryBuiltInScenarioFits(t *testing.T) {
	for _, name := range scenarios.Names() {
		scenario, err := scenarios.Load(name)
		if err != nil {
			t.Fatal(err)
		}
		c := &canvas{Stage: NewStage(sim.Header{Scenario: scenario}, DefaultLook(), 1280, 720)}
		c.legendPanel()
		for _, primitive := range c.scene {
			if text, ok := primitive.(Text); ok && !c.legend.contains(Box{text.At.X, text.At.Y, text.At.X + text.Font.Width(text.Words), text.At.Y + 4}) {
				t.Errorf("%s: %q at %v leaves the legend", name, text.Words, text.At)
			}
		}
	}
}
