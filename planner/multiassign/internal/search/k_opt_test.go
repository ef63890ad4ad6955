package search

import (
	"math/bits"
	"slices"
	"testing"

	"example.com/parry/planner/multiassign/internal/model"
)

// recombinations visits every way to permute each dimension from d on among some vectors.
func recombinations(a model.Assignment, group []int, d, dimensions int, visit func()) {
	if d == dimensions {
		visit()
		return
	}
	permute(a, group, 1<<d, func() { recombinations(a, group, d+1, dimensions, visit) })
}

func TestNoRecombinationImprovesAKOptOptimum(t *testing.T) {
	for neighborhood, k := range map[Neighborhood]int{TwoOpt: 2, ThreeOpt: 3} {
		descents(t, []Neighborhood{neighborhood}, func(t *testing.T, m *model.Model, a model.Assignment) {
			for members := range uint(1) << len(a) {
				if bits.OnesCount(members) <= k {
					group := slices.DeleteFunc(ascending(len(a)), func(i int) bool { return members>>i&1 == 0 })
					recombinations(a, group, 1, len(m.Sizes), noBetter(t, m, a))
				}
			}
		})
	}
}
