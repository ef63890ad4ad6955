package asp

import (
	"math"
	"slices"
)

// tour is a flight under change. Its first and last passages are the start and the base. Gap i is the
// leg from passage i to passage i+1.
type tour []passage

// emptied returns the flight straight from start to base, in t's memory.
func (t tour) emptied(net *network) tour {
	return append(t[:0], passage{entry: net.start, exit: net.start, area: -1}, passage{entry: net.base, exit: net.base, area: -1})
}

func (t tour) gap(i int) float64 { return t[i].exit.dist(t[i+1].entry) }

// detour returns what it costs to fly a passage in gap i, leaving out the gap's own length.
func (t tour) detour(i int, p *passage) float64 {
	return t[i].exit.dist(p.entry) + p.length + p.exit.dist(t[i+1].entry)
}

// reverse flies the passages backwards.
func (t tour) reverse() {
	slices.Reverse(t)
	for i := range t {
		t[i] = t[i].reversed()
	}
}

func (t tour) position(area int) int {
	return slices.IndexFunc(t, func(p passage) bool { return p.area == area })
}

// order lists the areas in the memory of into.
func (t tour) order(into []int) []int {
	into = into[:0]
	for _, p := range t[1 : len(t)-1] {
		into = append(into, p.area)
	}
	return into
}

// cheapestInsertion returns the gap and pattern at which an area adds the least distance.
func (t tour) cheapestInsertion(patterns []pattern) (gap int, best passage, added float64) {
	// No entry or exit is farther than radius from anchor, which rules out most gaps at once.
	anchor, radius, shortest := patterns[0].entry, 0.0, math.Inf(1)
	for k := range patterns {
		radius, shortest = max(radius, anchor.dist(patterns[k].entry)), min(shortest, patterns[k].length)
	}
	added = math.Inf(1)
	for i := range len(t) - 1 {
		saved := t.gap(i)
		if t[i].exit.dist(anchor)+anchor.dist(t[i+1].entry)-2*radius+shortest-saved >= added {
			continue
		}
		for k := range patterns {
			if cost := t.detour(i, &patterns[k].passage) - saved; cost < added {
				gap, best, added = i, patterns[k].passage, cost
			}
		}
	}
	return gap, best, added
}
