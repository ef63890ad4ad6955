package mtspmt

import "math"

// table is one layer of the dynamic program for the best times of a visit order, with the energy
// limit and the battery relaxed. A forward table holds, for each stop of its window, the least cost
// up to and including that stop; a backward table holds the least cost from that stop on.
//
// Tables form two tries, of prefixes and of suffixes, so that orders share their common ends and
// a change costs only the layers that were never computed before.
type table struct {
	window         *window
	costs          []float64
	least          float64
	edge           int // forward: the earliest end of a usable stop; backward: the latest beginning
	child, sibling *table
	timed          *route  // forward: the order that ends here under all rules, once known
	floor          float64 // forward: no such route was found below this cost
}

// arena hands out tables from blocks that are reused after a reset.
type arena struct {
	tables blocks[table]
	costs  blocks[float64]
}

// full reports whether the tries have outgrown the processor's cache.
func (a *arena) full() bool { return a.tables.taken*10+a.costs.taken > 1<<19 }

func (a *arena) reset() {
	a.tables.reset()
	a.costs.reset()
}

func (a *arena) newTable(w *window) *table {
	t := &a.tables.take(1)[0]
	*t = table{window: w, costs: a.costs.take(len(w.stops)), least: infinity}
	return t
}

type blocks[T any] struct {
	all         [][]T
	free        []T
	next, taken int
}

func (b *blocks[T]) reset() { *b = blocks[T]{all: b.all} }

// take returns n items with any content.
func (b *blocks[T]) take(n int) []T {
	for len(b.free) < n {
		if b.next == len(b.all) {
			b.all = append(b.all, make([]T, max(n, 128<<min(b.next, 6))))
		}
		b.free = b.all[b.next]
		b.next++
	}
	items := b.free[:n:n]
	b.free, b.taken = b.free[n:], b.taken+n
	return items
}

// anchor returns the root of a trie: a table with one fixed stop, or with none for an open end.
func (a *arena) anchor(s *stop, edge int) *table {
	var stops []stop
	if s != nil {
		stops = []stop{*s}
	}
	w := newWindow(stops)
	t := a.newTable(&w)
	clear(t.costs)
	t.least, t.edge = 0, edge
	return t
}

// open reports whether a backward table is the free end of a tour.
func (t *table) open() bool { return t.edge == math.MaxInt }

// branch returns the child of a table for a target, and whether it is new and still to be filled.
func (g *segment) branch(parent *table, target int) (*table, bool) {
	w := &g.windows[target]
	for link := &parent.child; *link != nil; link = &(*link).sibling {
		g.effort++
		if t := *link; t.window == w {
			*link = t.sibling // Moving it to the front keeps the walk along current orders short.
			t.sibling, parent.child = parent.child, t
			return t, false
		}
	}
	t := g.arena.newTable(w)
	t.sibling, parent.child = parent.child, t
	return t, true
}

// extend returns the forward table of a prefix followed by a target.
// A new table takes time proportional to the product of the two windows' sizes.
func (g *segment) extend(prefix *table, target int) *table {
	t, fresh := g.branch(prefix, target)
	if !fresh {
		return t
	}
	t.edge = maxStep * 2
	hint := -1
	for i := range t.costs {
		s := &t.window.stops[i]
		t.costs[i], hint = g.arrive(prefix, s, infinity, hint)
		if t.costs[i] += s.cost; t.costs[i] < infinity {
			t.least, t.edge = min(t.least, t.costs[i]), min(t.edge, s.last)
		}
	}
	return t
}

// prepend returns the backward table of a target followed by a suffix.
func (g *segment) prepend(target int, suffix *table) *table {
	t, fresh := g.branch(suffix, target)
	if !fresh {
		return t
	}
	t.edge = -maxStep * 2
	hint := -1
	for i := range t.costs {
		s := &t.window.stops[i]
		t.costs[i], hint = g.depart(s, suffix, hint)
		if t.costs[i] += s.cost; t.costs[i] < infinity {
			t.least, t.edge = min(t.least, t.costs[i]), max(t.edge, s.first)
		}
	}
	return t
}

// arrive returns the least cost of reaching a stop from a forward table, if below the bound, and
// the index it comes from. The hint is tried first, so that most others fail a test without roots.
func (g *segment) arrive(prefix *table, to *stop, bound float64, hint int) (float64, int) {
	if to.first <= prefix.edge {
		return bound, hint
	}
	stops, best, legs := prefix.window.stops, hint, 1
	if hint >= 0 {
		bound = min(bound, prefix.costs[hint]+g.leg(&stops[hint], to))
	}
	stretch2, i := g.stretch*g.stretch, len(stops)-1
	for i >= 0 && stops[i].first >= to.first {
		i--
	}
	g.effort += 2 * i
	for ; i >= 0; i-- {
		from, room := &stops[i], bound-prefix.costs[i]
		if room > 0 && i != hint && within(from, to, room, stretch2) {
			legs++
			if cost := prefix.costs[i] + g.leg(from, to); cost < bound {
				bound, best = cost, i
			}
		}
	}
	g.effort += legs * g.legEffort
	return bound, best
}

// depart returns the least cost of leaving a stop for a backward table, and the index it goes to.
func (g *segment) depart(from *stop, suffix *table, hint int) (float64, int) {
	if suffix.open() {
		return 0, hint
	}
	if from.last >= suffix.edge {
		return infinity, hint
	}
	stops, bound, best, legs := suffix.window.stops, infinity, hint, 1
	if hint >= 0 {
		bound = suffix.costs[hint] + g.leg(from, &stops[hint])
	}
	stretch2, i := g.stretch*g.stretch, 0
	for i < len(stops) && stops[i].first <= from.last {
		i++
	}
	g.effort += 2 * (len(stops) - i)
	for ; i < len(stops); i++ {
		to, room := &stops[i], bound-suffix.costs[i]
		if room > 0 && i != hint && within(from, to, room, stretch2) {
			legs++
			if cost := suffix.costs[i] + g.leg(from, to); cost < bound {
				bound, best = cost, i
			}
		}
	}
	g.effort += legs * g.legEffort
	return bound, best
}

// within is a necessary condition for a leg to be shorter than room.
func within(from, to *stop, room, stretch2 float64) bool {
	return chord2(&from.exit, &to.entry)*stretch2 < room*room
}

// join returns the least cost of a prefix followed by a suffix, or the bound if none is below it.
func (g *segment) join(prefix, suffix *table, bound float64) float64 {
	if suffix.open() {
		return min(bound, prefix.least)
	}
	floor, hint := prefix.least+g.gap(prefix.window, suffix.window), -1
	for i, rest := range suffix.costs {
		if floor+rest < bound {
			var cost float64
			if cost, hint = g.arrive(prefix, &suffix.window.stops[i], bound-rest, hint); cost < bound-rest {
				bound = cost + rest
			}
		}
	}
	return bound
}
