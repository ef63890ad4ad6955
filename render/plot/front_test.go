package plot

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/parry/planner/asp"
)

func solvedAreas(t *testing.T, recipe asp.Recipe) (*asp.Instance, asp.Result) {
	t.Helper()
	in, err := asp.Generate(recipe)
	if err != nil {
		t.Fatal(err)
	}
	result, err := asp.Solve(t.Context(), in, asp.Options{Work: 10_000})
	if err != nil {
		t.Fatal(err)
	}
	return in, result
}

// wantTexts draws an SVG file and looks for each text in it.
func wantTexts(t *testing.T, draw func(path string) error, texts ...string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plot.svg")
	if err := draw(path); err != nil {
		t.Fatal(err)
	}
	svg, _ := os.ReadFile(path)
	for _, text := range texts {
		if !strings.Contains(string(svg), text) {
			t.Errorf("the plot lacks %q", text)
		}
	}
}

func TestFrontNamesThePlanAndTheFleet(t *testing.T) {
	in, result := solvedAreas(t, asp.Recipe{Areas: 3, Rotate: true})
	wantTexts(t, func(path string) error { return Front(path, in, result, 2) }, "Plan 2: distance", "Front of", "route and strips")
	wantTexts(t, func(path string) error { return Front(path, in, asp.Result{}, 0) }, "no solution")
	in, result = solvedAreas(t, asp.Recipe{Areas: 3, Aircraft: 2})
	wantTexts(t, func(path string) error { return Front(path, in, result, 0) }, "aircraft 1, sorties")
}

func TestFrontRefusesAMissingOrIllegalPlan(t *testing.T) {
	in, result := solvedAreas(t, asp.Recipe{Areas: 3})
	result.Front[0].Visits[0].Area = 9
	for _, shown := range []int{-1, 0, len(result.Front)} {
		if Front(filepath.Join(t.TempDir(), "plot.svg"), in, result, shown) == nil {
			t.Errorf("plan %d was drawn", shown)
		}
	}
}
