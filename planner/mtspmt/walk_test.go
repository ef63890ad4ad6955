package mtspmt

import (
	"math"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

func TestAWalkKeepsEveryRuleAndMostlyEndsAtTheOptimum(t *testing.T) {
	const seeds = 120
	feasible, optimal := 0, 0
	for seed := range uint64(seeds) {
		in := smallInstance(seed)
		if seed%2 == 0 {
			in = crowdedInstance(seed, 7)
		}
		m, err := compile(t.Context(), in)
		if err != nil {
			t.Fatal(err)
		}
		start := m.firstComeFirstServed(nil, leastTime)
		w := newWalker(m, nil, stream.New(seed, "test", "walk"))
		reached := w.walk(start, m.visitCost(start), budget.New(t.Context(), 200_000, 0), math.MaxInt32)
		if missing := m.score(reached).missing; missing > m.score(start).missing {
			t.Errorf("seed %d: the walk lost a required target", seed)
		} else if missing > 0 {
			continue
		}
		cost, err := Check(in, reached.solution())
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if feasible++; cost < bestBySubsets(m)+1e-6 {
			optimal++
		}
	}
	if feasible < seeds/2 || optimal < feasible/2 {
		t.Errorf("%d of %d walks end at the optimum", optimal, feasible)
	}
}

func TestATrackFindsThePlaceOfEveryStep(t *testing.T) {
	for _, last := range []int{20, 5000} { // The second has buckets of many steps.
		steps := []int{3, 4, 11, last}
		tr := newTrack(&class{speed: 1}, 2, last, 2)
		stops := tr.stops[:1:1]
		for _, step := range steps {
			stops = append(stops, &stop{first: step, last: step})
		}
		tr.set(append(stops, nil))
		want := 0
		for step := range last + 3 {
			if want < len(steps) && steps[want] == step {
				want++
			}
			if got := tr.at(step); got != want {
				t.Fatalf("up to %d, step %d: place %d, want %d", last, step, got, want)
			}
		}
	}
}
