package proof

import (
	"cmp"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/simplex"
)

const (
	narrow, wide = 3, 16 // labels at a stop in heuristic pricing
	toursPerRun  = 8     // columns from one run of the labeler
	smoothing    = 0.8   // weight of the best prizes so far against the master's duals
	dearness     = 16    // the cost of leaving out a required target, in cutoffs
)

// column is a tour of a team in the master.
type column struct {
	team int
	tour *Tour
}

// master is the linear relaxation of a node: choose tours so that each target is served once or paid
// for, and no team has more tours than salesmen. Its rows are the targets and then the teams.
type master struct {
	*Prover
	*node
	program *simplex.Program
	skips   []float64 // by target, the cost of leaving it out
	columns []column  // after the unit columns
}

func (p *Prover) newMaster(n *node) *master {
	m := &master{Prover: p, node: n}
	var sides []float64
	for target, penalty := range p.penalties {
		if n.required&(1<<target) != 0 {
			penalty = infinity
		}
		sides, m.skips = append(sides, 1), append(m.skips, min(penalty, dearness*p.cutoff))
	}
	for _, t := range n.teams {
		sides = append(sides, float64(t.count))
	}
	m.program = simplex.New(sides, append(slices.Clone(m.skips), make([]float64, len(n.teams))...))
	for _, tour := range n.tours {
		for i := range n.teams {
			if n.teams[i].allows(tour) {
				m.add(i, tour)
			}
		}
	}
	return m
}

func (m *master) add(team int, tour *Tour) {
	entries := make([]simplex.Entry, 0, len(tour.Stops)+1)
	for _, i := range tour.Stops {
		entries = append(entries, simplex.Entry{Row: m.teams[team].Stops[i].Target, Value: 1})
	}
	m.program.Add(tour.cost, append(entries, simplex.Entry{Row: len(m.skips) + team, Value: 1}))
	m.columns = append(m.columns, column{team, tour})
}

// generate is column generation with smoothed duals (Wentges, 1997). Pricing widens only when it
// finds nothing, and is exact only where a true bound is needed: at the root and to close a node.
// It reports whether budget and memory lasted.
func (m *master) generate(b *budget.Budget) bool {
	width, weight, best := narrow, smoothing, -infinity
	prizes := make([]float64, len(m.skips))
	for m.program.Solve(b, m.tolerance()/4) {
		for target := range prizes {
			prizes[target] = weight*m.prizes[target] + (1-weight)*m.program.Duals()[target]
		}
		if best == -infinity {
			copy(prizes, m.prizes)
		}
		before := len(m.columns)
		value, ok := m.price(b, prizes, width)
		if !ok {
			return false
		}
		if width == exact {
			m.bound = max(m.bound, value)
		}
		first := best == -infinity
		if value > best || width > narrow {
			best = value
			copy(m.prizes, prizes)
		}
		switch {
		case m.closes(m.bound):
			return true
		case len(m.columns) > before || first:
			width, weight = narrow, smoothing
		case weight > 0:
			weight = 0
		case width == narrow:
			width = wide
		case width == exact:
			return true
		default:
			if m.collect(); m.level > 0 && !m.closes(m.program.Objective()) {
				return true
			}
			width = exact
		}
	}
	return false
}

// price adds the tours found at the given prizes that improve the master. It returns the value of the
// Lagrangian relaxation there, a true bound if the width is exact, whatever the master's rounding.
func (m *master) price(b *budget.Budget, prizes []float64, width int) (float64, bool) {
	value, duals := 0.0, m.program.Duals()
	for target, prize := range prizes {
		value += min(prize, m.skips[target])
	}
	for i := range m.teams {
		t, rent, threshold := &m.teams[i], duals[len(prizes)+i], 0.0
		if width > narrow {
			threshold = min(0, rent-m.tolerance())
		}
		if !m.labeler.run(b, t, prizes, width, threshold) {
			return 0, false
		}
		tours, least := m.labeler.cheapest(toursPerRun, threshold)
		value += float64(t.count) * least
		for _, stops := range tours {
			tour := m.newTour(t.fleet, stops)
			reduced := tour.cost - rent
			for _, s := range stops {
				reduced -= duals[t.Stops[s].Target]
			}
			if reduced < -m.tolerance()/2 {
				m.add(i, tour)
			}
		}
	}
	return value, true
}

// collect offers the master's solution as a plan, if its tours of weight above a half make one.
func (m *master) collect() {
	var tours []*Tour
	room := make([]int, len(m.graphs))
	for i, g := range m.graphs {
		room[i] = g.Count
	}
	for i, weight := range m.weights() {
		if tour := m.columns[i].tour; weight > 0.51 && room[tour.Fleet] > 0 {
			tours = append(tours, tour)
			room[tour.Fleet]--
		}
	}
	m.consider(tours)
}

// weights returns the value of each column.
func (m *master) weights() []float64 { return m.program.Values()[len(m.skips)+len(m.teams):] }

// promising returns the tours of least reduced cost, from which a later master starts.
func (m *master) promising() []*Tour {
	rows := len(m.skips) + len(m.teams)
	order, reduced := make([]int, len(m.columns)), make([]float64, len(m.columns))
	for i := range order {
		order[i], reduced[i] = i, m.program.Reduced(rows+i)
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(reduced[a], reduced[b]) })
	var tours []*Tour
	for _, i := range order[:min(len(order), 8*rows)] {
		if tour := m.columns[i].tour; !slices.Contains(tours, tour) {
			tours = append(tours, tour)
		}
	}
	return tours
}
