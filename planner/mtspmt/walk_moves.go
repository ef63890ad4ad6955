package mtspmt

import "slices"

const (
	// An exchange begins up to so many of a salesman's visits before a given one, and ends as many after it.
	exchangeBack, exchangeAhead = 1, 4
	// tailsEvery is how many exchanges there are for each that runs to the ends of the tours.
	tailsEvery = 4
)

// move tries a random move, which may raise the cost by an allowance.
func (w *walker) move(allowance float64) {
	w.effort += 25
	target := w.random.IntN(len(w.targets))
	if len(w.tracks) == 1 || w.serving[target] == nobody || w.random.IntN(2) == 0 {
		w.relocate(target, allowance)
	} else {
		w.exchange(target, allowance)
	}
}

// relocate draws a step for a target, and gives it to the salesman for whom that is cheapest, or to nobody.
func (w *walker) relocate(target int, allowance float64) {
	proposals, start := w.proposals[target], w.targets[target].Start
	if len(proposals) == 0 {
		return
	}
	point := proposals[w.random.IntN(len(proposals))]
	owner, place, saving := w.serving[target], 0, w.worth(target)
	if owner != nobody {
		t, visit := &w.tracks[owner], w.visit[target]
		place = t.at(visit.first)
		saving = t.detour(t.stops[place-1], visit, t.stops[place+1])
		allowance += w.pull * (w.shunned[target][visit.first-start] - w.shunned[target][point])
	}
	winner, least := nobody, saving+allowance
	leaveOut := owner != nobody && w.worth(target) < least
	if leaveOut {
		least = w.worth(target)
	}
	var chosen *stop
	for salesman := range w.tracks {
		t, s := &w.tracks[salesman], w.stopAt[w.classOf[salesman]][target][point]
		if s == nil || salesman == owner && s == w.visit[target] {
			continue
		}
		before := t.at(s.first)
		after := before + 1
		switch {
		case salesman == owner && before == place:
			before--
		case salesman == owner && after == place:
			after++
		case t.tooFar(before, s, least):
			continue
		}
		if added := t.detour(t.stops[before], s, t.stops[after]); added < least {
			winner, least, chosen = salesman, added, s
		}
	}
	w.effort += 7 * len(w.tracks)
	if winner != nobody || leaveOut {
		w.reassign(target, place, winner, chosen)
	}
}

// reassign moves a target from its place with its salesman to a stop of another, if the energy lasts.
// Either may be nobody.
func (w *walker) reassign(target, place, winner int, s *stop) {
	owner := w.serving[target]
	shorter, longer := &w.spare[0], &w.spare[1]
	if owner != nobody {
		*shorter = slices.Delete(append((*shorter)[:0], w.tracks[owner].stops...), place, place+1)
	}
	if winner != nobody {
		before, stops := w.tracks[winner].at(s.first), w.tracks[winner].stops
		if winner == owner {
			if stops = *shorter; before >= place {
				before--
			}
		}
		*longer = slices.Insert(append((*longer)[:0], stops...), before+1, s)
		if !w.affordsAll(winner, *longer) {
			return
		}
	}
	if owner != nobody && owner != winner {
		// Rounding can make the leg that skips a stop too long, and then the saving is not a number.
		if t := &w.tracks[owner]; t.way(t.stops[place-1], t.stops[place+1]) == infinity {
			return
		}
		*shorter = w.adopt(owner, *shorter)
	}
	if w.serving[target] = winner; winner != nobody {
		*longer = w.adopt(winner, *longer)
	}
}

// piece is the stops of a salesman from one place up to but not including another. It may be empty.
type piece struct{ salesman, from, to int }

// exchange lets a target's salesman and another swap their visits in a span of steps around it.
func (w *walker) exchange(target int, allowance float64) {
	a := piece{salesman: w.serving[target]}
	b := piece{salesman: (a.salesman + 1 + w.random.IntN(len(w.tracks)-1)) % len(w.tracks)}
	own, other := &w.tracks[a.salesman], &w.tracks[b.salesman]
	place := own.at(w.visit[target].first)
	// The span begins and ends at random steps in the pauses around the piece.
	pause := func(before int) int {
		step := max(own.stops[before].first, own.firstStep-1)
		if next := own.stops[before+1]; next != nil {
			return step + w.random.IntN(next.first-step)
		}
		return step
	}
	a.from = max(1, place-w.random.IntN(exchangeBack+1))
	b.from = other.at(pause(a.from-1)) + 1
	a.to, b.to = len(own.stops)-1, len(other.stops)-1
	if w.random.IntN(tailsEvery) > 0 {
		a.to = min(a.to, place+1+w.random.IntN(exchangeAhead+1))
		b.to = other.at(pause(a.to-1)) + 1
	}
	w.effort += 30
	if w.seams(a, b)+w.seams(b, a)-own.seams(a)-other.seams(b) >= allowance {
		return
	}
	first, ok := w.splice(&w.spare[0], a, b)
	if !ok {
		return
	}
	second, ok := w.splice(&w.spare[1], b, a)
	if ok && first+second < allowance {
		w.spare[0], w.spare[1] = w.adopt(a.salesman, w.spare[0]), w.adopt(b.salesman, w.spare[1])
	}
}

// seams returns the legs into and out of a piece that takes the place of a gap. It is an estimate
// where the salesmen differ.
func (w *walker) seams(gap, filling piece) float64 {
	t, stops := &w.tracks[gap.salesman], w.tracks[filling.salesman].stops
	before, after := t.stops[gap.from-1], t.stops[gap.to]
	if filling.from == filling.to {
		return t.way(before, after)
	}
	return t.leg(before, stops[filling.from]) + t.way(stops[filling.to-1], after)
}

// seams returns the legs into and out of a piece of the track.
func (t *track) seams(p piece) float64 {
	if p.from == p.to {
		return t.legs[p.from-1]
	}
	return t.legs[p.from-1] + t.legs[p.to-1]
}

// splice writes the stops of a salesman with another piece in a gap. It returns the true rise of his
// cost, and whether he can serve them.
func (w *walker) splice(into *[]*stop, gap, filling piece) (rise float64, possible bool) {
	t, stopAt := &w.tracks[gap.salesman], w.stopAt[w.classOf[gap.salesman]]
	stops := (*into)[:0]
	stops = append(stops, t.stops[:gap.from]...)
	for _, visit := range w.tracks[filling.salesman].stops[filling.from:filling.to] {
		s := stopAt[visit.target][visit.first-w.targets[visit.target].Start]
		if s == nil {
			return 0, false
		}
		rise += t.leg(stops[len(stops)-1], s) + s.cost
		stops = append(stops, s)
	}
	rise += t.way(stops[len(stops)-1], t.stops[gap.to]) - t.legs[gap.to-1]
	for place := gap.from; place < gap.to; place++ {
		rise -= t.legs[place-1] + t.stops[place].cost
	}
	w.effort += 4*(filling.to-filling.from+gap.to-gap.from) + len(t.stops)/4
	stops = append(stops, t.stops[gap.to:]...)
	*into = stops
	return rise, rise < infinity && w.affordsAll(gap.salesman, *into)
}
