package asp

import "slices"

// tour is a flight under change. Its first and last passages are the start and the base. Gap i is the
// leg from passage i to passage i+1.
type tour []passage

// emptied returns the flight straight from start to base, in t's memory.
func (t tour) emptied(net *network) tour {
	return append(t[:0], passage{entry: net.start, exit: net.start, area: -1}, passage{entry: net.base, exit: net.base, area: -1})
}

func (t tour) gap(i int) float64 { return t[i].exit.dist(t[i+1].entry) }

// legs returns the distance flown between the areas.
func (t tour) legs() (total float64) {
	for i := range len(t) - 1 {
		total += t.gap(i)
	}
	return total
}

// length returns the whole distance.
func (t tour) length() (total float64) {
	for i := range len(t) - 1 {
		total += t.gap(i) + t[i].length
	}
	return total
}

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

// order lists the areas in the memory of into.
func (t tour) order(into []int) []int {
	into = into[:0]
	for i := 1; i < len(t)-1; i++ {
		into = append(into, t[i].area)
	}
	return into
}

// cheapestInsertion returns the gap and pattern at which an area adds the least distance. The pattern
// is nil unless it adds less than a limit.
func (t tour) cheapestInsertion(patterns []pattern, gaps []int, limit float64) (gap int, best *pattern) {
	// No entry or exit is farther than radius from the middle, which rules out most gaps at once.
	first := &patterns[0]
	middle := point{(first.entry.x + first.exit.x) / 2, (first.entry.y + first.exit.y) / 2}
	radius, shortest := 0.0, first.length
	for k := range patterns {
		radius, shortest = max(radius, middle.dist(patterns[k].entry)), min(shortest, patterns[k].length)
	}
	for _, i := range gaps {
		saved := t.gap(i)
		if t[i].exit.dist(middle)+middle.dist(t[i+1].entry)-2*radius+shortest-saved >= limit {
			continue
		}
		for k := range patterns {
			if added := t.detour(i, &patterns[k].passage) - saved; added < limit {
				gap, best, limit = i, &patterns[k], added
			}
		}
	}
	return gap, best
}
