package plot

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/parry/planner/allocation"
	"example.com/parry/planner/anytime"
)

func TestAllocationNamesItsFractionsAndRefusesAnIllegalSolution(t *testing.T) {
	in := &allocation.Instance{
		Red:  []allocation.Red{{Goal: 1}, {Goal: 2}},
		Blue: []allocation.Blue{{Cost: 6, Division: 22, Options: []allocation.Attack{{Red: 0, Attrition: 4}, {Red: 1, Attrition: 4}}}},
	}
	result := allocation.Result{Verdict: anytime.Verdict{Status: anytime.Feasible}, Solution: allocation.Solution{Fractions: [][]float64{{1.0 / 3, 2.0 / 3}}}}
	path := filepath.Join(t.TempDir(), "graph.svg")
	if err := Allocation(path, in, result); err != nil {
		t.Fatal(err)
	}
	svg, _ := os.ReadFile(path)
	for text, want := range map[string]int{"1/3": 1, "2/3": 1, "1/2": 0} {
		if got := strings.Count(string(svg), ">"+text+"</text>"); got != want {
			t.Errorf("%s is written %d times, want %d", text, got, want)
		}
	}
	result.Fractions[0] = []float64{0.5, 0.5}
	if Allocation(path, in, result) == nil {
		t.Error("halves were drawn for a unit that divides into thirds")
	}
}

func TestAllocationSeatsEveryUnitOfALargeGraphApart(t *testing.T) {
	in, err := allocation.Generate(allocation.Recipe{Size: 96, Layout: "coupled"})
	if err != nil {
		t.Fatal(err)
	}
	g := allocationGraph{in: in}
	panels, rows := g.layOut()
	for _, seats := range [][]seat{g.blue, g.red} {
		taken := map[seat]bool{}
		for unit, s := range seats {
			if taken[s] || s.panel >= panels || s.row <= 0 || s.row >= rows {
				t.Errorf("unit %d sits at %v, among %d panels of %v rows", unit, s, panels, rows)
			}
			taken[s] = true
		}
	}
}
