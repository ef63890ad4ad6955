package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/planner/multiassign/internal/model"
	"example.com/parry/planner/multiassign/internal/modeltest"
)

func TestSplitsAreInThePapersOrder(t *testing.T) {
	if want := []dimensionSet{0b1, 0b10, 0b100, 0b1000, 0b110, 0b1010, 0b1100}; !slices.Equal(splits[4], want) {
		t.Errorf("got %b, want %b", splits[4], want)
	}
	for dimensions := 2; dimensions <= model.MaxDimensions; dimensions++ {
		if got := len(splits[dimensions]); got != 1<<(dimensions-1)-1 {
			t.Errorf("%d dimensions have %d splits", dimensions, got)
		}
	}
}

func TestNoPermutationImprovesADimensionwiseOptimum(t *testing.T) {
	for neighborhood, most := range map[Neighborhood]int{OneDV: 1, TwoDV: 2, AllDV: model.MaxDimensions} {
		descents(t, []Neighborhood{neighborhood}, func(t *testing.T, m *model.Model, a model.Assignment) {
			for set := range dimensionSet(1 << len(m.Sizes)) {
				if set.size() <= most {
					permute(a, ascending(len(a)), set, noBetter(t, m, a))
				}
			}
		})
	}
}

func TestCrossingsHoldTheTrueWeights(t *testing.T) {
	modeltest.Each(t, func(t *testing.T, m *model.Model, random *rand.Rand) {
		s, a := unlimited(m), m.Pad(nil)
		s.Perturb(a, m.Width, random)
		for _, set := range splits[len(m.Sizes)] {
			s.fillCrossings(a, set)
			for k, got := range s.matrix {
				v := crossed(&a[k/m.Width], &s.dimensionwise.donors[k%m.Width], set)
				if want := m.Weight(&v); got != want && !modeltest.Near(got, want) {
					t.Fatalf("%v weighs %v, not %v", v, want, got)
				}
			}
		}
	})
}
