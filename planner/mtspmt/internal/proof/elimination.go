package proof

import (
	"slices"

	"example.com/parry/internal/budget"
)

// eliminate forbids the stops that only tours of too high a reduced cost pass. It follows an exact
// pricing at the node's prizes, and does less if budget or memory end.
func (m *master) eliminate(b *budget.Budget) {
	for i := range m.teams {
		t, threshold := &m.teams[i], m.floors[i]+m.cutoff-m.value
		relaxed, graph := *t, *t.graph
		graph.revisits, graph.Limit, relaxed.graph = true, 0, &graph
		if !m.ends.runBackward(b, t, m.prizes, threshold) || !m.labeler.run(b, &relaxed, m.prizes, exact, threshold, &m.ends) {
			return
		}
		t.allowed = slices.Clone(t.allowed)
		for stop := 1; stop < len(t.Stops); stop++ {
			if m.prizes[t.Stops[stop].Target] > 0 && m.labeler.least[stop] == infinity {
				t.allowed[stop] = false
			}
		}
	}
}
