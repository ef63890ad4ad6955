package model_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/planner/multiassign/internal/model"
	"example.com/parry/planner/multiassign/internal/modeltest"
)

func TestRangeEnclosesEveryWeight(t *testing.T) {
	modeltest.Each(t, func(t *testing.T, m *model.Model, _ *rand.Rand) {
		for _, v := range modeltest.Vectors(m) {
			if w := m.Weight(&v); w < m.Min || w > m.Max || m.Integral && w != math.Trunc(w) {
				t.Fatalf("%v weighs %v, against %+v", v, w, m.Range)
			}
		}
	})
}

func TestTableTakesBytesOnlyWhereTheyAreExact(t *testing.T) {
	for last, compact := range map[float64]bool{0: true, 255: true, 256: false, -1: false, 0.5: false, 1e30: false} {
		weights := []float64{7, 200, last, 3}
		table := model.NewTable(len(weights), func(i int) float64 { return weights[i] })
		if (table.Floats == nil) != compact || table.Min != slices.Min(weights) || table.Max != slices.Max(weights) {
			t.Errorf("%v gives %+v", weights, table)
		}
		for i, want := range weights {
			if table.At(i) != want {
				t.Errorf("weight %d of %v is %v", i, weights, table.At(i))
			}
		}
	}
}

func TestPadKeepsWhatIsUsableOfAWarmStart(t *testing.T) {
	m := model.NewDecomposable([]int{4, 3, 4}, model.Sum, nil)
	a := m.Pad(m.Usable([][]int{{0, 3, 0}, {3, 1, 0}, {3, 2, 1}, {-1, 0, 1}, {1, 2}, nil, make([]int, 9)}))
	if want := (model.Assignment{{0, 0, 1}, {3, 1, 0}, {1, 2, 2}, {2, 3, 3}}); !slices.Equal(a, want) {
		t.Errorf("got %v, want %v", a, want)
	}
}
