package mtspmt

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"example.com/parry/internal/milp"
	"example.com/parry/internal/stream"
	"example.com/parry/planner/anytime"
)

// triangle has one tour: node 2 is due before it can be reached by way of node 1.
const triangle = `3
0 1 2.5
4 0 3
1 1.25 0
0 20
0 9
1 3
`

func readTriangle(t *testing.T) *Instance {
	t.Helper()
	in, err := Read("tour.txt", []byte(triangle))
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestMatrixReadsAlikeFromTextAndJSON(t *testing.T) {
	in, err := Read("tour.json", []byte(`{"problem": "mtspmt", "matrix": {"cost": [[0,1,2.5],[4,0,3],[1,1.25,0]],
		"windows": [{"ready":0,"due":20},{"ready":0,"due":9},{"ready":1,"due":3}]}}`))
	if err != nil || !reflect.DeepEqual(in, readTriangle(t)) {
		t.Errorf("got %+v, %v", in, err)
	}
}

func TestBadMatricesAreRefusedWithTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		"# big\n1000000000\n0 1":                       "f:2: nodes: must be from 1 to 2000",
		"2000\n0 1 2":                                  "f:1: nodes: 2000 nodes need 4004000 numbers",
		strings.Replace(triangle, "4 0", "-4 0", 1):    "f:3: cost from node 1",
		strings.Replace(triangle, "\n1 3", "\n4 3", 1): "f:7: due time of node 2",
		triangle + "5 6\n":                             "f:8: the table should end",
		`{"matrix": {"cost": [[0,1],[1]], "windows": [{"due":1},{"due":1}]}}`:    "matrix.cost[1]: has 1 costs",
		`{"matrix": {"cost": [[0]], "windows": []}}`:                             "matrix.windows: has 0 windows",
		`{"metric": "angle", "matrix": {"cost": [[0]], "windows": [{"due":1}]}}`: "matrix: is the whole instance",
	} {
		if _, err := Read("f", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestCheckNamesTheBrokenRuleOfAClosedTour(t *testing.T) {
	in := readTriangle(t)
	in.Matrix.Windows[0].Due = 7
	for want, tour := range map[string][]Visit{
		"target 1 is reached at 4":     {{Target: 0}, {Target: 1}},
		"target 0 is not visited":      {{Target: 1}},
		"target 1 is visited twice":    {{Target: 1}, {Target: 1}},
		"target 2 does not exist":      {{Target: 2}},
		"the depot is reached at 7.75": {{Target: 1}, {Target: 0}},
	} {
		if _, err := Check(in, Solution{[][]Visit{tour}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFirstComeAdmitsThatItMissesAWindow(t *testing.T) {
	in := readTriangle(t)
	for _, method := range []string{"fcfs-time", "fcfs-distance", "fcfs-param"} {
		got, err := Solve(t.Context(), in, Options{Method: method})
		if err != nil || got.Status != anytime.Unknown || !strings.Contains(got.Reason, "target 1") {
			t.Errorf("%s: got %+v, %v", method, got, err)
		}
	}
	in.Matrix.Windows[1].Ready = 2
	if got := solveChecked(t, in, Options{Method: "fcfs-time"}); got.Status != anytime.Feasible || got.Bound != nil || got.Objective != 7.75 {
		t.Errorf("got %+v, want the tour of 7.75 and no bound", got)
	}
}

func TestAutoAndCBCAgreeOnMatrices(t *testing.T) {
	if !milp.Available() {
		t.Skip(milp.ErrNoCBC)
	}
	statuses := map[anytime.Status]int{}
	for seed := range 14 {
		r, m := stream.New(uint64(seed), "test", "matrix"), &Matrix{}
		for range 1 + seed%7 {
			row, ready := make([]float64, 1+seed%7), float64(r.IntN(12))
			for j := range row {
				row[j] = max(0, float64(r.IntN(40)-10)/4)
			}
			m.Cost, m.Windows = append(m.Cost, row), append(m.Windows, Window{ready, ready + float64(r.IntN(9))})
		}
		m.Windows[0].Due += 10
		var got [2]Result
		for i, method := range []string{"auto", "ilp"} {
			var err error
			if got[i], err = Solve(t.Context(), &Instance{Matrix: m}, Options{Method: method}); err != nil {
				t.Fatal(err)
			}
			if cost, err := Check(&Instance{Matrix: m}, got[i].Solution); got[i].Status.Solved() && (err != nil || cost != got[i].Objective) {
				t.Errorf("seed %d: %+v checks as %v, %v", seed, got[i], cost, err)
			}
		}
		statuses[got[0].Status]++
		if got[0].Status != got[1].Status || math.Abs(got[0].Objective-got[1].Objective) > 1e-6 {
			t.Errorf("seed %d: %+v", seed, got)
		}
	}
	if statuses[anytime.Optimal] == 0 || statuses[anytime.Infeasible] == 0 || len(statuses) != 2 {
		t.Errorf("want proofs of both kinds and nothing else, got %v", statuses)
	}
}

func ExampleMatrix() {
	in := &Instance{Matrix: &Matrix{
		Cost:    [][]float64{{0, 1, 2.5}, {4, 0, 3}, {1, 1.25, 0}},
		Windows: []Window{{Due: 20}, {Due: 9}, {Ready: 1, Due: 3}},
	}}
	result, err := Solve(context.Background(), in, Options{})
	fmt.Println(result.Status, result.Objective, result.Tours, err)
	// Output: optimal 7.75 [[{1 3} {0 4}]] <nil>
}
