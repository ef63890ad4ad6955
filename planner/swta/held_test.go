package swta

import "testing"

func TestHeldPairsRebuildTheColumn(t *testing.T) {
	p := newPlan(newModel(&Instance{2, 1, []Target{{0.5, []Pair{{0, 0.5, 1}, {1, 0.75, 2}}, []Pair{{0, 1, 4}}, nil}}}))
	p.assign(0, column{resources: []int{2, 1}})
	held := heldPairs(p, 0)
	if cost := columnOfPairs(held).cost; cost != 6 || missWithout(held[sensor], -1) != 0.25 || missWithout(held[sensor], 0) != 1 {
		t.Errorf("got %v at cost %v", held, cost)
	}
}
