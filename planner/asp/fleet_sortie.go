package asp

import (
	"math"
	"slices"
)

// patternWindow is how many stops on each side of a change choose their patterns anew.
const patternWindow = 3

// fleetStop is a visit of a sortie under change.
type fleetStop struct {
	pattern
	menu  [2]int // the strip counts of the menu that the pattern was chosen from
	fresh bool   // whether it or a leg beside it has changed since then
}

// fleetSortie is a sortie under change. Its first and last stops are where it begins and ends, and gap
// i is the leg from stop i to stop i+1.
type fleetSortie struct {
	aircraft     int
	fuel, length float64
	stops        []fleetStop
	changed      bool // whether some stop is fresh
}

// emptySortie returns an aircraft's first or later sortie without visits.
func (f *fleetNetwork) emptySortie(aircraft int, first bool) fleetSortie {
	a := &f.aircraft[aircraft]
	from, fuel := a.base, a.tank
	if first {
		from, fuel = a.start, a.fuel
	}
	stops := make([]fleetStop, 2, 4)
	stops[0].passage = passage{entry: from, exit: from, area: -1}
	stops[1].passage = passage{entry: a.base, exit: a.base, area: -1}
	return fleetSortie{aircraft: aircraft, fuel: fuel, length: from.dist(a.base), stops: stops}
}

func (s *fleetSortie) visits() []fleetStop { return s.stops[1 : len(s.stops)-1] }

func (s *fleetSortie) gap(i int) float64 { return s.stops[i].exit.dist(s.stops[i+1].entry) }

// touch marks the stops on both sides of a gap as fresh.
func (s *fleetSortie) touch(gap int) {
	s.stops[gap].fresh, s.stops[gap+1].fresh, s.changed = true, true, true
}

// detour returns what the legs to and from a stop add to flying past it.
func (s *fleetSortie) detour(at int) float64 {
	return s.gap(at-1) + s.gap(at) - s.stops[at-1].exit.dist(s.stops[at+1].entry)
}

// remove takes out a stop and returns its area.
func (s *fleetSortie) remove(at int) int {
	area := s.stops[at].area
	s.length -= s.detour(at) + s.stops[at].length
	s.stops = slices.Delete(s.stops, at, at+1)
	s.touch(at - 1)
	return area
}

// assign replaces the visits by some areas, whose patterns refit must then supply.
func (s *fleetSortie) assign(areas []int) {
	end := s.stops[len(s.stops)-1]
	s.stops = s.stops[:1]
	for _, area := range areas {
		s.stops = append(s.stops, fleetStop{pattern: pattern{passage: passage{area: area}}, menu: [2]int{-1, -1}})
	}
	s.stops = append(s.stops, end)
	s.touch(0)
}

// areas appends the sortie's areas to a list.
func (s *fleetSortie) areas(list []int) []int {
	for i := 1; i < len(s.stops)-1; i++ {
		list = append(list, s.stops[i].area)
	}
	return list
}

// refit gives every stop a pattern of the current level. It takes out the areas in which the aircraft has
// none, and appends them to a list. The length is wrong until choosePatterns.
func (f *fleetNetwork) refit(s *fleetSortie, left []int) []int {
	for at := len(s.stops) - 2; at > 0; at-- {
		stop := &s.stops[at]
		switch m := f.menu(stop.area, f.aircraft[s.aircraft].sweep); {
		case len(m.patterns) == 0:
			left = append(left, s.remove(at))
		case m.strips != stop.menu:
			same := (stop.axis*len(corners) + stop.corner) % len(m.patterns)
			*stop, s.changed = fleetStop{m.patterns[same], m.strips, true}, true
		}
	}
	f.budget.Spend(len(s.stops))
	return left
}

// untangle makes the 2-opt moves that shorten a sortie at a leg between fresh stops.
func (f *fleetNetwork) untangle(s *fleetSortie) {
	t := s.stops
	for gap := range len(t) - 1 {
		if !t[gap].fresh || !t[gap+1].fresh || !f.budget.Spend(len(t)) {
			continue
		}
		own := s.gap(gap)
		for other := range len(t) - 1 {
			if other == gap || !shorter(t[gap].exit.dist(t[other].exit)+t[gap+1].entry.dist(t[other+1].entry), own+s.gap(other)) {
				continue
			}
			run := t[min(gap, other)+1 : max(gap, other)+1]
			slices.Reverse(run)
			for i := range run {
				// Backwards, a pattern begins across the area, and at the far end after an odd count.
				p := &run[i]
				p.passage, p.corner = p.reversed(), p.corner^(2>>p.axis)^(p.strips%2<<p.axis)
			}
			s.touch(gap)
			s.touch(other)
			own = s.gap(gap)
		}
	}
}

// fleetLayer is one step of a shortest path through the patterns of a row of areas.
type fleetLayer struct {
	patterns []pattern
	reach    [maxPatterns]float64 // the least distance to each pattern's exit
	previous [maxPatterns]uint8
	only     [1]pattern // the memory of patterns where there is no choice
}

// fix leaves the layer one pattern.
func (l *fleetLayer) fix(p *pattern) {
	l.only[0] = *p
	l.patterns = l.only[:]
}

// arrive returns the least distance through the layer to a point, and the pattern that gives it.
func (l *fleetLayer) arrive(at point) (distance float64, from uint8) {
	distance = math.Inf(1)
	for k := range l.patterns {
		if d := l.reach[k] + l.patterns[k].exit.dist(at); d < distance {
			distance, from = d, uint8(k)
		}
	}
	return distance, from
}

// follow extends the paths of the layer before, and returns the work that took.
func (l *fleetLayer) follow(before *fleetLayer) int {
	for k := range l.patterns {
		l.reach[k], l.previous[k] = before.arrive(l.patterns[k].entry)
		l.reach[k] += l.patterns[k].length
	}
	return 4 + len(l.patterns)*len(before.patterns)/2
}

// choosePatterns gives the stops near fresh ones their best patterns, as a shortest path through layers,
// and measures the sortie. The layers are scratch memory, at least one for each stop.
func (f *fleetNetwork) choosePatterns(s *fleetSortie, layers []fleetLayer) {
	last, work := len(s.stops)-1, 0
	layers[0].fix(&s.stops[0].pattern)
	layers[0].reach[0] = 0
	for at := 1; at <= last; at++ {
		free := false
		for near := max(0, at-patternWindow); near <= min(last, at+patternWindow) && !free; near++ {
			free = s.stops[near].fresh
		}
		if free && at < last {
			layers[at].patterns = f.menu(s.stops[at].area, f.aircraft[s.aircraft].sweep).patterns
		} else {
			layers[at].fix(&s.stops[at].pattern)
		}
		work += layers[at].follow(&layers[at-1])
	}
	for at, k := last, uint8(0); at >= 0; at, k = at-1, layers[at].previous[k] {
		s.stops[at].pattern, s.stops[at].fresh = layers[at].patterns[k], false
	}
	s.length, s.changed = layers[last].reach[0], false
	f.budget.Spend(work)
}
