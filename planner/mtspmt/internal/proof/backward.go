package proof

import (
	"math/bits"
	"slices"

	"example.com/parry/internal/budget"
)

// mirror returns the index of a stop in the reversed graph, and the other way round.
func (g *graph) mirror(stop int) int { return len(g.Stops) - stop }

// reverse returns the graph run backwards, without energy. Its home is the free end of all tours.
func (g *graph) reverse() *graph {
	if g.reversed != nil {
		return g.reversed
	}
	r := &graph{into: make([][]arc, len(g.Stops)), ahead: make([]uint64, len(g.Stops)), revisits: true}
	r.Stops = make([]Stop, len(g.Stops))
	for to := 1; to < len(g.Stops); to++ {
		s, own := g.Stops[to], g.mirror(to)
		r.Stops[own], r.ahead[own] = Stop{Target: s.Target}, 1<<s.Target
		r.into[own] = append(make([]arc, 0, own), arc{0, s.Cost})
		for _, a := range g.into[to] {
			if a.from > 0 {
				origin := &g.Stops[a.from]
				r.into[g.mirror(a.from)] = append(r.into[g.mirror(a.from)], arc{own, a.cost - s.Cost + origin.Cost})
				r.ahead[own] |= 1 << origin.Target
			}
		}
	}
	g.reversed = r
	return r
}

// runBackward labels the ends of tours without energy, which bounds how any label can go on.
// It reports whether budget and memory lasted.
func (l *labeler) runBackward(b *budget.Budget, t *team, prizes []float64, threshold float64) bool {
	mirrored := team{graph: t.reverse(), allowed: slices.Clone(t.allowed)}
	slices.Reverse(mirrored.allowed[1:])
	return l.run(b, &mirrored, prizes, exact, threshold, nil)
}

// finishes reports whether a tour that has served some other targets can be taken from a stop of the
// reversed graph to an end, that stop included, for less than the room.
func (l *labeler) finishes(stop int, served uint64, room float64) bool {
	for i := l.begin[stop]; i < l.begin[stop+1] && l.labels[i].cost < room; i++ {
		l.effort += 5
		if l.labels[i].cost+l.worth(l.labels[i].served&served) < room {
			return true
		}
	}
	return false
}

// worth returns the sum of the prizes of some targets.
func (l *labeler) worth(targets uint64) float64 {
	sum := 0.0
	for ; targets != 0; targets &= targets - 1 {
		sum += l.prizes[bits.TrailingZeros64(targets)]
	}
	return sum
}
