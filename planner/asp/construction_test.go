package asp

import (
	"context"
	"math"
	"reflect"
	"slices"
	"testing"

	"example.com/parry/internal/budget"
)

var thesisHeuristics = []string{"hm1", "hm2", "hm3"}

func TestConstructionsFollowAreasOnALine(t *testing.T) {
	in := &Instance{SweepWidth: 0.5, Start: &Vec{X: 50}}
	for _, x := range []float64{20, 40, 10, 30} {
		in.Areas = append(in.Areas, Area{X: x, Width: 1.2, Height: 2})
	}
	for i, construct := range []construction{midpointTour, minisumTour, bestRandomTour} {
		path, err := construct(t.Context(), newNetwork(in), budget.New(t.Context(), 1e5, 0), 1)
		var order, strips []int
		for _, p := range path {
			order, strips = append(order, p.area), append(strips, p.strips)
		}
		wantStrips := slices.Repeat([]int{4, 1, 4}[i:i+1], 4)
		if err != nil || !slices.Equal(order, []int{1, 3, 0, 2}) || !slices.Equal(strips, wantStrips) {
			t.Errorf("%s: areas %v with %v strips, %v", thesisHeuristics[i], order, strips, err)
		}
	}
}

func TestThesisHeuristicsComeCloseToTheExactFront(t *testing.T) {
	for seed := range uint64(6) {
		in := randomInstance(seed, 1+int(seed))
		exact := solveValid(t.Context(), t, in, Options{Work: 5e6})
		for _, name := range thesisHeuristics {
			front := solveValid(t.Context(), t, in, Options{Method: name, Work: 1e6})
			for _, want := range exact {
				i := slices.IndexFunc(front, func(p Plan) bool { return p.Probability > want.Probability-1e-9 })
				if i < 0 || front[i].Distance > 1.05*want.Distance {
					t.Fatalf("seed %d: %s has no plan within 5%% of %+v", seed, name, want)
				}
			}
		}
	}
}

func TestThesisHeuristicsPickSinglePlansFromTheirFronts(t *testing.T) {
	in := randomInstance(3, 6)
	for _, name := range thesisHeuristics {
		front := solveValid(t.Context(), t, in, Options{Method: name, Work: 5e5})
		middle := front[len(front)/2]
		shortest := solveValid(t.Context(), t, in, Options{Method: name, Work: 5e5, Shortest: true})
		within := solveValid(t.Context(), t, in, Options{Method: name, Work: 5e5, MaxDistance: middle.Distance})
		if !reflect.DeepEqual(shortest, front[:1]) || !reflect.DeepEqual(within, []Plan{middle}) {
			t.Errorf("%s: got %+v and %+v from %+v", name, shortest, within, front)
		}
	}
}

func TestThesisHeuristicsReachTheTopWithoutBudget(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	in := randomInstance(1, 40)
	for _, name := range thesisHeuristics {
		front := solveValid(ended, t, in, Options{Method: name})
		if got, want := front[len(front)-1].Probability, in.probabilityCeiling(); math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: highest probability %v, want %v", name, got, want)
		}
	}
}
