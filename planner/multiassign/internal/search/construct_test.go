package search

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/internal/assignment"
	"example.com/parry/planner/multiassign/internal/model"
	"example.com/parry/planner/multiassign/internal/modeltest"
)

// sortedVectors lists all vectors, lightest first.
func sortedVectors(m *model.Model) []model.Vector {
	vectors := modeltest.Vectors(m)
	slices.SortStableFunc(vectors, func(u, v model.Vector) int { return cmp.Compare(m.Weight(&u), m.Weight(&v)) })
	return vectors
}

// followsRule checks a construction against a rule that picks from the sorted free vectors.
// It leaves out whole weights, whose ties the rules do not decide.
func followsRule(t *testing.T, construct Construction, pick func(*model.Model, []model.Vector) model.Vector) {
	t.Helper()
	modeltest.Each(t, func(t *testing.T, m *model.Model, _ *rand.Rand) {
		a := construct(unlimited(m))
		modeltest.Verify(t, m, a)
		if m.Integral || m.Kind == model.Root && m.Pairs[0].Integral {
			return
		}
		for free := sortedVectors(m); len(free) > 0; {
			v := pick(m, free)
			if !slices.Contains(a, v) {
				t.Fatalf("%v lacks %v", a, v)
			}
			free = slices.DeleteFunc(free, func(u model.Vector) bool { return overlap(m, &u, &v) })
		}
	})
}

func TestGreedyTakesTheLightestFreeVector(t *testing.T) {
	followsRule(t, (*Searcher).Greedy, func(_ *model.Model, free []model.Vector) model.Vector { return free[0] })
}

func TestMaxRegretServesTheIndexWithTheGreatestRegret(t *testing.T) {
	followsRule(t, (*Searcher).MaxRegret, func(m *model.Model, free []model.Vector) model.Vector {
		best, greatest := free[0], 0.0
		for d, size := range m.Sizes {
			for index := range size {
				own := slices.DeleteFunc(slices.Clone(free), func(v model.Vector) bool { return v[d] != index })
				if size == m.Count && len(own) > 1 && m.Weight(&own[1])-m.Weight(&own[0]) > greatest {
					best, greatest = own[0], m.Weight(&own[1])-m.Weight(&own[0])
				}
			}
		}
		return best
	})
}

func TestROMMatchesEachDimensionByTheTotalOfAllCompletions(t *testing.T) {
	modeltest.Each(t, func(t *testing.T, m *model.Model, _ *rand.Rand) {
		a := unlimited(m).ROM()
		modeltest.Verify(t, m, a)
		vectors := modeltest.Vectors(m)
		for d, size := range m.Sizes {
			if d == m.Anchor {
				continue
			}
			totals := make([]float64, m.Count*size)
			for _, v := range vectors {
				totals[v[m.Anchor]*size+v[d]] += m.Weight(&v)
			}
			vectors = slices.DeleteFunc(vectors, func(v model.Vector) bool { return v[d] != a[v[m.Anchor]][d] })
			var best assignment.Solver
			best.Solve(totals, m.Count, size, nil)
			if got := m.Total(vectors); !modeltest.Near(got, best.Total) {
				t.Fatalf("dimension %d is matched at %v, not %v", d, got, best.Total)
			}
		}
	})
}

func TestCompleteKeepsTheGivenVectorsAndPicksLightIndices(t *testing.T) {
	m := modeltest.New([]int{4, 4}, model.Dense, func(i int) float64 { return math.Abs(float64(i/4 + i%4 - 3)) })
	got := limited(m, 1).Complete([]model.Vector{{1, 1}})
	if want := (model.Assignment{{0, 3}, {1, 1}, {2, 2}, {3, 0}}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
