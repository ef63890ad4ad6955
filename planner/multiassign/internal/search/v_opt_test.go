package search

import (
	"slices"
	"testing"

	"example.com/parry/planner/multiassign/internal/model"
)

func TestNoChainImprovesAVOptOptimum(t *testing.T) {
	descents(t, []Neighborhood{VOpt}, func(t *testing.T, m *model.Model, a model.Assignment) {
		again := slices.Clone(a)
		if gain := unlimited(m).Descend(again, VOpt); gain > 0 || !slices.Equal(again, a) {
			t.Fatalf("%v became %v", a, again)
		}
	})
}

func TestVOptPassesThroughAWorseAssignment(t *testing.T) {
	weights := []float64{
		5, 1, 50,
		50, 5, 1,
		1, 50, 5,
	}
	m := model.NewDecomposable([]int{3, 3}, model.Sum, []model.Pair{{Second: 1, Weights: weights}})
	for neighborhood, want := range map[Neighborhood]float64{TwoOpt: 0, VOpt: 12} {
		if gain := unlimited(m).Descend(m.Pad(nil), neighborhood); gain != want {
			t.Errorf("neighborhood %d gains %v, want %v", neighborhood, gain, want)
		}
	}
}
