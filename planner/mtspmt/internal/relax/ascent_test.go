package relax

import (
	"math"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

func TestCutsCloseTheGapThatThreeHalfToursLeave(t *testing.T) {
	// A salesman pays 10 to set out, and can serve any two of three targets but not all. Three half
	// tours would cost 15, and every true plan costs 20. Stops 1 to 3 come first, and 4 to 6 second.
	stops := []Stop{{Target: -1}}
	for i := range 6 {
		stops = append(stops, Stop{Target: i % 3, First: 1 + i/3, Last: 1 + i/3})
	}
	leg := func(from, to int) float64 {
		switch {
		case from == 0:
			return 10
		case stops[from].First < stops[to].First:
			return 0
		}
		return infinity
	}
	r := New(Problem{
		Fleets:    []Fleet{{Count: 3, Stops: stops, Leg: leg}},
		Penalties: []float64{infinity, infinity, infinity}, Prices: []float64{7, 7, 7}, Unit: 7,
	}, stream.New(1, "test", "cuts"))
	b, told := budget.New(t.Context(), math.MaxInt64-1, 0), 0.0
	r.Approach(b, func(bound float64) { told = bound })
	r.Finish(b, func(bound float64) { told = bound })
	if r.Bound() < 19.5 || r.Bound() > 20 || told != r.Bound() {
		t.Errorf("bound %v, told of %v, want nearly 20", r.Bound(), told)
	}
}
