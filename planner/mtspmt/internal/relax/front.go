package relax

import "math/bits"

// front holds the labels of one stop that no other dominates. One label dominates another if it is
// cheaper by the prices of the rules that only it remembers: it can go on as the other would, leave
// out those targets, and pay for those cuts.
type front struct {
	labels []label              // by rising cost
	limit  float64              // from this cost on, every label is dominated
	prices [mostWatched]float64 // by bit, without their signs
}

func (f *front) reset() { f.labels, f.limit = f.labels[:0], infinity }

func (f *front) least() float64 {
	if len(f.labels) == 0 {
		return infinity
	}
	return f.labels[0].cost
}

// reach is the cost from which a label is neither undominated nor within the slack of the cheapest.
func (f *front) reach(slack float64) float64 { return max(f.limit, f.least()+slack) }

// worth sums the prices of some rules.
func (f *front) worth(rules memory) float64 {
	total := 0.0
	for ; rules != 0; rules &= rules - 1 {
		total += f.prices[bits.TrailingZeros64(uint64(rules))%mostWatched]
	}
	return total
}

// beats reports whether the front has a label that dominates another with room to spare.
func (f *front) beats(other label) bool {
	for _, l := range f.labels {
		if l.cost >= other.cost {
			break
		}
		if l.recent.allows(other.recent) && l.cost+f.worth(l.memory&^other.memory) < other.cost {
			return true
		}
	}
	return false
}

// admit adds a label unless it is dominated, and drops those that it dominates.
func (f *front) admit(next label) bool {
	place := 0
	for ; place < len(f.labels) && f.labels[place].cost <= next.cost; place++ {
		if l := &f.labels[place]; l.recent.allows(next.recent) && l.cost+f.worth(l.memory&^next.memory) <= next.cost {
			return false
		}
	}
	labels, moved := f.labels[:place], next
	for _, l := range f.labels[place:] {
		if !next.recent.allows(l.recent) || next.cost+f.worth(next.memory&^l.memory) > l.cost {
			labels, moved = append(labels, moved), l
		}
	}
	labels = append(labels, moved)
	f.labels = labels
	if next.recent == 0 {
		f.limit = min(f.limit, next.cost+f.worth(next.memory))
	}
	return true
}
