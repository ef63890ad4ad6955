package tracker

import (
	"cmp"
	"slices"
)

// nearestNeighbors groups a cluster greedily, one radar after another: the likeliest pair of a plot
// and a prediction within the gate comes first, then the next. A plot that is left over stands in for
// the prediction of a new object.
func nearestNeighbors(cluster []item) []group {
	type pair struct {
		group, item int
		cost        float64
	}
	var groups []group
	var pairs []pair
	for _, items := range bySource(cluster) {
		pairs = pairs[:0]
		for g := range groups {
			for i, it := range items {
				if head := groups[g][0].measurement; misfit(head, it.measurement) <= gate {
					pairs = append(pairs, pair{g, i, cost(head, it.measurement)})
				}
			}
		}
		slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(a.cost, b.cost) })
		placed := make([]bool, len(items))
		for _, p := range pairs {
			if g := groups[p.group]; !placed[p.item] && g[len(g)-1].source != items[0].source {
				groups[p.group], placed[p.item] = append(g, items[p.item]), true
			}
		}
		for i, it := range items {
			if !placed[i] {
				groups = append(groups, group{it})
			}
		}
	}
	return groups
}
