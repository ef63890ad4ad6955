package plot

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/multiassign"
)

func TestVectorsShowsEachWeightAndRefusesAnIllegalSolution(t *testing.T) {
	in := &multiassign.Instance{Sizes: []int{2, 3}, Pairs: []multiassign.Pair{{First: 0, Second: 1, Weights: []float64{9, 9, 41, -17, 9, 9}}}}
	result := multiassign.Result{Verdict: anytime.Verdict{Status: anytime.Feasible}, Solution: multiassign.Solution{Vectors: [][]int{{0, 2}, {1, 0}}}}
	path := filepath.Join(t.TempDir(), "vectors.svg")
	if err := Vectors(path, in, result); err != nil {
		t.Fatal(err)
	}
	svg, _ := os.ReadFile(path)
	for _, text := range []string{"41", "-17", "dim. 1"} {
		if !strings.Contains(string(svg), ">"+text+"</text>") {
			t.Errorf("the plot lacks %q", text)
		}
	}
	result.Vectors[1][1] = 3
	if Vectors(path, in, result) == nil {
		t.Error("an index beyond its dimension was drawn")
	}
}
