package best

import (
	"math"

	"example.com/parry/internal/assignment"
	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/model"
)

// boundByPairs bounds decomposable weights by matching each pair of dimensions on its own, in
// O(s² n³) at worst. Sums add up. Roots of sums of squares follow by the triangle inequality, and
// products of positive terms by the inequality of the arithmetic and geometric means.
func boundByPairs(work *budget.Budget, m *model.Model, r *record) {
	if m.Kind == model.Dense {
		return
	}
	count := float64(m.Count)
	var matcher assignment.Solver
	var sum, magnitude float64
	for i := range m.Pairs {
		p := &m.Pairs[i]
		if m.Kind == model.Product && p.Min <= 0 {
			return
		}
		least := leastMatching(work, &matcher, m, p)
		if m.Kind == model.Root {
			least *= least
		}
		sum += least
		magnitude += count * (math.Abs(additive(m.Kind, p.Min)) + math.Abs(additive(m.Kind, p.Max)))
	}
	margin := roundoff * magnitude
	switch m.Kind {
	case model.Root:
		r.raise(math.Sqrt(sum)*(1-roundoff) - margin)
	case model.Product:
		r.raise(count * math.Exp((sum-margin)/count) * (1 - roundoff))
	case model.RoundedSum:
		r.raise(sum - margin - count/2)
	default:
		r.raise(sum - margin)
	}
}

// leastMatching returns a lower bound on the sum of a pair's additive terms in any solution.
func leastMatching(work *budget.Budget, matcher *assignment.Solver, m *model.Model, p *model.Pair) float64 {
	rows := m.Sizes[p.First]
	if min(rows, p.Columns) == m.Count && work.Spend(len(p.Weights)) {
		costs := make([]float64, len(p.Weights))
		for k, term := range p.Weights {
			costs[k] = additive(m.Kind, term)
		}
		if matcher.Solve(costs, rows, p.Columns, work) {
			return matcher.Total
		}
	}
	return float64(m.Count) * additive(m.Kind, p.Min)
}

// additive returns the form of a term that is summed over the vectors.
func additive(kind model.Kind, term float64) float64 {
	switch kind {
	case model.Root:
		return math.Sqrt(term)
	case model.Product:
		return math.Log(term)
	default:
		return term
	}
}
