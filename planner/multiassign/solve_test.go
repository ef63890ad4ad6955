package multiassign

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/multiassign/internal/modeltest"
)

// drawnInstance has dense weights if combine is empty. Its pairs come in both orders, and with more
// than three dimensions one is missing.
func drawnInstance(sizes []int, combine Combine, draw func(int) float64) *Instance {
	in := &Instance{Sizes: sizes, Combine: combine}
	if combine == "" {
		in.Dense = NewDense(int(vectorCount(sizes)), draw)
		return in
	}
	for b := range sizes {
		for a := range b {
			p := Pair{First: a, Second: b}
			if len(in.Pairs)%2 == 1 {
				p = Pair{First: b, Second: a}
			}
			for i := range sizes[a] * sizes[b] {
				p.Weights = append(p.Weights, draw(i))
			}
			if a != 1 || b != 3 {
				in.Pairs = append(in.Pairs, p)
			}
		}
	}
	return in
}

// leastWeight enumerates all solutions. It fills dimension d of vector i and all that follows.
func leastWeight(in *Instance, vectors [][]int, i, d int) float64 {
	switch {
	case i == len(vectors):
		return 0
	case d == len(in.Sizes):
		return in.weightOf(vectors[i]) + leastWeight(in, vectors, i+1, 0)
	}
	least := math.Inf(1)
	for index := range in.Sizes[d] {
		if !slices.ContainsFunc(vectors[:i], func(v []int) bool { return v[d] == index || d == 0 && v[d] > index }) {
			vectors[i] = append(vectors[i][:d], index)
			least = min(least, leastWeight(in, vectors, i, d+1))
		}
	}
	return least
}

// builtInMethods are all that need no outside program, and some combinations.
func builtInMethods() []string {
	names := []string{"greedy+sdv+3-opt", "chain+sdv+v-opt", "rom+multichain+2-opt", "max-regret+v-opt+1dv"}
	for _, m := range Methods() {
		if m.Name != "ilp" {
			names = append(names, m.Name)
		}
	}
	return names
}

func solveChecked(ctx context.Context, t *testing.T, in *Instance, opt Options) Result {
	t.Helper()
	result, err := Solve(ctx, in, opt)
	if err != nil {
		t.Fatalf("%s: %v", opt.Method, err)
	}
	if weight, err := Check(in, result.Solution); err != nil || !modeltest.Near(weight, result.Objective) || !result.Status.Solved() {
		t.Fatalf("%+v checks as %v, %v", result, weight, err)
	}
	return result
}

func TestEveryMethodAgreesWithEnumeration(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draws := []func(int) float64{func(int) float64 { return float64(random.IntN(10)) }, func(int) float64 { return 3 * random.NormFloat64() }}
	for _, sizes := range [][]int{{1, 1}, {5, 5}, {5, 3}, {3, 3, 3}, {4, 4, 4}, {4, 2, 3}, {1, 3, 2}, {3, 3, 3, 3}, {3, 2, 2, 3, 2}, {2, 2, 2, 2, 2, 2, 2, 2}} {
		for _, combine := range []Combine{"", Sum, RoundedSum, RootSumSquares, Product} {
			for style, draw := range draws {
				in := drawnInstance(sizes, combine, draw)
				t.Run(fmt.Sprint(sizes, combine, style), func(t *testing.T) { compareMethods(t, in) })
			}
		}
	}
}

func compareMethods(t *testing.T, in *Instance) {
	least := leastWeight(in, make([][]int, slices.Min(in.Sizes)), 0, 0)
	for _, method := range builtInMethods() {
		result := solveChecked(t.Context(), t, in, Options{Method: method, Work: 30_000})
		// These neighborhoods hold every solution.
		exact := len(in.Sizes) == 2 && strings.Contains(method, "dv") ||
			slices.Max(in.Sizes) <= 3 && (strings.Contains(method, "3") || slices.Max(in.Sizes) <= 2 && method == "2-opt")
		if !modeltest.Near(result.Objective, least) && (exact || result.Status == anytime.Optimal || result.Objective < least) {
			t.Errorf("%s: %s at %v, but the least weight is %v", method, result.Status, result.Objective, least)
		}
		if b := result.Bound; b != nil && *b > least && !modeltest.Near(*b, least) {
			t.Errorf("%s: the bound %v exceeds the least weight %v", method, *b, least)
		}
	}
}

func TestEveryMethodRepeatsAndAnswersWithoutBudget(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	in := drawnInstance(slices.Repeat([]int{20}, 8), Sum, func(int) float64 { return random.Float64() })
	canceled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, method := range builtInMethods() {
		solveChecked(canceled, t, in, Options{Method: method})
		for _, work := range []int64{1, 100_000} {
			opt := Options{Method: method, Work: work, Seed: 7}
			if a, b := solveChecked(t.Context(), t, in, opt), solveChecked(t.Context(), t, in, opt); !reflect.DeepEqual(a, b) {
				t.Errorf("%s gave %v and then %v", method, a, b)
			}
		}
	}
}

func BenchmarkSolveSmall(b *testing.B) {
	random := rand.New(rand.NewPCG(5, 6))
	in := drawnInstance([]int{8, 8, 8, 8}, Sum, func(int) float64 { return random.NormFloat64() })
	for _, method := range []string{"trivial", "greedy+1dv", "auto"} {
		b.Run(method, func(b *testing.B) {
			for b.Loop() {
				if _, err := Solve(b.Context(), in, Options{Method: method, Work: 3000}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
