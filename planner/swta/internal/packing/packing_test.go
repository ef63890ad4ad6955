package packing

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/parry/internal/budget"
)

const items = 14

// randomProblem always has a choice, since each group has an option without items.
func randomProblem(seed uint64) (p Problem) {
	random := rand.New(rand.NewPCG(seed, 1))
	for range items {
		p.Idle = append(p.Idle, float64(random.IntN(10)))
	}
	for range 5 {
		options := []Option{{Cost: 60}}
		for range 12 {
			options = append(options, Option{random.Perm(items)[:2+random.IntN(2)], float64(random.IntN(20))})
		}
		p.Groups = append(p.Groups, options)
	}
	return p
}

// cheapest tries every choice, or only the given one. It is infinite if options clash.
func cheapest(p Problem, only []int, group, taken int) (least float64) {
	if group == len(p.Groups) {
		for item, charge := range p.Idle {
			least += charge * float64(1-taken>>item&1)
		}
		return least
	}
	least = math.Inf(1)
	for i, o := range p.Groups[group] {
		mask := 0
		for _, item := range o.Items {
			mask |= 1 << item
		}
		if mask&taken == 0 && (only == nil || max(0, only[group]) == i) {
			least = min(least, o.Cost+cheapest(p, only, group+1, taken|mask))
		}
	}
	return least
}

type lowest struct {
	choice []int
	cost   float64
}

func (l *lowest) Limit() float64                    { return l.cost - 0.5 }
func (l *lowest) Accept(choice []int, cost float64) { l.choice, l.cost = choice, cost }

func TestSearchClaimsExhaustionOnlyAtTheOptimum(t *testing.T) {
	var solver Solver
	for seed := range uint64(200) {
		p := randomProblem(seed)
		want := cheapest(p, nil, 0, 0)
		for _, work := range []int64{1000, 5000, 1e8} {
			goal := lowest{cost: 1000}
			exhausted := solver.Search(p, &goal, budget.New(t.Context(), work, 0))
			if exhausted && math.Abs(goal.cost-want) > 1e-6 || !exhausted && work == 1e8 {
				t.Fatalf("seed %d, work %d: cost %v, exhausted %v, want %v", seed, work, goal.cost, exhausted, want)
			}
			if goal.choice != nil && math.Abs(cheapest(p, goal.choice, 0, 0)-goal.cost) > 1e-6 {
				t.Fatalf("seed %d: %v does not cost %v", seed, goal.choice, goal.cost)
			}
		}
	}
}

func TestPropagateNeverClashesAndOftenFindsTheOptimum(t *testing.T) {
	optimal := 0
	for seed := range uint64(100) {
		p, style := randomProblem(seed), Style{Temperature: 2, Reinforcement: 0.02, Noise: 0.1}
		cost := cheapest(p, Propagate(p, style, rand.New(rand.NewPCG(seed, 2)), budget.New(t.Context(), 1e8, 0)), 0, 0)
		if math.IsInf(cost, 1) {
			t.Fatalf("seed %d: options clash", seed)
		}
		if cost == cheapest(p, nil, 0, 0) {
			optimal++
		}
	}
	if optimal < 40 {
		t.Errorf("optimal on only %d of 100", optimal)
	}
}

func TestFactorsSolveBothSystems(t *testing.T) {
	columns := [][]int32{{0, 1}, {1, 2}, {0, 2}}
	column := func(position int) []int32 { return columns[position] }
	var f factors
	if !f.decompose(3, column) {
		t.Fatal("an odd cycle is not singular")
	}
	x, y := make([]float64, 3), make([]float64, 3)
	f.solve([]float64{4, 3, 5}, x)
	f.solveTransposed([]float64{3, 5, 4}, y)
	if want := [3]float64{1, 2, 3}; [3]float64(x) != want || [3]float64(y) != want {
		t.Errorf("got %v and %v, want %v", x, y, want)
	}
	if columns[2] = columns[0]; f.decompose(3, column) {
		t.Error("two equal columns are singular")
	}
}
