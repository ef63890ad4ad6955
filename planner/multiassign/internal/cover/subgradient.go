package cover

import (
	"math"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	momentum     = 0.7  // share of the last direction that is kept, against zigzag
	patience     = 12   // steps without a better value before the step length is halved
	shortestStep = 2e-3 // as a share of Polyak's step length
	mostSteps    = 600
)

// Ascend improves the prices of the items by deflected subgradient steps on the Lagrangian dual in
// which each row takes its column of least cost net of prices. It returns the dual value of the
// prices it leaves, which bounds the assignments made of these columns only.
//
// rows lists each row's columns, at least one, and upper is the cost of an assignment among them.
// Rows keep the price 0 and spare items get no positive price. A step takes O(columns × dimensions).
func Ascend(b *budget.Budget, shape Shape, rows [][]Column, prices []float64, upper float64) float64 {
	trial := slices.Clone(prices)
	direction := make([]float64, len(prices))
	best, length, stalled := math.Inf(-1), 1.0, 0
	for range mostSteps {
		for i := range direction {
			direction[i] = momentum*direction[i] + 1
		}
		value, work := chooseCheapest(shape, rows, trial, direction)
		if value > best {
			best, stalled = value, 0
			copy(prices, trial)
		} else if stalled++; stalled == patience {
			length, stalled = length/2, 0
		}
		if !b.Spend(work) || length < shortestStep || best >= upper {
			break
		}
		move(shape, trial, direction, length*(upper-best))
	}
	return best
}

// chooseCheapest returns the dual value, and takes 1 from the direction of an item for each use.
func chooseCheapest(shape Shape, rows [][]Column, prices, direction []float64) (value float64, work int) {
	first := shape.First[:len(shape.Sizes)]
	for _, price := range prices {
		value += price
	}
	for _, columns := range rows {
		least, chosen := math.Inf(1), 0
		for c := range columns {
			column := &columns[c]
			net := column.Cost
			for d, start := range first {
				net -= prices[start+int(column.Vector[d])]
			}
			if net < least {
				least, chosen = net, c
			}
		}
		value += least
		for d, start := range first {
			direction[start+int(columns[chosen].Vector[d])]--
		}
		work += 1 + len(columns)*len(first)/8
	}
	return value, work + len(prices)/2
}

// move takes a projected step along the direction that would gain the given value if the dual were linear.
func move(shape Shape, prices, direction []float64, gain float64) {
	norm := 0.0
	for d := range shape.Sizes {
		for i := shape.First[d]; i < shape.First[d+1]; i++ {
			if shape.Spare(d) && prices[i] == 0 {
				direction[i] = min(direction[i], 0)
			}
			norm += direction[i] * direction[i]
		}
	}
	step := gain / max(norm, 1)
	for d := range shape.Sizes {
		for i := shape.First[d]; i < shape.First[d+1]; i++ {
			prices[i] += step * direction[i]
			if shape.Spare(d) {
				prices[i] = min(prices[i], 0)
			}
		}
	}
}
