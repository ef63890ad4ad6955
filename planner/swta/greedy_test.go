package swta

import "testing"

func TestGreedyGivesScarceResourcesToTheRequiredTarget(t *testing.T) {
	cheap, dear := []Pair{{0, 1, 1}}, []Pair{{0, 1, 5}}
	in := &Instance{1, 1, []Target{{1, cheap, cheap, new(100.0)}, {1, dear, dear, nil}}}
	if got := solveChecked(t, in, Options{Method: "greedy"}); got.Objective != 110 {
		t.Errorf("got %+v, want the penalty 100 and the cost 10", got)
	}
}
