package mtspmt

import (
	"reflect"
	"testing"
)

func TestLeastTimeHurriesAndLeastDistanceWaits(t *testing.T) {
	in := &Instance{
		Salesmen: []Salesman{{Speed: 1}, {Home: Vec{X: 20}, Speed: 20}},
		Targets:  []Target{line(1, 5, 3, 1), line(1, 500)},
	}
	in.Targets[1].Penalty = new(2.0)
	for method, want := range map[string][][]Visit{"fcfs-time": {{}, {{0, 1}}}, "fcfs-distance": {{{0, 3}}, {}}} {
		if got := solveChecked(t, in, Options{Method: method}); !reflect.DeepEqual(got.Tours, want) {
			t.Errorf("%s: got %v, want %v", method, got.Tours, want)
		}
	}
}
