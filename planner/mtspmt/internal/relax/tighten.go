package relax

import (
	"cmp"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	drawsPerSalesman = 128 // routes in a sample, which then gives a share to within about 0.05
	lessonEvery      = 8   // draws, for one whose cycles and bursts are forbidden. Rare ones are not worth the labels.
	longestCycle     = 12  // visits; a route may return to a target after more
	// A cut counts two of its targets if a route serves them at most so many visits apart.
	cutSpan          = 4
	leastViolation   = 0.12 // of a new cut, which is beyond the noise of the draws
	leastPairShare   = 0.1  // of the draws of one salesman, for two targets to be tried in a cut
	newCutsPerTarget = 3    // in a round
	// mostWatchedForCuts leaves room in a target's memory for the cycles that are found later.
	mostWatchedForCuts = mostWatched * 3 / 4
)

// sample is routes drawn from the spreads, as lists of targets.
type sample [][]int32

// tighten draws routes from the spreads, and forbids what they do and true plans cannot.
// It reports whether the budget lasted.
func (r *Relaxation) tighten(b *budget.Budget, spreads []*spread) bool {
	var routes sample
	for fleet, s := range spreads {
		l := r.labelers[fleet]
		s.draw(drawsPerSalesman*l.Count, r.random, func(stops []int32) {
			targets := make([]int32, len(stops))
			for i, stop := range stops {
				targets[i] = int32(l.Stops[stop].Target)
			}
			if len(routes)%lessonEvery == 0 {
				r.book.forbidCycles(targets)
				if r.temperature <= cutTemperature {
					l.forbidBursts(stops)
				}
			}
			routes = append(routes, targets)
			b.Spend(10 * len(stops))
		})
	}
	r.book.dropCuts(idlePrice * r.unit)
	if workTemperature <= r.temperature && r.temperature <= cutTemperature && !b.Done() {
		r.book.addCuts(b, routes)
	}
	return !b.Done()
}

// forbidCycles makes the targets between two visits to the same one watch it.
func (book *rulebook) forbidCycles(route []int32) {
	for i, target := range route {
		ahead := route[i+1 : min(len(route), i+1+longestCycle)]
		for _, between := range ahead[:max(0, slices.Index(ahead, target))] {
			book.watch(between, target)
		}
	}
}

// meeting is a route that serves two targets shortly after each other, and the place of the first.
type meeting struct{ route, from, to int32 }

// partner is a target that routes serve shortly before or after another.
type partner struct {
	target   int32
	meetings []meeting
}

// partners lists them by target.
func (routes sample) partners(within *budget.Budget, targets int) [][]partner {
	partners := make([][]partner, targets)
	note := func(a, b int32, m meeting) {
		i := slices.IndexFunc(partners[a], func(p partner) bool { return p.target == b })
		if i < 0 {
			i, partners[a] = len(partners[a]), append(partners[a], partner{target: b})
		}
		partners[a][i].meetings = append(partners[a][i].meetings, m)
	}
	for r, route := range routes {
		if !within.Spend(10 * cutSpan * len(route)) {
			break
		}
		for i, a := range route {
			for j := i + 1; j < min(len(route), i+1+cutSpan); j++ {
				if b := route[j]; a != b {
					m := meeting{int32(r), int32(i), int32(j)}
					note(a, b, m)
					note(b, a, m)
				}
			}
		}
	}
	return partners
}

// violation is three targets of which too many routes serve two.
type violation struct {
	targets  [3]int32
	routes   int
	meetings [3][]meeting
}

// violations returns them, the worst first.
func (routes sample) violations(within *budget.Budget, targets int) []violation {
	partners := routes.partners(within, targets)
	seen, stamp := make([]int, len(routes)), 0
	var found []violation
	for a, all := range partners {
		if !within.Spend(drawsPerSalesman * len(all) / 4) {
			break
		}
		often := slices.DeleteFunc(slices.Clone(all), func(p partner) bool {
			return float64(len(p.meetings)) < leastPairShare*drawsPerSalesman
		})
		for i, b := range often {
			for _, c := range often[:i] {
				v := violation{targets: [3]int32{int32(a), b.target, c.target}, meetings: [3][]meeting{b.meetings, c.meetings}}
				if k := slices.IndexFunc(partners[b.target], func(p partner) bool { return p.target == c.target }); k >= 0 {
					v.meetings[2] = partners[b.target][k].meetings
				}
				stamp++
				for _, meetings := range v.meetings {
					for _, m := range meetings {
						if seen[m.route] != stamp {
							seen[m.route] = stamp
							v.routes++
						}
					}
				}
				if float64(v.routes) > (1+leastViolation)*drawsPerSalesman {
					slices.Sort(v.targets[:])
					found = append(found, v)
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b violation) int { return cmp.Compare(b.routes, a.routes) })
	return found
}

// addCuts adds the cuts that the routes violate most, or widens their memory if they are known.
func (book *rulebook) addCuts(b *budget.Budget, routes sample) {
	added := make([]int, book.targets())
	full := func(target int32) bool {
		return added[target] == newCutsPerTarget || len(book.watched[target]) >= mostWatchedForCuts
	}
	done := map[[3]int32]bool{}
	for _, v := range routes.violations(b, book.targets()) {
		if done[v.targets] {
			continue
		}
		done[v.targets] = true
		number, known := book.findCut(v.targets)
		if !known {
			if slices.ContainsFunc(v.targets[:], full) {
				continue
			}
			number = book.addCut(v.targets)
			for _, target := range v.targets {
				added[target]++
			}
		}
		for _, meetings := range v.meetings {
			for _, m := range meetings {
				for _, between := range routes[m.route][m.from+1 : m.to] {
					book.watch(between, number)
				}
			}
		}
	}
}
