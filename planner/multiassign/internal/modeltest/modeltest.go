// Package modeltest gives the tests of the methods small random models and plain ways to judge them.
package modeltest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/planner/multiassign/internal/model"
)

// Each runs a test on every kind of weights in equal and unequal sizes: with whole weights that tie
// often, with positive fractions, and with both signs.
func Each(t *testing.T, test func(t *testing.T, m *model.Model, random *rand.Rand)) {
	t.Helper()
	for shape, sizes := range [][]int{{1, 1, 1}, {5, 5}, {2, 2, 2}, {5, 5, 5}, {4, 4, 4, 4}, {3, 3, 3, 3, 3}, {5, 3}, {4, 3, 5}, {3, 4, 2, 2}, {3, 1, 2}} {
		for kind := range model.Product + 1 {
			random := rand.New(rand.NewPCG(uint64(shape), uint64(kind)))
			for style, draw := range []func(int) float64{
				func(int) float64 { return float64(1 + random.IntN(20)) },
				func(int) float64 { return 10 * random.Float64() },
				func(int) float64 { return 10 * random.NormFloat64() },
			} {
				m := New(sizes, kind, draw)
				t.Run(fmt.Sprint(sizes, " kind ", kind, " style ", style), func(t *testing.T) { test(t, m, random) })
			}
		}
	}
}

// New returns a model with drawn weights. Decomposable ones have all pairs.
func New(sizes []int, kind model.Kind, draw func(position int) float64) *model.Model {
	count := 1
	var pairs []model.Pair
	for second, size := range sizes {
		count *= size
		for first := range second {
			weights := make([]float64, sizes[first]*size)
			for i := range weights {
				weights[i] = draw(i)
			}
			pairs = append(pairs, model.Pair{First: first, Second: second, Weights: weights})
		}
	}
	if kind == model.Dense {
		return model.NewDense(sizes, new(model.NewTable(count, draw)))
	}
	return model.NewDecomposable(sizes, kind, pairs)
}

// Vectors lists all vectors of a model.
func Vectors(m *model.Model) []model.Vector {
	vectors := []model.Vector{{}}
	for d, size := range m.Sizes {
		var longer []model.Vector
		for _, v := range vectors {
			for v[d] = 0; v[d] < size; v[d]++ {
				longer = append(longer, v)
			}
		}
		vectors = longer
	}
	return vectors
}

// Near reports whether two weights agree but for rounding.
func Near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*(1+min(math.Abs(a), math.Abs(b))) }

// Verify stops the test unless an assignment keeps all the rules of its type.
func Verify(t *testing.T, m *model.Model, a model.Assignment) {
	t.Helper()
	if len(a) != m.Width {
		t.Fatalf("%v should have %d vectors", a, m.Width)
	}
	for i, v := range a {
		if v[m.Anchor] != i || i < m.Count && !m.Inside(&v) {
			t.Fatalf("vector %d of %v is out of place", i, a)
		}
		for d := range m.Sizes {
			if !slices.ContainsFunc(a, func(u model.Vector) bool { return u[d] == i }) {
				t.Fatalf("%v lacks index %d in dimension %d", a, i, d)
			}
		}
	}
}
