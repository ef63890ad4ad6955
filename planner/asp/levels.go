package asp

import (
	"fmt"
	"slices"
	"strings"
)

const (
	// maxFrontVisits limits levels times areas, and with that the memory of a front.
	maxFrontVisits = 500_000
	// maxCandidates limits the probabilities that are listed and sorted to find the levels.
	maxCandidates = 100_000
)

// required returns the least probability that a pattern in an area may have.
func (in *Instance) required(a Area) float64 {
	return max(in.MinProbability, a.MinProbability) - tolerance*0.999
}

// unsearchable names the areas that no pattern searches well enough. It is empty if there are none.
func (in *Instance) unsearchable() string {
	var reasons []string
	for i, a := range in.Areas {
		if best := a.BestProbability(in.SweepWidth); best < in.required(a) {
			reasons = append(reasons, fmt.Sprintf("area %d allows a probability of at most %.9g, below the required %.9g",
				i, best, max(in.MinProbability, a.MinProbability)))
		}
	}
	return strings.Join(reasons, "; ")
}

// probabilityCeiling returns the highest probability that a plan can have.
func (in *Instance) probabilityCeiling() float64 {
	ceiling := 1.0
	for _, a := range in.Areas {
		ceiling = min(ceiling, a.BestProbability(in.SweepWidth))
	}
	return ceiling
}

// levels returns, in rising order, the values that a plan's least probability can take: those of the
// acceptable patterns, up to the best of the hardest area. Values that differ by rounding count once.
// Where they are too many to keep a plan for each, it returns evenly spaced values over the same
// range. Every area must be searchable.
func (in *Instance) levels() []float64 {
	levels, _ := in.listLevels()
	return levels
}

// listLevels returns the levels, and whether they are all there are rather than a sample.
func (in *Instance) listLevels() (levels []float64, complete bool) {
	lowest, highest := 1.0, in.probabilityCeiling()
	for _, a := range in.Areas {
		for axis := range axes {
			c := a.crossing(axis, in.SweepWidth)
			strips, probability := c.least(in.required(a))
			if strips == 0 {
				continue
			}
			lowest = min(lowest, probability)
			for most := c.most(); strips <= most && probability <= highest && len(levels) < maxCandidates; {
				levels = append(levels, probability)
				strips++
				probability = c.probability(strips)
			}
		}
	}
	limit := maxFrontVisits / len(in.Areas)
	if len(levels) < maxCandidates {
		slices.Sort(levels)
		levels = slices.CompactFunc(levels, func(a, b float64) bool { return max(a-b, b-a) < sameProbability })
		if len(levels) <= limit {
			return levels, true
		}
	}
	levels = make([]float64, limit)
	for i := range levels {
		levels[i] = highest - (highest-lowest)*float64(limit-1-i)/float64(limit-1)
	}
	levels[0] = lowest
	return levels, false
}
