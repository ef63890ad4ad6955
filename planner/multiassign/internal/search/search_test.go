package search

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/model"
	"example.com/parry/planner/multiassign/internal/modeltest"
)

var allNeighborhoods = []Neighborhood{OneDV, TwoDV, AllDV, TwoOpt, ThreeOpt, VOpt}

func limited(m *model.Model, work int64) *Searcher {
	return New(m, budget.New(context.Background(), work, 0))
}

func unlimited(m *model.Model) *Searcher { return limited(m, 1<<60) }

// descents runs one searcher from several starts, so that what it remembers is tested too. It checks
// that the predicted gain is the true one, and hands over each local optimum.
func descents(t *testing.T, neighborhoods []Neighborhood, judge func(*testing.T, *model.Model, model.Assignment)) {
	t.Helper()
	modeltest.Each(t, func(t *testing.T, m *model.Model, random *rand.Rand) {
		s := unlimited(m)
		a := s.Trivial()
		for _, shaken := range []int{m.Width, 2, 3} {
			s.Perturb(a, shaken, random)
			modeltest.Verify(t, m, a)
			before := m.Total(a)
			gain := s.Descend(a, neighborhoods...)
			modeltest.Verify(t, m, a)
			if after := m.Total(a); gain < 0 || !modeltest.Near(before, after+gain) {
				t.Fatalf("went from %v to %v, but predicted a gain of %v", before, after, gain)
			}
			judge(t, m, a)
		}
	})
}

// permute visits every way to permute a set of dimensions together among some vectors.
func permute(a model.Assignment, group []int, set dimensionSet, visit func()) {
	if len(group) == 0 {
		visit()
		return
	}
	for _, other := range group {
		u, v := a[group[0]], a[other]
		a[group[0]], a[other] = crossed(&u, &v, set), crossed(&v, &u, set)
		permute(a, group[1:], set, visit)
		a[group[0]], a[other] = u, v
	}
}

// noBetter returns a visitor that fails if the assignment has become lighter than it is now.
func noBetter(t *testing.T, m *model.Model, a model.Assignment) func() {
	total := m.Total(a)
	return func() {
		if other := m.Total(a); other < total && !modeltest.Near(other, total) {
			t.Fatalf("the neighbor %v weighs %v, less than %v", a, other, total)
		}
	}
}

func TestCombinedSearchIsOptimalInEachNeighborhood(t *testing.T) {
	descents(t, []Neighborhood{OneDV, TwoOpt, VOpt}, func(t *testing.T, m *model.Model, a model.Assignment) {
		for _, neighborhood := range []Neighborhood{OneDV, TwoOpt, VOpt} {
			if gain := unlimited(m).Descend(slices.Clone(a), neighborhood); gain > 0 {
				t.Fatalf("neighborhood %d still gains %v", neighborhood, gain)
			}
		}
	})
}

func TestAnyBudgetLeavesAValidAssignment(t *testing.T) {
	modeltest.Each(t, func(t *testing.T, m *model.Model, _ *rand.Rand) {
		for work := int64(1); work < 2000; work *= 3 {
			for _, construct := range []Construction{(*Searcher).Greedy, (*Searcher).MaxRegret, (*Searcher).ROM} {
				modeltest.Verify(t, m, construct(limited(m, work)))
			}
			for _, neighborhood := range allNeighborhoods {
				a := m.Pad(nil)
				limited(m, work).Descend(a, neighborhood)
				modeltest.Verify(t, m, a)
			}
		}
	})
}

func BenchmarkDescend(b *testing.B) {
	for _, kind := range []model.Kind{model.Dense, model.Sum} {
		random := rand.New(rand.NewPCG(1, 1))
		m := modeltest.New([]int{30, 30, 30, 30}, kind, func(int) float64 { return math.Ceil(100 * random.Float64()) })
		for _, neighborhood := range allNeighborhoods {
			b.Run(fmt.Sprint("kind ", kind, " neighborhood ", neighborhood), func(b *testing.B) {
				for b.Loop() {
					unlimited(m).Descend(m.Pad(nil), neighborhood)
				}
			})
		}
	}
}
