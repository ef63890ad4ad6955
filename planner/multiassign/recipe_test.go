package multiassign

import (
	"math/rand/v2"
	"reflect"
	"testing"
)

func TestShortNamesAndDefaultsMeanWhatTheySay(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for combine, best := range map[Combine]string{"": "sdv+v-opt", Sum: "1dv"} {
		in := drawnInstance([]int{7, 7, 7, 7, 7}, combine, func(int) float64 { return random.Float64() })
		for short, long := range map[string]string{
			"1dv2": "1dv+2-opt", "2dv2": "2dv+2-opt", "sdv3": "sdv+3-opt", "sDVv": "trivial + sdv + v-opt",
			"chain": "trivial+chain+" + best, "greedy+multichain": "multichain+greedy+" + best,
		} {
			a := solveChecked(t.Context(), t, in, Options{Method: short, Work: 200_000})
			b := solveChecked(t.Context(), t, in, Options{Method: long, Work: 200_000})
			if !reflect.DeepEqual(a.Solution, b.Solution) {
				t.Errorf("%s gives %v, but %s gives %v", short, a.Vectors, long, b.Vectors)
			}
		}
	}
}

func TestWarmReplacesTheConstruction(t *testing.T) {
	in := &Instance{Sizes: []int{3, 3}, Dense: denseOf([]float64{0, 9, 9, 9, 0, 9, 9, 9, 0})}
	warm := &Solution{Vectors: [][]int{{0, 1}, {2, 1}, {7, 0}, {1, 0}}}
	got := solveChecked(t.Context(), t, in, Options{Method: "greedy", Warm: warm}).Vectors
	if want := [][]int{{0, 1}, {1, 0}, {2, 2}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBadMethodsAreExplained(t *testing.T) {
	for method, want := range map[string]string{
		"greedy+3opt":      `did you mean "3-opt"?`,
		"atuo":             `did you mean "auto"?`,
		"greedy+rom":       "two constructions",
		"chain+multichain": "two metaheuristics",
		"auto+sdv":         `"auto" combines with no other`,
		"sdv+":             "lacks a name",
	} {
		_, err := Solve(t.Context(), &Instance{Sizes: []int{2, 2}}, Options{Method: method})
		wantCause(t, err, want)
	}
}
