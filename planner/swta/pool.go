package swta

import (
	"cmp"
	"slices"

	"example.com/parry/planner/swta/internal/packing"
)

// Limits of an enumeration, beyond which a pool is incomplete.
const (
	mostSetsTried = 100_000 // for one target
	mostColumns   = 200_000 // for all targets
)

// pool holds the columns whose reduced cost is below a reach, as a packing problem. Only minimal
// columns are listed, since dropping a needless resource never makes a plan dearer. If the pool is
// complete, it therefore holds an optimal plan wherever one costs less than the bound plus the reach.
type pool struct {
	multipliers
	packing.Problem
	reach    float64
	size     int
	complete bool
}

// subset is a set of resources of one kind.
type subset struct {
	point
	cost    float64
	weakest float64 // the highest probability of missing among the members
	spare   float64 // the set's probability of missing without that member
}

// enumerator lists columns. It uses each kind's Pareto front to discard the sets of the other kind
// that no partner completes below the limit, and pairs the rest.
type enumerator struct {
	*pricer
	prices []float64
	demand *demand
	limit  float64

	offers [kinds][]candidate // by rising value
	least  [kinds]float64     // the least value of a set that could serve the target
	sets   [kinds][]subset
	tried  int
}

func newPool(pr *pricer, u multipliers, reach float64) *pool {
	m := pr.model
	p := &pool{multipliers: u, Problem: packing.Problem{Groups: make([][]packing.Option, len(m.targets)), Idle: u.prices}, reach: reach, complete: true}
	e := enumerator{pricer: pr, prices: u.prices}
	for t := range m.targets {
		if !pr.budget.Spend(1) {
			p.complete = false
			break
		}
		d := &m.targets[t]
		e.demand, e.limit = d, u.values[t]+reach
		share := min(mostColumns-p.size, 10*mostColumns/len(m.targets))
		options, complete := e.list(share)
		if d.penalty < e.limit {
			options = append(options, packing.Option{Cost: d.penalty})
		}
		for i := range options {
			options[i].Cost = max(0, options[i].Cost-u.values[t])
		}
		p.Groups[t], p.size, p.complete = options, p.size+len(options), p.complete && complete
	}
	return p
}

// list returns at most so many columns with a value below the limit, at that value, and whether they are all.
func (e *enumerator) list(most int) (options []packing.Option, complete bool) {
	e.prepare()
	for k := range kinds {
		e.sets[k] = e.sets[k][:0]
		e.grow(k, e.offers[k], subset{point: point{miss: 1, link: -1}, spare: 1})
	}
	defer func() { e.budget.Spend(e.work + 2*e.tried) }()
	slices.SortFunc(e.sets[weapon], func(a, b subset) int { return cmp.Compare(a.value, b.value) })
	d := e.demand
	var members []int
	for _, s := range e.sets[sensor] {
		for i := range e.sets[weapon] {
			w := &e.sets[weapon][i]
			if s.value+w.value >= e.limit {
				break
			}
			if e.work++; e.work > 3*mostSetsTried || len(options) >= most {
				return options, false
			}
			if d.met(s.miss, w.miss) && !d.met(s.spare, w.miss) && !d.met(s.miss, w.spare) && s.cost+w.cost < d.penalty {
				from := len(members)
				for _, at := range [kinds]int{s.link, w.link} {
					for ; at >= 0; at = e.links[at].previous {
						members = append(members, e.links[at].resource)
					}
				}
				options = append(options, packing.Option{Items: slices.Clip(members[from:]), Cost: s.value + w.value})
			}
		}
	}
	return options, e.exact
}

// prepare sorts the candidates by value and builds both fronts.
func (e *enumerator) prepare() {
	e.links, e.work, e.tried, e.exact = e.links[:0], 0, 0, true
	for k := range kinds {
		e.least[k] = e.cheapestSingle(e.demand.candidates[k], e.prices, nil)
	}
	for k := range kinds {
		room, offers := e.limit-e.least[1-k], e.offers[k][:0]
		for _, c := range e.demand.candidates[k] {
			if c.value(e.prices) < room {
				offers = append(offers, c)
			}
		}
		slices.SortFunc(offers, func(a, b candidate) int { return cmp.Compare(a.value(e.prices), b.value(e.prices)) })
		e.offers[k], e.fronts[k] = offers, append(e.fronts[k][:0], point{miss: 1, link: -1})
		e.work += len(e.demand.candidates[k])/4 + 4*len(offers)
		for i := range offers {
			e.extend(k, &offers[i], offers[i].value(e.prices), room)
		}
		e.least[k] = e.partner(k, 0)
	}
}

// partner returns the least value of a set of one kind that serves the target together with a set of
// the other kind that misses so often, or the limit if there is none.
func (e *enumerator) partner(kind int, otherMiss float64) float64 {
	for _, p := range e.fronts[kind] {
		if e.demand.met(p.miss, otherMiss) {
			return p.value
		}
	}
	return e.limit
}

// grow lists the useful sets that add some of the offers to a base.
func (e *enumerator) grow(kind int, offers []candidate, base subset) {
	for i := range offers {
		c := &offers[i]
		value := base.value + c.value(e.prices)
		if value+e.least[1-kind] >= e.limit {
			return
		}
		if e.tried++; e.tried > mostSetsTried/kinds*(kind+1) {
			e.exact = false
			return
		}
		next := subset{point{value, base.miss * c.miss, len(e.links)}, base.cost + c.cost, base.weakest, base.spare * c.miss}
		if c.miss >= base.weakest {
			next.weakest, next.spare = c.miss, base.miss
		}
		e.links = append(e.links, link{c.resource, base.link, c.cost})
		if value+e.partner(1-kind, next.miss) < e.limit {
			e.sets[kind] = append(e.sets[kind], next)
		}
		if 1-next.miss < 1 {
			e.grow(kind, offers[i+1:], next)
		}
	}
}

// apply gives each target the option of a packing problem that a choice names, where it names one.
func (p *plan) apply(problem packing.Problem, choice []int) {
	for t, i := range choice {
		if i >= 0 {
			p.release(t)
		}
	}
	for t, i := range choice {
		if i < 0 {
			continue
		}
		c := column{resources: problem.Groups[t][i].Items}
		for _, r := range c.resources {
			list := p.targets[t].candidates[min(r/p.sensors, weapon)]
			c.cost += list[slices.IndexFunc(list, func(c candidate) bool { return c.resource == r })].cost
		}
		p.assign(t, c)
	}
}
