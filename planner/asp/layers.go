package asp

import "math"

// layers finds the best patterns for a fixed order of areas, as a shortest path through one layer of
// patterns per area. It takes O(areas × patterns²) time and keeps its memory between calls.
type layers struct {
	previous [][maxPatterns]uint8
	chosen   []*pattern // the last path, valid until the network changes level
}

func newLayers(areas int) *layers {
	return &layers{previous: make([][maxPatterns]uint8, areas), chosen: make([]*pattern, areas)}
}

// layerWork is the cost of one layer.
const layerWork = maxPatterns * maxPatterns / 3

// work returns the cost of one call of shortestPath.
func (l *layers) work() int { return len(l.chosen) * layerWork }

// shortestPath chooses the patterns for an order of all areas and returns the distance.
func (l *layers) shortestPath(net *network, order []int) float64 {
	return l.between(net, net.start, order, net.base)
}

// between chooses the patterns for an order of some areas, flown from one point to another, and
// returns the distance.
func (l *layers) between(net *network, start point, order []int, end point) float64 {
	var reach [maxPatterns]float64
	before := []pattern{{passage: passage{exit: start}}}
	arrive := func(at point) (float64, uint8) {
		best, from := math.Inf(1), 0
		for k := range before {
			if d := reach[k] + before[k].exit.dist(at); d < best {
				best, from = d, k
			}
		}
		return best, uint8(from)
	}
	for i, area := range order {
		var next [maxPatterns]float64
		layer := net.patterns[area]
		for k := range layer {
			next[k], l.previous[i][k] = arrive(layer[k].entry)
			next[k] += layer[k].length
		}
		before, reach = layer, next
	}
	distance, k := arrive(end)
	for i := len(order) - 1; i >= 0; i-- {
		l.chosen[i] = &net.patterns[order[i]][k]
		k = l.previous[i][k]
	}
	return distance
}

// plan returns the last path, given its distance.
func (l *layers) plan(distance float64) Plan {
	plan := Plan{Distance: distance, Probability: 1, Visits: make([]Visit, len(l.chosen))}
	for i, p := range l.chosen {
		plan.Visits[i] = Visit{Area: p.area, Along: axes[p.axis], Corner: corners[p.corner], Strips: p.strips}
		plan.Probability = min(plan.Probability, p.probability)
	}
	return plan
}
