package proof

import (
	"cmp"
	"slices"
)

// negligible is the weight below which a column counts as unused.
const negligible = 1e-7

// team is some salesmen of a fleet and the stops that they may use.
type team struct {
	*graph
	fleet, count int
	allowed      []bool
	needed       uint64 // targets that each of its tours must serve
}

func (t *team) allows(tour *Tour) bool {
	return tour.Fleet == t.fleet && !slices.ContainsFunc(tour.Stops, func(i int) bool { return !t.allowed[i] })
}

// node is a part of the plans. Branching only forbids stops and requires targets,
// so a tour stays legal when a stop is left out, as the labeler assumes.
type node struct {
	teams    []team
	required uint64
	level    int
	bound    float64   // true
	estimate float64   // the value of its parent's master
	prizes   []float64 // the best known
	tours    []*Tour   // to start its master from; some may be forbidden
}

// use is a part of a target's service in the master's solution.
type use struct {
	team, step int
	weight     float64
}

// split divides the ways to treat a target in two.
type split struct {
	target   int
	left     func(team, step int) bool // nil puts leaving out on one side and all service on the other
	strength float64
}

// branch returns nodes that hold all plans of this one, but not the master's solution. It splits a
// target's steps, its teams, or service from none. Where the solution is whole in all of those, it
// tells the salesmen of a team apart. It returns nothing if that is done too.
func (m *master) branch() []*node {
	uses := make([][]use, len(m.skips))
	for i, weight := range m.weights() {
		if c := m.columns[i]; weight > negligible {
			for _, index := range c.tour.Stops {
				s := &m.teams[c.team].Stops[index]
				uses[s.Target] = append(uses[s.Target], use{c.team, s.First, weight})
			}
		}
	}
	var best split
	for target := range uses {
		if s := m.strongest(target, uses[target]); s.strength > best.strength {
			best = s
		}
	}
	if best.strength > negligible {
		return []*node{m.side(best, true), m.side(best, false)}
	}
	child := m.child()
	child.teams = nil
	for _, t := range m.teams {
		count := t.count
		t.count = 1
		child.teams = append(child.teams, slices.Repeat([]team{t}, count)...)
	}
	if len(child.teams) == len(m.teams) {
		return nil
	}
	return []*node{child}
}

// strongest returns the split of a target whose sides are most even and furthest apart.
func (m *master) strongest(target int, uses []use) split {
	const apart = 8 // how many steps a change of team, or leaving out, counts for
	slices.SortFunc(uses, func(a, b use) int { return cmp.Compare(a.step, b.step) })
	best, total, moment, byTeam := split{target: target}, 0.0, 0.0, make([]float64, len(m.teams))
	for _, u := range uses {
		total, moment = total+u.weight, moment+u.weight*float64(u.step-uses[0].step)
		byTeam[u.team] += u.weight
	}
	if m.required&(1<<target) == 0 {
		best.strength = 2 * apart * total * (1 - total)
	}
	for chosen, weight := range byTeam {
		if strength := apart * weight * (total - weight); strength > best.strength {
			best.left, best.strength = func(team, _ int) bool { return team == chosen }, strength
		}
	}
	early, earlyMoment := 0.0, 0.0
	for i, u := range uses[:max(0, len(uses)-1)] {
		early, earlyMoment = early+u.weight, earlyMoment+u.weight*float64(u.step-uses[0].step)
		if strength := early*moment - total*earlyMoment; uses[i+1].step > u.step && strength > best.strength {
			middle := u.step + (uses[i+1].step-u.step)/2
			best.left, best.strength = func(_, step int) bool { return step <= middle }, strength
		}
	}
	return best
}

func (m *master) child() *node {
	child := *m.node
	child.level, child.estimate = m.level+1, m.program.Objective()
	child.teams, child.prizes = slices.Clone(m.teams), slices.Clone(m.prizes)
	return &child
}

// side returns one side of a split. The left one requires the target.
func (m *master) side(s split, left bool) *node {
	child := m.child()
	if left {
		child.required |= 1 << s.target
	}
	for i := range child.teams {
		t := &child.teams[i]
		t.allowed = slices.Clone(t.allowed)
		for j, stop := range t.Stops {
			if j > 0 && stop.Target == s.target && (s.left == nil || s.left(i, stop.First)) != left {
				t.allowed[j] = false
			}
		}
	}
	return child
}

// bytes estimates the memory that a node holds. Its tours are mostly shared with its relatives.
func (n *node) bytes() int {
	total := 200 + 8*len(n.prizes) + 80*len(n.tours)
	for _, t := range n.teams {
		total += 48 + len(t.allowed)
	}
	return total
}
