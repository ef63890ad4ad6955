package swta

import (
	"fmt"
	"math"
)

// relaxation is the problem without the rule that a resource serves only one target.
type relaxation struct {
	bound   float64   // the sum of the targets' own optima, a lower bound
	costs   []float64 // each target's own optimum, or its penalty
	worthy  []int     // the targets that can be served for less than their penalty
	typical float64   // the mean cost of a resource in those optima, and positive
}

// relax prices every target once with all resources free.
func relax(p *pricer) relaxation {
	r := relaxation{costs: make([]float64, len(p.model.targets))}
	total, members := 0.0, 0
	for t := range p.model.targets {
		d := &p.model.targets[t]
		value, found := p.cheapest(t, nil, nil, d.penalty)
		r.costs[t] = value
		if found {
			r.worthy = append(r.worthy, t)
			total, members = total+value, members+len(p.best.resources)
		}
		r.bound += p.floor(t, value, nil, nil)
	}
	r.typical = 1
	if total > 0 {
		r.typical = total / float64(members)
	}
	return r
}

// infeasibility returns why no solution exists, or "" where these tests do not tell: a required
// target is out of reach, or the required targets need more resources of a kind than can serve them.
func infeasibility(m *model) string {
	var needed, usable [kinds]int
	seen := make([]bool, m.resources)
	for t := range m.targets {
		d := &m.targets[t]
		if !d.required() {
			continue
		}
		if reach := d.reach(); reach < d.need {
			return fmt.Sprintf("target %d reaches a probability of only %.6g with all its sensors and weapons, below its threshold %.6g",
				t, reach, d.need)
		}
		for k, list := range d.candidates {
			leastMiss := 1.0
			for _, c := range list {
				leastMiss = math.Min(leastMiss, c.miss)
				if !seen[c.resource] {
					seen[c.resource] = true
					usable[k]++
				}
			}
			needed[k]++
			for miss, n := leastMiss, 1; n < len(list) && !d.met(miss, 0); miss, n = miss*leastMiss, n+1 {
				needed[k]++
			}
		}
	}
	for k := range kinds {
		if needed[k] > usable[k] {
			return fmt.Sprintf("the required targets need at least %d %s, and only %d can serve them", needed[k], kindNames[k], usable[k])
		}
	}
	return ""
}
