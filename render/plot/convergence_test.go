package plot

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/parry/planner/anytime"
)

func TestConvergenceStatesHowTheSearchEnded(t *testing.T) {
	none := math.Inf(1)
	for _, c := range []struct {
		status  anytime.Status
		history []Progress
		texts   []string
	}{
		{anytime.Feasible, []Progress{{0, none, 50}, {0.1, 200, 90}, {2, 100, 99}}, []string{"best cost 100", "lower bound 99", "gap 1.00%", ">0.03"}},
		{anytime.Optimal, []Progress{{0, 0, 0}}, []string{"best cost 0"}},
		{anytime.Unknown, []Progress{{1, none, 7}}, []string{"lower bound 7", "no solution (unknown, lb)"}},
		{anytime.Infeasible, nil, []string{"no solution (infeasible, lb)"}},
	} {
		path := filepath.Join(t.TempDir(), "cost.svg")
		if err := Convergence(path, anytime.Verdict{Status: c.status, Method: "lb"}, c.history); err != nil {
			t.Fatal(err)
		}
		svg, _ := os.ReadFile(path)
		for _, text := range c.texts {
			if !strings.Contains(string(svg), text+"</text>") {
				t.Errorf("the %s plot lacks %q", c.status, text)
			}
		}
	}
}
