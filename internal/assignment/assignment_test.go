package assignment

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/internal/budget"
)

// leastByEnumeration may skip as many rows as there are more rows than columns.
func leastByEnumeration(cost []float64, columns, skips int, used uint) float64 {
	if len(cost) == 0 {
		return 0
	}
	least := math.Inf(1)
	if skips > 0 {
		least = leastByEnumeration(cost[columns:], columns, skips-1, used)
	}
	for j, c := range cost[:columns] {
		if used>>j&1 == 0 {
			least = min(least, c+leastByEnumeration(cost[columns:], columns, skips, used|1<<j))
		}
	}
	return least
}

func randomMatrix(random *rand.Rand, entries, spread int, forbidden float64) []float64 {
	cost := make([]float64, entries)
	for i := range cost {
		cost[i] = float64(random.IntN(spread) - spread/3)
		if random.Float64() < forbidden {
			cost[i] = math.Inf(1)
		}
	}
	return cost
}

func checkProof(t *testing.T, s *Solver, cost []float64) {
	t.Helper()
	duals, matched := 0.0, 0.0
	for _, dual := range slices.Concat(s.RowDual, s.ColumnDual) {
		duals += dual
	}
	for k, c := range cost {
		i, j := k/len(s.RowOf), k%len(s.RowOf)
		if s.RowDual[i]+s.ColumnDual[j] > c || (s.ColumnOf[i] == j) != (s.RowOf[j] == i) {
			t.Fatalf("entry (%d, %d) of %v contradicts %+v", i, j, cost, s)
		}
		if s.ColumnOf[i] == j {
			matched += c
		}
	}
	if duals != s.Total || matched != s.Total {
		t.Fatalf("the duals add up to %v and the matches to %v, not %v", duals, matched, s.Total)
	}
}

func TestAnswersMatchEnumerationAndDualsProveThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var s Solver
	for trial := range 4000 {
		rows, columns := 1+random.IntN(6), 1+random.IntN(6)
		cost := randomMatrix(random, rows*columns, []int{3, 100}[trial%2], []float64{0, 0.2, 0.6}[trial%3])
		want := leastByEnumeration(cost, columns, rows-columns, 0)
		for _, guess := range [][]float64{nil, randomMatrix(random, columns, 200, 0)} {
			solved := s.SolveFrom(cost, rows, columns, guess, nil)
			if solved == math.IsInf(want, 1) || solved && s.Total != want {
				t.Fatalf("%d x %d %v: solved %v with %v, want %v", rows, columns, cost, solved, s.Total, want)
			}
			if solved {
				checkProof(t, &s, cost)
			}
		}
	}
}

func TestAWarmSolverDoesNotAllocate(t *testing.T) {
	cost := randomMatrix(rand.New(rand.NewPCG(3, 4)), 3600, 1000, 0)
	var s Solver
	for _, rows := range []int{60, 40, 90} {
		solve := func() { s.SolveFrom(cost, rows, len(cost)/rows, s.ColumnDual, nil) }
		solve()
		if allocations := testing.AllocsPerRun(3, solve); allocations > 0 {
			t.Errorf("%d rows: %v allocations", rows, allocations)
		}
		checkProof(t, &s, cost)
	}
}

func TestSolveStopsWithItsBudget(t *testing.T) {
	var s Solver
	if s.Solve(make([]float64, 400), 20, 20, budget.New(t.Context(), 10, 0)) {
		t.Error("solved 20 rows within 10 units of work")
	}
}

func BenchmarkSolve150(b *testing.B) {
	cost := randomMatrix(rand.New(rand.NewPCG(5, 6)), 150*150, 1000, 0)
	var s Solver
	for b.Loop() {
		s.Solve(cost, 150, 150, nil)
	}
}
