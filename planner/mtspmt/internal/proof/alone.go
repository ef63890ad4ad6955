package proof

import (
	"slices"

	"example.com/parry/internal/budget"
)

// tryAlone is the dynamic program for a single salesman: labeling that lets no needed target pass,
// with the master's duals only in its bounds. It is a beam search that widens until it drops no
// label, and then raises the bound. It reports whether the budget lasted.
func (m *master) tryAlone(b *budget.Budget) bool {
	t, prizes, total := m.teams[0], slices.Clone(m.program.Duals()[:len(m.skips)]), 0.0
	for target, skip := range m.skips {
		if skip >= m.cutoff {
			t.needed |= 1 << target
			prizes[target] = max(prizes[target], m.tolerance()) // The labeler ignores targets without a prize.
		}
		total += min(prizes[target], skip)
	}
	lasted := m.ends.runBackward(b, &t, prizes, m.cutoff-total)
	for ; lasted && m.beam < mostBeam; m.beam *= widening {
		threshold := m.cutoff - total
		if lasted = m.labeler.run(b, &t, prizes, m.beam, threshold, &m.ends); !lasted {
			break
		}
		tours, least := m.labeler.cheapest(1, threshold)
		for _, stops := range tours {
			found := []*Tour{m.newTour(t.fleet, stops)}
			m.consider(found)
			m.adopt(found)
		}
		if !m.labeler.crowded {
			m.bound = max(m.bound, total+least)
			break
		}
	}
	if m.overflowed() {
		m.beam = mostBeam
	}
	return !b.Done()
}
