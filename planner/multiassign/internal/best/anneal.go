package best

import (
	"math"
	"math/rand/v2"
	"slices"

	"example.com/parry/internal/assignment"
	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/model"
)

const (
	// hottest and coldest are in the unit of spacing. Random cliques melt above and freeze below them.
	hottest, coldest = 0.27, 0.11
	// sweepsPerEntry times n² is the length of a full run, so that small instances get many runs.
	sweepsPerEntry = 10
	// noiseWindows is the number of places in the noise table at which a row's noise may start.
	noiseWindows = 2048
)

// annealer is simulated annealing whose move deals out a whole dimension anew: it adds Gumbel noise,
// scaled by the temperature, to the weight of every vector with every index, and solves that
// two-dimensional assignment from the duals of the last one. This is close to Gibbs sampling of the
// dimension, and takes cycles of any length in one move.
// A move takes O(s n²) and the assignment.
type annealer struct {
	*terms
	random  *rand.Rand
	noise   []float64
	matrix  []float64
	matcher assignment.Solver
	duals   [model.MaxDimensions][]float64
	// spent is the work of the last run.
	spent int64
}

func newAnnealer(t *terms, random *rand.Rand) *annealer {
	n := &annealer{terms: t, random: random, noise: make([]float64, noiseWindows+t.m.Width)}
	for i := range n.noise {
		n.noise[i] = math.Log(max(random.ExpFloat64(), 1e-9))
	}
	return n
}

// anneal cools once from a local optimum, faster if the allowance demands it, and returns the best
// assignment that a sweep ended with, which may be worse than the start.
func (n *annealer) anneal(funds *allowance, start model.Assignment) model.Assignment {
	m := n.m
	current := slices.Clone(start[:m.Count])
	best, least := slices.Clone(current), math.Inf(1)
	unit := n.spacing(funds.Budget, current)
	sweeps, granted := sweepsPerEntry*float64(m.Count*m.Count), float64(1+funds.left())
	for sweep := 0.0; sweep < sweeps && funds.Spend(m.Work(m.Count)); sweep++ {
		progress := max(sweep/sweeps, 1-float64(funds.left())/granted)
		temperature := unit * (hottest + (coldest-hottest)*progress)
		for dim := range m.Sizes {
			if n.match(funds.Budget, current, dim, temperature) {
				for i, j := range n.matcher.ColumnOf {
					current[i][dim] = j
				}
			}
		}
		if total := m.Total(current); total < least {
			least = total
			copy(best, current)
		}
	}
	n.spent = funds.Used()
	return m.Pad(best)
}

// match solves the noisy assignment of one dimension's indices to the vectors.
func (n *annealer) match(work *budget.Budget, vectors []model.Vector, dim int, temperature float64) bool {
	size := n.m.Sizes[dim]
	n.matrix = slices.Grow(n.matrix[:0], len(vectors)*size)[:len(vectors)*size]
	for i := range vectors {
		if !work.Spend(2 + len(n.m.Sizes)*(8+size)/16) {
			return false
		}
		row := n.matrix[i*size:][:size]
		n.along(row, &vectors[i], dim)
		for j, noise := range n.noise[n.random.Uint64()%noiseWindows:][:size] {
			row[j] += temperature * noise
		}
	}
	if !n.matcher.SolveFrom(n.matrix, len(vectors), size, n.duals[dim], work) {
		return false
	}
	n.duals[dim] = append(n.duals[dim][:0], n.matcher.ColumnDual...)
	return true
}

// spacing returns the unit of temperature: the median, over vectors and dimensions, of the third
// least reduced cost of an index, where that is positive. The least is 0, and the duals often make
// the second 0 too.
func (n *annealer) spacing(work *budget.Budget, vectors []model.Vector) float64 {
	var gaps []float64
	for dim, size := range n.m.Sizes {
		if !n.match(work, vectors, dim, 0) {
			break
		}
		for i := range vectors {
			least := [3]float64{math.Inf(1), math.Inf(1), math.Inf(1)}
			for j, cost := range n.matrix[i*size:][:size] {
				if cost -= n.matcher.ColumnDual[j]; cost < least[2] {
					least[2] = cost
					slices.Sort(least[:])
				}
			}
			if gap := least[min(2, size-1)] - least[0]; gap > 0 {
				gaps = append(gaps, gap)
			}
		}
	}
	if len(gaps) == 0 {
		return (n.m.Max - n.m.Min) * closeEnough // enough to break ties
	}
	slices.Sort(gaps)
	return gaps[len(gaps)/2]
}
