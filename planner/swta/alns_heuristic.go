package swta

import (
	"math"

	"example.com/parry/internal/budget"
)

// alnsHeuristicRepairs returns the repairs of ALNS-H (Wang et al., section VI-C): greedy by cost, by
// probability and by their ratio, and regret over the 2, 3 and 4 cheapest resources.
func alnsHeuristicRepairs(b *budget.Budget) (repairs []alnsRepair) {
	for _, rule := range []stepRule{
		regretRule(1),
		greedyRule(func(c *candidate) float64 { return c.miss }),
		greedyRule(func(c *candidate) float64 { return c.cost / (1 - c.miss) }),
		regretRule(2), regretRule(3), regretRule(4),
	} {
		repairs = append(repairs, func(sub *alnsSubproblem) *plan {
			s, targets := newStepwise(sub.model, rule, b.Spend), make([]int, len(sub.targets))
			for t, kept := range sub.kept {
				targets[t] = t
				for k, pairs := range kept {
					for _, c := range pairs {
						c.cost = 0
						s.give(t, k, c)
					}
				}
			}
			if repaired := s.build(targets); repaired.score().missing <= sub.reference.score().missing {
				return repaired
			}
			return nil
		})
	}
	return repairs
}

// weakerKindFirst orders the kinds: the one that misses more gains more from another resource.
func weakerKindFirst(miss [kinds]float64) [kinds]int {
	if miss[weapon] > miss[sensor] {
		return [kinds]int{weapon, sensor}
	}
	return [kinds]int{sensor, weapon}
}

// greedyRule offers the free resource of least rank, and prefers the target where that is least.
func greedyRule(rank func(*candidate) float64) stepRule {
	return func(offer *stepOffer, d *demand, miss [kinds]float64, taken []bool) (work int) {
		for _, k := range weakerKindFirst(miss) {
			list := d.candidates[k]
			work += 1 + len(list)/3
			for i := range list {
				if c := &list[i]; !taken[c.resource] && (offer.pairs[k] == nil || -rank(c) > offer.priority) {
					offer.pairs[k], offer.priority = c, -rank(c)
				}
			}
			if c := offer.pairs[k]; c != nil {
				offer.watched = append(offer.watched, c.resource)
			}
			if len(offer.watched) > 0 || !d.met(miss[k], 0) {
				break
			}
		}
		return work
	}
}

// regretRule offers the cheapest free resource. It prefers the target whose next cheapest, up to
// depth in all, cost most beyond it, or which has too few left. At depth 1 it prefers the least cost.
func regretRule(depth int) stepRule {
	return func(offer *stepOffer, d *demand, miss [kinds]float64, taken []bool) (work int) {
		for _, k := range weakerKindFirst(miss) {
			list := d.candidates[k]
			for i := 0; i < len(list) && len(offer.watched) < depth; i++ {
				work++
				if c := &list[i]; !taken[c.resource] {
					if offer.pairs[k] == nil {
						offer.pairs[k] = c
					}
					offer.priority += c.cost - offer.pairs[k].cost
					offer.watched = append(offer.watched, c.resource)
				}
			}
			switch found := len(offer.watched); {
			case found == 0 && d.met(miss[k], 0):
				continue
			case found < depth:
				offer.priority = math.Inf(1)
			case depth == 1:
				offer.priority = -offer.pairs[k].cost
			}
			break
		}
		return work
	}
}
