package mtspmt

import (
	"cmp"
	"math"
	"slices"
)

const (
	mostRemoved = 14        // visits in one ruin
	mostRetried = 6         // targets left out earlier that one recreation tries again
	hot, cold   = 0.4, 0.08 // temperatures, as shares of the mean cost of a visit
)

// neighbor is a visit and its remoteness from the center of a ruin.
type neighbor struct {
	target     int
	remoteness float64
}

// anneal improves best by ruin and recreate under simulated annealing. It walks from start for the
// given iterations or until the budget ends, and reports whether it improved best. The walk may leave
// out required targets, at a price that rises as long as it does.
func (s *subproblem) anneal(start, best *draft, iterations int, heat float64) bool {
	var current, next draft
	current.copyFrom(start)
	cost, visits := 0.0, 1
	for _, r := range best.routes {
		cost, visits = cost+r.cost, visits+len(r.stops)
	}
	scale := cost/float64(visits) + tolerance
	temperature, cooling := heat*scale, math.Pow(cold/heat, 1/float64(iterations))
	price, improved := 4*scale, false
	for range iterations {
		if s.effort += 200; !s.spend() {
			break
		}
		s.tidy()
		temperature *= cooling
		if current.score.missing > 0 {
			price = min(price*1.2, maxValue*maxValue)
		}
		next.copyFrom(&current)
		if !s.ruin(&next) || !s.recreate(&next, len(current.out)) {
			continue
		}
		if next.score.beats(best.score) {
			best.copyFrom(&next)
			improved = true
		}
		rise := next.score.cost - current.score.cost + price*float64(next.score.missing-current.score.missing)
		if rise < temperature*s.random.ExpFloat64() {
			current, next = next, current
		}
	}
	return improved
}

// ruin removes visits that are close in time or space, and sometimes exchanges the tails of two
// routes there. It reports whether the remaining routes keep the rules.
func (s *subproblem) ruin(d *draft) bool {
	center := s.pickCenter(d)
	if center == nil {
		return true
	}
	removed := s.pickRemoved(d, center)
	d.out = append(d.out, removed...)
	gone := func(visit *stop) bool { return slices.Contains(removed, visit.target) }
	a, b := -1, -1
	if n := len(d.routes); n > 1 && s.random.IntN(4) == 0 {
		a = s.random.IntN(n)
		b = (a + 1 + s.random.IntN(n-1)) % n
		if !s.exchangeTails(d, a, b, center.first, gone) {
			return false
		}
	}
	for salesman, r := range d.routes {
		if salesman != a && salesman != b && slices.ContainsFunc(r.stops, gone) {
			d.routes[salesman] = s.segments[salesman].retime(slices.DeleteFunc(slices.Clone(r.stops), gone))
		}
		s.effort += 6 * len(r.stops)
	}
	return !slices.Contains(d.routes, nil)
}

// pickCenter returns a random visit, or a stop of a target that is left out, or nil.
func (s *subproblem) pickCenter(d *draft) *stop {
	count := len(d.out)
	for _, r := range d.routes {
		count += len(r.stops)
	}
	pick := s.random.IntN(max(1, count))
	for _, r := range d.routes {
		if pick < len(r.stops) {
			return r.stops[pick]
		}
		pick -= len(r.stops)
	}
	if pick < len(d.out) {
		if stops := s.segments[s.random.IntN(len(s.segments))].windows[d.out[pick]].stops; len(stops) > 0 {
			return &stops[s.random.IntN(len(stops))]
		}
	}
	return nil
}

// pickRemoved returns the targets of a few visits near the center, by a random blend of time and space.
func (s *subproblem) pickRemoved(d *draft, center *stop) []int {
	s.nearby, s.pending = s.nearby[:0], s.pending[:0]
	space, noise := float64(s.random.IntN(3))*4*s.random.Float64(), 0.2+3*s.random.Float64()
	for salesman, r := range d.routes {
		g := s.segments[salesman]
		pace := space * g.stretch / (g.speed + tolerance)
		for _, visit := range r.stops {
			steps := float64(1+apart(visit.first, center.first)) + pace*visit.entry.Dist(center.entry)
			s.nearby = append(s.nearby, neighbor{visit.target, steps * (1 + noise*s.random.Float64())})
		}
	}
	s.ruins++ // The first ruins are small, which gains the most from a short budget.
	most := 2 + s.random.IntN(min(mostRemoved-1, 2+s.ruins/16))
	count := min(len(s.nearby), 1+s.random.IntN(most))
	for range count {
		nearest := &s.nearby[0]
		for i := range s.nearby {
			if s.nearby[i].remoteness < nearest.remoteness {
				nearest = &s.nearby[i]
			}
		}
		s.pending, nearest.remoteness = append(s.pending, nearest.target), infinity
	}
	s.effort += (16 + count) * len(s.nearby)
	return s.pending
}

// exchangeTails swaps the visits of two salesmen from a step on, and drops those that are gone.
func (s *subproblem) exchangeTails(d *draft, a, b, step int, gone func(*stop) bool) bool {
	cross := func(own, other int) *route {
		s.order = s.order[:0]
		for _, salesman := range [2]int{own, other} {
			for _, visit := range d.routes[salesman].stops {
				if (visit.first < step) == (salesman == own) && !gone(visit) {
					s.order = append(s.order, visit.target)
				}
			}
		}
		return s.segments[own].schedule(s.order, infinity)
	}
	first := cross(a, b)
	if first == nil {
		return false
	}
	d.routes[a], d.routes[b] = first, cross(b, a)
	return d.routes[b] != nil
}

// recreate inserts the targets just removed and some of the first stale ones, which were out before.
// Now and then it serves optional targets at a loss, since a group may pay where no single one does.
// It reports whether the budget lasted.
func (s *subproblem) recreate(d *draft, stale int) bool {
	s.shuffle(d.out[:stale])
	keep := max(0, stale-mostRetried)
	s.pending, d.out = append(s.pending[:0], d.out[keep:]...), d.out[:keep]
	s.shuffle(s.pending)
	switch targets := s.model.targets; s.random.IntN(6) {
	case 0:
		slices.SortStableFunc(s.pending, func(a, b int) int { return targets[a].Start - targets[b].Start })
	case 1:
		slices.SortStableFunc(s.pending, func(a, b int) int { return len(targets[a].Points) - len(targets[b].Points) })
	case 2:
		s.model.sortByWorth(s.pending)
	}
	generous, blink := s.random.IntN(5) == 0, 0.02
	if s.random.IntN(4) == 0 {
		blink = 0.25
	}
	for _, target := range s.pending {
		worth := s.model.worth(target)
		if generous && s.random.IntN(3) > 0 {
			worth = infinity
		}
		if !s.spend() {
			return false
		}
		s.insert(d, target, worth, blink)
	}
	s.rescore(d)
	return true
}

func (s *subproblem) shuffle(targets []int) {
	s.random.Shuffle(len(targets), func(i, j int) { targets[i], targets[j] = targets[j], targets[i] })
}

// sortByWorth puts the required targets first, then the others by falling penalty.
func (m *model) sortByWorth(targets []int) {
	slices.SortStableFunc(targets, func(a, b int) int { return cmp.Compare(m.worth(b), m.worth(a)) })
}
