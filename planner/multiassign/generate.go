package multiassign

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"example.com/parry/internal/input"
	"example.com/parry/internal/stream"
)

const (
	// The largest instances that Generate draws. A weight takes a byte, and a term eight.
	maxGeneratedWeights = 128_000_000
	maxGeneratedTerms   = 4_000_000
	// The paper draws weights, terms and coordinates from 1 to topDraw, and factors from 1 to topFactor.
	topDraw   = 100
	topFactor = 10
)

// Recipe describes a random instance.
type Recipe struct {
	// Family is one of the paper's, or planted. The default is random.
	//
	//	random      dense weights from 1 to 100
	//	planted     dense weights around a hidden solution, whose weight Optimum gives
	//	clique      the sum of terms from 1 to 100, one for every two dimensions
	//	squareroot  the root of the sum of the squares of such terms
	//	geometric   the rounded sum of the distances between points with coordinates from 1 to 100
	//	product     the product of factors from 1 to 10, one for each dimension
	Family string
	// Sizes are those of the instance. Dense families allow 128 million weights, and the others
	// 4 million terms between all pairs of dimensions.
	Sizes []int
	// Seed selects the instance.
	Seed uint64
}

type family struct {
	name  string
	dense bool
	draw  func(sizes []int, random *rand.Rand) Instance
}

var families = []family{
	{"random", true, drawRandom},
	{plantedFamily, true, drawPlanted},
	{"clique", false, func(sizes []int, random *rand.Rand) Instance { return drawClique(sizes, random, Sum) }},
	{"squareroot", false, func(sizes []int, random *rand.Rand) Instance { return drawClique(sizes, random, RootSumSquares) }},
	{"geometric", false, drawGeometric},
	{"product", false, drawProduct},
}

// Generate draws an instance, in time linear in its weights or terms. The families other than
// planted have the distributions of Gutin and Karapetyan, but not their random numbers.
func Generate(r Recipe) (*Instance, error) {
	f, err := r.family()
	if err != nil {
		return nil, err
	}
	in := f.draw(r.Sizes, r.stream())
	in.Sizes = slices.Clone(r.Sizes)
	return &in, nil
}

func (r Recipe) stream() *rand.Rand { return stream.New(r.Seed, "multiassign", "instance", r.Sizes...) }

// family returns the family of a valid recipe.
func (r Recipe) family() (family, error) {
	var names []string
	for _, f := range families {
		names = append(names, f.name)
	}
	i := slices.Index(names, cmp.Or(strings.ToLower(r.Family), names[0]))
	if i < 0 {
		return family{}, input.Unknown("family", r.Family, names)
	}
	faults := sizeFaults(r.Sizes)
	if len(faults) > 0 {
		return family{}, faults
	}
	terms, before := 0, 0
	for _, size := range r.Sizes {
		terms, before = terms+before*size, before+size
	}
	switch weights := vectorCount(r.Sizes); {
	case families[i].dense && weights > maxGeneratedWeights:
		faults.Addf("sizes", "%v need %.4g weights, but the limit is %d million", r.Sizes, weights, maxGeneratedWeights/1_000_000)
	case !families[i].dense && terms > maxGeneratedTerms:
		faults.Addf("sizes", "%v need %d terms, but the limit is %d million", r.Sizes, terms, maxGeneratedTerms/1_000_000)
	}
	return families[i], faults.Err()
}

func drawRandom(sizes []int, random *rand.Rand) Instance {
	return Instance{Dense: NewDense(int(vectorCount(sizes)), func(int) float64 { return float64(1 + random.IntN(topDraw)) })}
}

// tabulatePair fills in the terms between two dimensions.
func tabulatePair(sizes []int, first, second int, term func(first, second, i, j int) float64) Pair {
	p := Pair{First: first, Second: second, Weights: make([]float64, 0, sizes[first]*sizes[second])}
	for i := range sizes[first] {
		for j := range sizes[second] {
			p.Weights = append(p.Weights, term(first, second, i, j))
		}
	}
	return p
}

func tabulateClique(sizes []int, term func(first, second, i, j int) float64) (pairs []Pair) {
	for first := range sizes {
		for second := first + 1; second < len(sizes); second++ {
			pairs = append(pairs, tabulatePair(sizes, first, second, term))
		}
	}
	return pairs
}

// drawPerIndex returns a whole number from 1 to top for each index of each dimension.
func drawPerIndex(sizes []int, random *rand.Rand, top int) [][]float64 {
	values := make([][]float64, len(sizes))
	for d, size := range sizes {
		for range size {
			values[d] = append(values[d], float64(1+random.IntN(top)))
		}
	}
	return values
}

func drawClique(sizes []int, random *rand.Rand, combine Combine) Instance {
	return Instance{Combine: combine, Pairs: tabulateClique(sizes, func(_, _, _, _ int) float64 { return float64(1 + random.IntN(topDraw)) })}
}

func drawGeometric(sizes []int, random *rand.Rand) Instance {
	x, y := drawPerIndex(sizes, random, topDraw), drawPerIndex(sizes, random, topDraw)
	return Instance{Combine: RoundedSum, Pairs: tabulateClique(sizes, func(first, second, i, j int) float64 {
		east, north := x[first][i]-x[second][j], y[first][i]-y[second][j]
		return math.Sqrt(east*east + north*north)
	})}
}

// drawProduct gives each dimension's factors to its pair with the dimension before, and those of
// dimension 0 to the first pair.
func drawProduct(sizes []int, random *rand.Rand) Instance {
	factors, in := drawPerIndex(sizes, random, topFactor), Instance{Combine: Product}
	for d := 1; d < len(sizes); d++ {
		in.Pairs = append(in.Pairs, tabulatePair(sizes, d-1, d, func(first, second, i, j int) float64 {
			if first == 0 {
				return factors[first][i] * factors[second][j]
			}
			return factors[second][j]
		}))
	}
	return in
}
