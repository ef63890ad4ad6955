package best

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/model"
	"example.com/parry/planner/multiassign/internal/modeltest"
	"example.com/parry/planner/multiassign/internal/search"
)

func draw(kind model.Kind, sizes []int, weight func() float64) *model.Model {
	return modeltest.New(sizes, kind, func(int) float64 { return weight() })
}

func uniform(seed uint64, least, most int) func() float64 {
	random := rand.New(rand.NewPCG(seed, 0))
	return func() float64 { return float64(least + random.IntN(most-least+1)) }
}

// bruteForce tries every assignment.
func bruteForce(m *model.Model) float64 {
	vectors := make([]model.Vector, m.Count)
	var place func(i, d int) float64
	place = func(i, d int) float64 {
		switch {
		case i == m.Count:
			return 0
		case d == len(m.Sizes):
			return m.Weight(&vectors[i]) + place(i+1, 0)
		case d == m.Anchor:
			vectors[i][d] = i
			return place(i, d+1)
		}
		least := math.Inf(1)
		for index := range m.Sizes[d] {
			if !slices.ContainsFunc(vectors[:i], func(v model.Vector) bool { return v[d] == index }) {
				vectors[i][d] = index
				least = min(least, place(i, d+1))
			}
		}
		return least
	}
	return place(0, 0)
}

// eachSmall visits small instances of every kind, shape and sort of weight.
func eachSmall(visit func(name string, m *model.Model, optimum float64)) {
	random := rand.New(rand.NewPCG(1, 2))
	weights := []func() float64{
		uniform(1, 1, 100), uniform(2, -9, 9), uniform(3, 0, 1), random.Float64, random.NormFloat64,
		func() float64 { return []float64{1e9, 0, 1, 2.5, 7}[random.IntN(5)] },
	}
	shapes := [][]int{{4, 6}, {5, 5, 5}, {5, 3, 4}, {3, 1, 2}, {4, 4, 4, 4}, {4, 3, 3, 4}, {3, 3, 3, 3, 3}, {2, 2, 3, 2, 2, 2, 2, 2}}
	for kind := model.Dense; kind <= model.Product; kind++ {
		for _, sizes := range shapes {
			for w, weight := range weights {
				m := draw(kind, sizes, weight)
				visit(fmt.Sprintf("kind %d, sizes %v, weights %d", kind, sizes, w), m, bruteForce(m))
			}
		}
	}
}

// audit checks that an answer is a solution, and that its bound and its proof are true.
func audit(t *testing.T, name string, m *model.Model, answer Answer, optimum float64) {
	t.Helper()
	modeltest.Verify(t, m, answer.Vectors)
	total, tolerance := m.Total(answer.Vectors), 1e-9*(1+math.Abs(optimum))
	if !(answer.Bound <= optimum+tolerance) || answer.Proven && total > optimum+tolerance {
		t.Errorf("%s: weight %v, bound %v, proven %v, but the optimum is %v", name, total, answer.Bound, answer.Proven, optimum)
	}
}

func TestSmallInstancesAreProvenAndBoundsHoldAtAnyWork(t *testing.T) {
	eachSmall(func(name string, m *model.Model, optimum float64) {
		for _, work := range []int64{1, 300, descentOnlyWork, 1_000_000} {
			answer := Solve(t.Context(), m, Options{Work: work})
			audit(t, name, m, answer, optimum)
			if work == 1_000_000 && !answer.Proven {
				t.Errorf("%s: not proven: bound %v, optimum %v", name, answer.Bound, optimum)
			}
		}
	})
}

func TestProofFromTheDiagonalIsTrueWhereverItStops(t *testing.T) {
	eachSmall(func(name string, m *model.Model, optimum float64) {
		for work := int64(500); work < 3_000_000; work *= 5 {
			r := newRecord(m, m.Pad(nil))
			prove(newAllowance(t.Context(), work, 0), newTerms(m), r)
			audit(t, name, m, r.answer(), optimum)
		}
	})
}

func TestWorkMakesTheAnswerRepeat(t *testing.T) {
	m := draw(model.Sum, []int{20, 20, 20, 20}, uniform(1, 1, 100))
	opt := Options{Seed: 3, Work: 2_000_000}
	if a, b := Solve(t.Context(), m, opt), Solve(t.Context(), m, opt); !reflect.DeepEqual(a, b) {
		t.Errorf("two runs differ: %v and %v", a, b)
	}
}

func TestAProofUnderADeadlineAgreesWithOneUnderWork(t *testing.T) {
	m := draw(model.Dense, []int{14, 14, 14}, uniform(1, 0, 100))
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	timed, counted := Solve(ctx, m, Options{}), Solve(t.Context(), m, Options{})
	if !timed.Proven || !counted.Proven || timed.Bound != counted.Bound {
		t.Errorf("under a deadline %+v, under work %+v", timed, counted)
	}
}

func TestLittleWorkGivesALocalOptimumNoWorseThanTheWarmStart(t *testing.T) {
	m := draw(model.Sum, []int{10, 10, 10, 10}, uniform(1, -20, 5))
	warm := m.Pad(nil)
	answer := Solve(t.Context(), m, Options{Work: 16_000, Warm: warm})
	if got, start := m.Total(answer.Vectors), m.Total(warm); got > start {
		t.Errorf("weight %v from a start of %v", got, start)
	}
	if gain := search.New(m, budget.New(t.Context(), 1e6, 0)).Descend(answer.Vectors, search.OneDV); gain > 0 {
		t.Errorf("one dimension could still gain %v", gain)
	}
}

func TestEjectionReachesTheLeastWeightOfRandomTables(t *testing.T) {
	for _, sizes := range [][]int{{80, 80, 80}, {30, 30, 30, 30}, {10, 10, 10, 10, 10, 10}} {
		m := draw(model.Dense, sizes, uniform(1, 1, 50))
		a := eject(budget.New(t.Context(), 2e7, 0), m, m.Pad(nil), rand.New(rand.NewPCG(1, 1)))
		audit(t, fmt.Sprint(sizes), m, Answer{Vectors: a, Proven: true}, float64(m.Count))
	}
}

func TestCliquesEndLighterThanByMultichainWithTheSameWork(t *testing.T) {
	const work = 10_000_000
	for _, kind := range []model.Kind{model.Sum, model.Root} {
		m := draw(kind, []int{40, 40, 40, 40}, uniform(1, 1, 100))
		chained := m.Pad(nil)
		search.New(m, budget.New(t.Context(), work, 0)).Multichain(chained, rand.New(rand.NewPCG(1, 1)), search.OneDV)
		if own, other := m.Total(Solve(t.Context(), m, Options{Work: work}).Vectors), m.Total(chained); own >= other {
			t.Errorf("kind %d: weight %v, Multichain %v", kind, own, other)
		}
	}
}

func BenchmarkWarmDescent(b *testing.B) {
	m := draw(model.Sum, []int{12, 12, 12, 12}, uniform(1, -20, 5))
	opt := Options{Work: 400 * 48}
	opt.Warm = Solve(b.Context(), m, opt).Vectors
	for b.Loop() {
		Solve(b.Context(), m, opt)
	}
}
