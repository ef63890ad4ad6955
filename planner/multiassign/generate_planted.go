package multiassign

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/parry/planner/multiassign/internal/model"
)

const plantedFamily = "planted"

// Optimum returns the least weight of a solution of the instance that Generate draws.
// It is known only for a valid recipe of the planted family.
func (r Recipe) Optimum() (weight float64, known bool) {
	if f, err := r.family(); err != nil || f.name != plantedFamily {
		return 0, false
	}
	for _, prices := range drawPrices(r.Sizes, r.stream()) {
		slices.Sort(prices)
		for _, price := range prices[:slices.Min(r.Sizes)] {
			weight += price
		}
	}
	return weight, true
}

// drawPrices returns a price for each index, so small that every weight fits a byte.
func drawPrices(sizes []int, random *rand.Rand) [][]float64 {
	return drawPerIndex(sizes, random, (math.MaxUint8-topDraw)/len(sizes))
}

// drawPlanted weighs a vector as the prices of its indices plus a surcharge. No solution weighs less
// than the cheapest indices of each dimension, and a hidden one uses just those, with no surcharge.
//
// The prices keep its vectors from being the lightest of their slices. One who works the prices out
// still meets decoys: other vectors without a surcharge, so many that they are expected to form
// one solution by chance. Fewer would give the hidden one away, and more would form many.
func drawPlanted(sizes []int, random *rand.Rand) Instance {
	prices, count := drawPrices(sizes, random), slices.Min(sizes)
	hidden := make([]int, count) // positions in the table
	for d, size := range sizes {
		cheapest := random.Perm(size)
		slices.SortStableFunc(cheapest, func(a, b int) int { return cmp.Compare(prices[d][a], prices[d][b]) })
		for i, rank := range random.Perm(count) {
			hidden[i] = hidden[i]*size + cheapest[rank]
		}
	}
	slices.Sort(hidden)
	logFactorial, _ := math.Lgamma(float64(count + 1))
	decoyShare := math.Exp(-logFactorial * float64(len(sizes)-1) / float64(count))
	var v model.Vector
	return Instance{Dense: NewDense(int(vectorCount(sizes)), func(position int) (weight float64) {
		for d := range sizes {
			weight += prices[d][v[d]]
		}
		stepVector(&v, sizes)
		if len(hidden) > 0 && hidden[0] == position {
			hidden = hidden[1:]
		} else if random.Float64() >= decoyShare {
			weight += float64(1 + random.IntN(topDraw))
		}
		return weight
	})}
}

// stepVector moves on to the next vector, last index fastest, and from the last to the first.
func stepVector(v *model.Vector, sizes []int) {
	for d := len(sizes) - 1; d >= 0; d-- {
		if v[d]++; v[d] < sizes[d] {
			return
		}
		v[d] = 0
	}
}
