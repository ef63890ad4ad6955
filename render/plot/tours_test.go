package plot

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/mtspmt"
)

// checkSVG draws tours and looks for each text in the file.
func checkSVG(t *testing.T, in *mtspmt.Instance, result mtspmt.Result, texts ...string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "tours.svg")
	if err := Tours(path, in, result); err != nil {
		t.Fatal(err)
	}
	svg, _ := os.ReadFile(path)
	for _, text := range texts {
		if !strings.Contains(string(svg), text+"</text>") {
			t.Errorf("the plot lacks %q", text)
		}
	}
}

func solved(visits ...mtspmt.Visit) mtspmt.Result {
	return mtspmt.Result{Verdict: anytime.Verdict{Status: anytime.Feasible}, Solution: mtspmt.Solution{Tours: [][]mtspmt.Visit{visits}}}
}

func twoTargets() *mtspmt.Instance {
	return &mtspmt.Instance{
		Salesmen: []mtspmt.Salesman{{Speed: 90}},
		Targets: []mtspmt.Target{
			{Start: 41, Points: []mtspmt.Vec{{X: 9, Y: 9}, {X: 3, Y: 4, Z: 1}}},
			{Start: 1, Points: []mtspmt.Vec{{X: -5}}, Penalty: new(1.0)},
		},
	}
}

func TestToursNamesStepsAndWhatIsLeftOut(t *testing.T) {
	in, result := twoTargets(), solved(mtspmt.Visit{Target: 0, Step: 42})
	checkSVG(t, in, result, ">41", ">42", "salesman 0", "left out", "home", "(seen from above)")
	in.Metric = mtspmt.Angle
	checkSVG(t, in, result, "line of sight", "site")
}

func TestToursDrawsAnUnsolvedInstanceOfOnePoint(t *testing.T) {
	for _, x := range []float64{0, 1e99} {
		in := &mtspmt.Instance{Salesmen: []mtspmt.Salesman{{Home: mtspmt.Vec{X: x}}}}
		checkSVG(t, in, mtspmt.Result{Verdict: anytime.Verdict{Status: anytime.Unknown, Method: "auto"}}, "no solution (unknown, auto)")
	}
}

func TestToursRefusesAnIllegalSolution(t *testing.T) {
	path := filepath.Join(t.TempDir(), "tours.png")
	err := Tours(path, twoTargets(), solved(mtspmt.Visit{Target: 7}))
	if _, missing := os.Stat(path); err == nil || missing == nil {
		t.Errorf("got %v, and a file: %t", err, missing == nil)
	}
}
