package asp

import (
	"slices"

	"example.com/parry/internal/budget"
)

// maxSegment is the most areas that an or-opt move carries.
const maxSegment = 3

// descent shortens a tour by 2-opt, or-opt and reinsertion of one area with any of its patterns. It
// looks only at areas whose neighbors have changed, in O(areas) time each, and prices a move by the
// legs that it changes.
type descent struct {
	net     *network
	budget  *budget.Budget
	tour    tour
	pending []int
	waiting []bool // by area: whether it is pending
	// noise is the gain below which a move may be rounding.
	noise float64
}

// load makes a path of the given distance the tour.
func (d *descent) load(path []*pattern, distance float64) {
	d.tour = d.tour.emptied(d.net)
	for _, p := range path {
		d.tour = slices.Insert(d.tour, len(d.tour)-1, p.passage)
	}
	d.noise = distance * sameDistance
}

// wake marks the areas on both sides of some gaps for another look.
func (d *descent) wake(gaps ...int) {
	for _, gap := range gaps {
		for _, p := range d.tour[gap : gap+2] {
			if p.area >= 0 && !d.waiting[p.area] {
				d.waiting[p.area] = true
				d.pending = append(d.pending, p.area)
			}
		}
	}
}

// run makes improving moves until no area is pending or the budget ends.
func (d *descent) run() {
	for len(d.pending) > 0 && d.budget.Spend(10*len(d.tour)) {
		area := d.pending[len(d.pending)-1]
		d.pending, d.waiting[area] = d.pending[:len(d.pending)-1], false
		at := d.tour.position(area)
		if !d.twoOpt(at-1) && !d.twoOpt(at) && !d.reinsert(at) {
			d.orOpt(at)
		}
	}
}

// twoOpt reverses the passages between a gap and another one, if that is shorter.
func (d *descent) twoOpt(gap int) bool {
	t := d.tour
	own := t.gap(gap)
	for other := range len(t) - 1 {
		if other != gap && t[gap].exit.dist(t[other].exit)+t[gap+1].entry.dist(t[other+1].entry) < own+t.gap(other)-d.noise {
			t[min(gap, other)+1 : max(gap, other)+1].reverse()
			d.wake(gap, other)
			return true
		}
	}
	return false
}

// reinsert moves the area at a position to its best gap and pattern, if that is shorter.
func (d *descent) reinsert(at int) bool {
	old := d.tour[at]
	d.tour = slices.Delete(d.tour, at, at+1)
	saved := d.tour.detour(at-1, &old) - d.tour.gap(at-1)
	gap, best, added := d.tour.cheapestInsertion(d.net.patterns[old.area])
	if added >= saved-d.noise {
		d.tour = slices.Insert(d.tour, at, old)
		return false
	}
	d.wake(at - 1)
	d.insert(gap, best)
	return true
}

func (d *descent) insert(gap int, passages ...passage) {
	d.tour = slices.Insert(d.tour, gap+1, passages...)
	d.wake(gap, gap+len(passages))
}

// orOpt moves a short run of areas that begins at a position to another gap, in either direction,
// if that is shorter.
func (d *descent) orOpt(first int) {
	t := d.tour
	for last := first + 1; last < min(first+maxSegment, len(t)-1); last++ {
		forward := passage{entry: t[first].entry, exit: t[last].exit}
		backward := forward.reversed()
		saved := t.gap(first-1) + t.gap(last) - t[first-1].exit.dist(t[last+1].entry)
		for gap := range len(t) - 1 {
			if gap >= first-1 && gap <= last {
				continue
			}
			ahead, back := t.detour(gap, &forward), t.detour(gap, &backward)
			if min(ahead, back)-t.gap(gap) < saved-d.noise {
				d.move(first, last, gap, back < ahead)
				return
			}
		}
	}
}

// move takes the passages from first to last to a gap outside them.
func (d *descent) move(first, last, gap int, backwards bool) {
	segment := slices.Clone(d.tour[first : last+1])
	if backwards {
		segment.reverse()
	}
	d.tour = slices.Delete(d.tour, first, last+1)
	d.wake(first - 1)
	if gap > last {
		gap -= len(segment)
	}
	d.insert(gap, segment...)
}
