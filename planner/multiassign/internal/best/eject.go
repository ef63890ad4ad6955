package best

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/model"
)

const (
	chainLength = 40
	// failuresPerVector sets how many chains in a row may fail before the search ends.
	failuresPerVector = 4
)

// ejector searches dense weights of equal sizes by randomized ejection chains. A heavy vector, the
// hole, trades some of its indices with the partner that gains most by it, whatever becomes of the
// hole, and so on until one trade leaves the total lower. Where many vectors share the least weight,
// the chain is a random walk among them that ends when the hole is one too. A link takes O(2^s n).
type ejector struct {
	m       *model.Model
	budget  *budget.Budget
	random  *rand.Rand
	vectors []model.Vector
	weights []float64
}

// trade exchanges the indices of a set of dimensions between the hole and a partner.
type trade struct {
	partner    int
	dimensions uint
}

// eject returns an assignment no worse than the start.
func eject(work *budget.Budget, m *model.Model, start model.Assignment, random *rand.Rand) model.Assignment {
	e := ejector{m: m, budget: work, random: random, vectors: slices.Clone(start), weights: make([]float64, len(start))}
	for i := range start {
		e.weights[i] = m.Weight(&start[i])
	}
	var heavy []int
	for failures := 0; failures < failuresPerVector*m.Count && work.Spend(m.Count); failures++ {
		heavy = heavy[:0]
		excess := 0.0
		for i, w := range e.weights {
			if w > m.Min {
				heavy, excess = append(heavy, i), excess+w-m.Min
			}
		}
		if len(heavy) == 0 {
			break
		}
		if e.chain(heavy[random.IntN(len(heavy))], excess/float64(2*m.Count)) {
			failures = 0
		}
	}
	return m.Pad(e.vectors)
}

// chain keeps a sequence of trades if it lowers the total, and else undoes it.
func (e *ejector) chain(hole int, noise float64) bool {
	var made [chainLength]trade
	links, last := 0, hole
	// credit is what the total would have fallen by if the hole weighed the least possible.
	credit := e.weights[hole] - e.m.Min
	margin := roundoff * chainLength * (math.Abs(e.weights[hole]) + math.Abs(e.m.Min))
	for links < chainLength && e.budget.Spend(len(e.vectors)<<len(e.m.Sizes)/2) {
		next, closes := e.choose(hole, last, credit-margin, noise)
		if next.dimensions == 0 {
			break
		}
		credit += e.weights[next.partner]
		e.apply(hole, next)
		credit -= e.weights[next.partner]
		if closes {
			return true
		}
		made[links], last = next, next.partner
		links++
	}
	for _, t := range slices.Backward(made[:links]) {
		e.apply(hole, t)
	}
	return false
}

// choose returns a trade that lowers the total, or else the one best for its partner within the
// credit, after noise. It has no dimensions if there is none.
func (e *ejector) choose(hole, barred int, credit, noise float64) (chosen trade, closes bool) {
	m, h := e.m, &e.vectors[hole]
	var shifts [1 << model.MaxDimensions]int // of a table position, for each set of dimensions
	var steps model.Vector
	least, holeAt := math.Inf(1), m.Position(h)
	for partner := range e.vectors {
		if partner == hole || partner == barred {
			continue
		}
		v := &e.vectors[partner]
		for d := range m.Sizes {
			steps[d] = (h[d] - v[d]) * m.Strides[d]
		}
		at, own := m.Position(v), e.weights[partner]
		for set := uint(1); set < 1<<len(m.Sizes)-1; set++ {
			shift := shifts[set&(set-1)] + steps[bits.TrailingZeros(set)]
			shifts[set] = shift
			rise := m.Table.At(at+shift) - own
			if rise >= credit || rise >= least+noise {
				continue
			}
			if rise+m.Table.At(holeAt-shift)-m.Min < credit {
				return trade{partner, set}, true
			}
			if rise += noise * e.random.Float64(); rise < least {
				least, chosen = rise, trade{partner, set}
			}
		}
	}
	return chosen, false
}

func (e *ejector) apply(hole int, t trade) {
	u, v := &e.vectors[hole], &e.vectors[t.partner]
	for d := range e.m.Sizes {
		if t.dimensions>>d&1 != 0 {
			u[d], v[d] = v[d], u[d]
		}
	}
	e.weights[hole], e.weights[t.partner] = e.m.Weight(u), e.m.Weight(v)
}
