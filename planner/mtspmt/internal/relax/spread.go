package relax

import (
	"math"
	"math/rand/v2"
	"slices"
)

// spread distributes a salesman over the paths of a graph. A path's share is in proportion to
// exp(-(cost - earnings)/temperature). One pass forward and one back give every node's share.
//
// Those numbers soon leave the range of a float64. So weigh works with logarithms, and leaves on each
// arc its share of the paths into its node. Later changes of the prices are factors on top of these.
type spread struct {
	*graph
	temperature float64
	level       float64   // -temperature * log(the sum over all paths), when they were weighed
	endings     []float64 // by node, the share of the paths that ended there
	factors     []float64 // by node, what the changes of prices multiply its paths by
	// By node, the sums over the paths up to it, and over those onward.
	before, after []float64
	total         float64
}

func newSpread(g *graph, temperature float64) *spread {
	byNode := func() []float64 { return make([]float64, len(g.nodes)) }
	return &spread{graph: g, temperature: temperature, endings: byNode(), factors: byNode(), before: byNode(), after: byNode()}
}

// negligible is an exponent below which a weight counts as zero. Tiny numbers make a processor slow.
const negligible = -150

func (s *spread) exp(cost float64) float64 {
	if exponent := -cost / s.temperature; exponent > negligible {
		return math.Exp(exponent)
	}
	return 0
}

// weigh sets the weights for some earnings by node.
func (s *spread) weigh(earned []float64) {
	levels := s.before
	levels[0] = 0
	for v := 1; v < len(s.nodes); v++ {
		arcs, least, sum := s.into(v), infinity, 0.0
		for _, a := range arcs {
			least = min(least, levels[a.from]+a.cost)
		}
		for i := range arcs {
			a := &arcs[i]
			a.weight = s.exp(levels[a.from] + a.cost - least)
			sum += a.weight
		}
		for i := range arcs {
			arcs[i].weight /= sum
		}
		levels[v] = least - s.temperature*math.Log(sum) - earned[v]
	}
	s.level = slices.Min(levels)
	for v, level := range levels {
		s.endings[v] = s.exp(level - s.level)
	}
}

// forward sums over the paths, with a factor for each time that a rule counts. It returns the smooth
// counterpart of the least cost less earnings, or false if the factors have grown too far from 1.
func (s *spread) forward(byRule []float64) (level float64, inRange bool) {
	const farthest = 1e100
	before := s.before
	before[0], s.total = 1, s.endings[0]
	for v := 1; v < len(s.nodes); v++ {
		factor, sum := 1.0, 0.0
		for _, number := range s.rulesAt(v) {
			factor *= byRule[number]
		}
		for _, a := range s.into(v) {
			sum += before[a.from] * a.weight
		}
		s.factors[v], before[v] = factor, sum*factor
		s.total += before[v] * s.endings[v]
	}
	return s.level - s.temperature*math.Log(s.total), s.total > 1/farthest && s.total < farthest
}

// backward follows forward. It adds to each rule how often it counts, on average, for some salesmen.
func (s *spread) backward(salesmen float64, usage []float64) {
	after := s.after
	copy(after, s.endings)
	for v := len(s.nodes) - 1; v > 0; v-- {
		flow := salesmen * s.share(v)
		for _, number := range s.rulesAt(v) {
			usage[number] += flow
		}
		onward := after[v] * s.factors[v]
		for _, a := range s.into(v) {
			after[a.from] += onward * a.weight
		}
	}
}

// share is that of the paths through a node, after backward.
func (s *spread) share(v int) float64 { return s.before[v] * s.after[v] / s.total }

// draw follows forward. It hands over the stops of some random paths, in a slice that it reuses.
func (s *spread) draw(paths int, random *rand.Rand, take func(stops []int32)) {
	// The ends are evenly spaced in the distribution, so that one sweep finds them all.
	spacing := s.total / float64(paths)
	ahead := spacing * random.Float64()
	var stops []int32
	for end := range s.nodes {
		for ahead -= s.before[end] * s.endings[end]; ahead < 0; ahead += spacing {
			stops = stops[:0]
			for v := end; v > 0; v = s.drawOrigin(v, random) {
				stops = append(stops, s.nodes[v].stop)
			}
			slices.Reverse(stops)
			take(stops)
		}
	}
}

func (s *spread) drawOrigin(v int, random *rand.Rand) int {
	arcs := s.into(v)
	ahead := random.Float64() * s.before[v] / s.factors[v]
	for _, a := range arcs {
		if ahead -= s.before[a.from] * a.weight; ahead < 0 {
			return int(a.from)
		}
	}
	return int(arcs[0].from)
}
