package relax

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	mostLabels         = 64 // at a stop, beyond which routes forget
	mostArcs           = 16 // into a label; dearer ones carry next to nothing of a spread
	evaluationsPerWork = 3  // an arc or a pair of labels takes a few nanoseconds
)

// label stands for the routes that end at one stop with one memory.
type label struct {
	cost   float64 // of the cheapest, less prices
	memory memory
	paid   memory // the cuts that counted this visit
	recent history
}

func (l label) sameState(other label) bool {
	return l.memory == other.memory && l.paid == other.paid && l.recent == other.recent
}

// arrival is a way into the stop in hand.
type arrival struct {
	label
	from int32 // a label
	leg  float64
}

// labeler finds the routes of a fleet that are cheapest, or nearly so, at the present prices.
type labeler struct {
	Fleet
	book  *rulebook
	slack float64 // by how much a route may be beaten at a stop, and still be kept
	graph *graph  // its nodes are the labels

	labels []label   // stop after stop, and within a stop by rising cost
	begin  []int32   // by stop, the place of its first label
	least  []float64 // by stop, the cost of that label, or infinity
	floor  []float64 // by stop, the least cost of a label there or at an earlier stop
	// strained says by stop whether routes keep their history there. Elsewhere they forget it.
	strained []bool
	hints    [][]int32 // by stop, the origins of its best arrivals in the last pass

	// These describe the stop in hand.
	bit      []memory // by rule, or 0 if it is not watched here
	cuts     memory   // the watched cuts that the target is in
	live     memory   // the watched rules that can still matter afterwards
	front    front
	arrivals []arrival
	groups   [][]arrival // room for groupArrivals
	effort   int         // evaluations not yet counted as work
}

func newLabeler(f Fleet, book *rulebook) *labeler {
	stops := len(f.Stops)
	return &labeler{
		Fleet: f, book: book, graph: new(graph), hints: make([][]int32, stops),
		begin: make([]int32, stops+1), least: make([]float64, stops), floor: make([]float64, stops),
		strained: make([]bool, stops),
		groups:   make([][]arrival, mostLabels+1),
	}
}

// pass builds the graph anew. It returns a cost less prices that no tour is below, and whether the budget lasted.
func (l *labeler) pass(b *budget.Budget, slack float64) (float64, bool) {
	l.slack = slack
	l.labels, l.begin[1] = append(l.labels[:0], label{}), 1
	l.bit = make([]memory, len(l.book.rules))
	l.graph.reset()
	for to := 1; to < len(l.Stops); to++ {
		l.open(&l.Stops[to])
		l.gather(to)
		l.close(to)
		work := 10 + l.effort/evaluationsPerWork
		if l.effort = 0; !b.Spend(work) {
			return 0, false
		}
	}
	return l.floor[len(l.Stops)-1], true
}

// open takes a stop in hand.
func (l *labeler) open(s *Stop) {
	l.front.reset()
	l.arrivals, l.cuts, l.live = l.arrivals[:0], 0, 0
	for i, number := range l.book.watched[s.Target] {
		r, bit := &l.book.rules[number], memory(1)<<i
		l.bit[number], l.front.prices[i] = bit, math.Abs(r.price)
		if i > 0 && slices.Contains(r.targets, int32(s.Target)) {
			l.cuts |= bit
		}
		if r.closing > s.Last {
			l.live |= bit
		}
	}
}

// gather follows every arc into the stop in hand that may give an arrival worth keeping.
func (l *labeler) gather(to int) {
	s, hints := &l.Stops[to], l.hints[to]
	for _, from := range hints { // They rule out most other arcs early.
		l.follow(int(from), to, l.Leg(int(from), to))
	}
	reach := l.front.reach(l.slack)
	from := to - 1
	for ; from >= 0 && l.floor[from] < reach; from-- {
		room := reach - l.least[from]
		if !(room > 0) {
			continue
		}
		origin := &l.Stops[from]
		way := origin.Exit.Sub(s.Entry)
		if way.Dot(way)*l.Stretch*l.Stretch >= room*room || from > 0 && origin.Target == s.Target {
			continue
		}
		l.effort += 4
		if leg := l.Leg(from, to); leg < room && !slices.Contains(hints, int32(from)) {
			l.follow(from, to, leg)
			reach = l.front.reach(l.slack)
		}
	}
	l.effort += to - from
}

// follow extends the labels at a stop to the stop in hand.
func (l *labeler) follow(from, to int, leg float64) {
	var watched []int32
	if from > 0 {
		watched = l.book.watched[l.Stops[from].Target]
	}
	reach := l.front.reach(l.slack)
	for at := l.begin[from]; at < l.begin[from+1]; at++ {
		parent := &l.labels[at]
		if parent.cost+leg >= reach {
			return
		}
		var kept memory
		for rest := parent.memory; rest != 0; rest &= rest - 1 {
			kept |= l.bit[watched[bits.TrailingZeros64(uint64(rest))]]
		}
		l.effort += 8 + 2*len(l.front.labels)
		if kept&served != 0 {
			continue
		}
		next := label{memory: (kept ^ l.cuts | served) & l.live, paid: kept & l.cuts}
		if from > 0 && l.Limit > 0 {
			recent, allowed := l.advance(parent.recent, l.Stops[to].First-l.Stops[from].First)
			if !allowed {
				continue
			}
			if l.strained[to] {
				next.recent = recent
			}
		}
		next.cost = parent.cost + leg + l.front.worth(next.paid)
		if next.cost < reach && (l.front.admit(next) || next.cost < l.front.least()+l.slack) {
			l.arrivals = append(l.arrivals, arrival{next, at, leg})
		}
	}
}

// close turns the arrivals into the labels of the stop in hand, and adds them to the graph.
func (l *labeler) close(to int) {
	s, first := &l.Stops[to], len(l.labels)
	watched := l.book.watched[s.Target]
	l.hints[to] = l.hints[to][:0]
	for _, group := range l.groupArrivals() {
		kept := group[0].label
		kept.cost += s.Cost - l.book.rules[s.Target].price
		l.labels = append(l.labels, kept)
		for _, a := range group {
			l.graph.arcs = append(l.graph.arcs, arc{from: a.from, cost: a.leg + s.Cost})
		}
		for rest := kept.paid | served; rest != 0; rest &= rest - 1 {
			l.graph.counts = append(l.graph.counts, watched[bits.TrailingZeros64(uint64(rest))])
		}
		l.graph.addNode(int32(to))
		if origin := l.graph.nodes[group[0].from].stop; !slices.Contains(l.hints[to], origin) {
			l.hints[to] = append(l.hints[to], origin)
		}
	}
	l.begin[to+1], l.least[to] = int32(len(l.labels)), infinity
	if len(l.labels) > first {
		l.least[to] = l.labels[first].cost
	}
	l.floor[to] = min(l.floor[to-1], l.least[to])
	for _, number := range watched {
		l.bit[number] = 0
	}
}

// groupArrivals returns those worth keeping by rising cost, in groups that can go on in the same ways.
// Where room is short, the undominated ones come first.
func (l *labeler) groupArrivals() [][]arrival {
	near := l.front.least() + l.slack
	l.arrivals = slices.DeleteFunc(l.arrivals, func(a arrival) bool { return a.cost >= near && l.front.beats(a.label) })
	slices.SortFunc(l.arrivals, func(a, b arrival) int { return cmp.Compare(a.cost, b.cost) })
	l.effort += 40 * len(l.arrivals)
	groups, reserved := l.groups[:0], len(l.front.labels)
	open := func(a arrival) {
		groups = groups[:len(groups)+1]
		groups[len(groups)-1] = append(groups[len(groups)-1][:0], a)
	}
	for _, a := range l.arrivals {
		known := slices.IndexFunc(groups, func(group []arrival) bool { return group[0].sameState(a.label) })
		switch {
		case known >= 0:
			if len(groups[known]) < mostArcs {
				groups[known] = append(groups[known], a)
			}
		case l.front.beats(a.label):
			if len(groups)+max(reserved, 0) < mostLabels {
				open(a)
			}
		case len(groups) < mostLabels:
			open(a)
			reserved--
		default:
			// This label forgets all, and so stands in for every dearer one.
			a.memory, a.recent = 0, 0
			open(a)
			return groups
		}
	}
	return groups
}
