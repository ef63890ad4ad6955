package tracker

import (
	"cmp"
	"math"
	"slices"

	"example.com/parry/sim"
)

const (
	// predictions is the source of the items that are objects; the radars follow it.
	predictions = 0
	// gate is the squared distance, in variances, within which two items may be one object.
	// It loses one true pair in 60,000.
	gate = 25
	// rarity is the negative logarithm of the density of unrelated plots, per cubic metre, less the
	// normal distribution's constant. It is what a match gains.
	rarity = 26
	// apart is the highest cost of a pair, so that the cost of a forced mismatch stays in proportion.
	apart = 40
)

// item is a plot or a prediction, with its index among its kind.
type item struct {
	measurement
	source, index int
}

// group is the items of one object, at most one from each source, by rising source.
type group []item

// misfit returns the squared distance between two measurements in variances.
func misfit(a, b measurement) float64 {
	offset := a.at.Sub(b.at)
	return offset.Dot(offset) / (a.variance + b.variance)
}

// cost is the negative log-likelihood ratio of two measurements being of one object.
func cost(a, b measurement) float64 {
	return min(apart, misfit(a, b)/2+min(-1, 1.5*math.Log(a.variance+b.variance)-rarity))
}

// fused returns the best estimate from all of a group's items.
func (g group) fused() measurement {
	var sum sim.Vec
	weight := 0.0
	for _, it := range g {
		sum, weight = sum.Add(it.at.Scale(1/it.variance)), weight+1/it.variance
	}
	return measurement{sum.Scale(1 / weight), 1 / weight}
}

// clusters splits items into the connected components of the gate, each by rising source. A sweep
// from west to east compares only items whose gates overlap in x.
func clusters(items []item) [][]item {
	reach := func(it item) float64 { return math.Sqrt(gate * it.variance) }
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(a.at.X-reach(a), b.at.X-reach(b)) })
	parent, west := make([]int, len(items)), make([]float64, len(items))
	for i, it := range items {
		parent[i], west[i] = i, it.at.X-reach(it)
	}
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	for i, a := range items {
		east := a.at.X + reach(a)
		for j := i + 1; j < len(items) && west[j] <= east; j++ {
			if b := &items[j]; a.source != b.source && misfit(a.measurement, b.measurement) <= gate {
				parent[root(j)] = root(i)
			}
		}
	}
	members := make([][]item, len(items))
	for i, it := range items {
		members[root(i)] = append(members[root(i)], it)
	}
	members = slices.DeleteFunc(members, func(cluster []item) bool { return cluster == nil })
	for _, cluster := range members {
		slices.SortStableFunc(cluster, func(a, b item) int { return a.source - b.source })
	}
	return members
}

// ambiguous reports whether some source has several items in a cluster, so that there is a choice.
func ambiguous(cluster []item) bool {
	for i := 1; i < len(cluster); i++ {
		if cluster[i].source == cluster[i-1].source {
			return true
		}
	}
	return false
}

// bySource splits a cluster into the items of each source that has any.
func bySource(cluster []item) [][]item {
	var sources [][]item
	for start, i := 0, 1; i <= len(cluster); i++ {
		if i == len(cluster) || cluster[i].source != cluster[start].source {
			sources, start = append(sources, cluster[start:i]), i
		}
	}
	return sources
}
