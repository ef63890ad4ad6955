package proof

import (
	"cmp"
	"math"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/simplex"
)

const (
	narrow      = 3       // labels at a stop in quick pricing
	wide        = 32      // labels at a stop when thorough pricing begins
	widening    = 4       // from one run to the next
	mostBeam    = 1 << 13 // labels at a stop at which the program for one salesman is given up
	toursPerRun = 16      // columns from one run of the labeler
	firstRadius = 0.05    // of the box, as a share of the mean prize
	growth      = 1.3     // of the box at each move
	dearness    = 16      // the cost of leaving out a required target, in cutoffs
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
	program  *simplex.Program
	skips    []float64 // by target, the cost of leaving it out
	columns  []column  // after the unit columns and those of the box
	radius   float64   // of the box around the node's prizes
	value    float64   // of the Lagrangian relaxation in the last pricing
	floors   []float64 // by team, the least cost less prizes of a tour in that pricing
	thorough bool      // whether the next pricing goes on until it has a tour or a proof of none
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
	for target, prize := range n.prizes {
		m.program.Add(0, []simplex.Entry{{Row: target, Value: -1}})
		m.radius += firstRadius * min(math.Abs(prize), p.cutoff/float64(len(n.prizes))) / float64(len(n.prizes))
	}
	m.radius = max(m.radius, p.cutoff*1e-6)
	m.center()
	m.adopt(n.tours)
	return m
}

// adopt adds the tours as columns of each team that allows them.
func (m *master) adopt(tours []*Tour) {
	for _, tour := range tours {
		for i := range m.teams {
			if m.teams[i].allows(tour) {
				m.add(i, tour)
			}
		}
	}
}

func (m *master) add(team int, tour *Tour) {
	entries := make([]simplex.Entry, 0, len(tour.Stops)+1)
	for _, i := range tour.Stops {
		entries = append(entries, simplex.Entry{Row: m.teams[team].Stops[i].Target, Value: 1})
	}
	m.program.Add(tour.cost, append(entries, simplex.Entry{Row: len(m.skips) + team, Value: 1}))
	m.columns = append(m.columns, column{team, tour})
}

// center moves the box to the node's prizes. Its upper side is the cost of leaving a target out,
// and its lower side the refund for serving one twice.
func (m *master) center() {
	for target, prize := range m.prizes {
		prize = min(prize, m.skips[target])
		m.program.SetCost(target, min(prize+m.radius, m.skips[target]))
		m.program.SetCost(len(m.skips)+len(m.teams)+target, m.radius-prize)
	}
}

// boxed reports whether the master's solution leans on the box.
func (m *master) boxed() bool {
	values, duals := m.program.Values(), m.program.Duals()
	for target, skip := range m.skips {
		if values[target] > negligible && duals[target] < skip-m.tolerance() || values[len(m.skips)+len(m.teams)+target] > negligible {
			return true
		}
	}
	return false
}

// generate is column generation. The duals are kept in a box that moves and grows (the boxstep method),
// since wild ones make pricing slow. Pricing is exact only when the heuristic finds nothing. It reports
// whether budget and memory lasted, and can be called again if not.
func (m *master) generate(b *budget.Budget) bool {
	for m.program.Solve(b, m.tolerance()/4) {
		before := len(m.columns)
		if m.thorough && m.salesmen == 1 && m.beam < mostBeam && !m.tryAlone(b) {
			return false
		}
		if m.closes(m.bound) {
			return true
		}
		if !m.price(b) {
			return false
		}
		if m.closes(m.bound) {
			return true
		}
		if len(m.columns) > before {
			m.thorough = false
			continue
		}
		copy(m.prizes, m.program.Duals())
		m.collect()
		closing := m.closes(m.program.Objective()) && !m.thorough
		switch {
		case !closing && m.boxed() && m.radius < dearness*dearness*m.cutoff:
			m.thorough, m.radius = false, m.radius*growth
			m.center()
		case m.thorough:
			return true
		default:
			m.thorough = true
		}
	}
	return false
}

// price adds the tours found at the master's duals that improve it. Where all pricing was exact,
// it raises the node's bound to the Lagrangian one, which is true whatever the master's rounding.
func (m *master) price(b *budget.Budget) bool {
	prizes := m.program.Duals()[:len(m.skips)]
	m.value, m.floors = 0, m.floors[:0]
	for target, prize := range prizes {
		m.value += min(prize, m.skips[target])
	}
	for team, t := range m.teams {
		floor, ok := m.priceTeam(b, team, prizes)
		if !ok {
			return false
		}
		m.value, m.floors = m.value+float64(t.count)*floor, append(m.floors, floor)
	}
	m.bound = max(m.bound, m.value)
	return true
}

// priceTeam adds a team's best tours, and returns a true lower bound on the cost less prizes of all
// its tours. Thorough pricing widens the labeling until it finds a tour or has dropped no label.
func (m *master) priceTeam(b *budget.Budget, team int, prizes []float64) (floor float64, ok bool) {
	t, rent := &m.teams[team], m.program.Duals()[len(prizes)+team]
	threshold, width := min(0, rent-m.tolerance()), narrow
	var ends *labeler
	if m.thorough {
		if ends, width = &m.ends, wide; !ends.runBackward(b, t, prizes, threshold) {
			return 0, false
		}
	}
	for ; m.labeler.run(b, t, prizes, width, threshold, ends); width *= widening {
		tours, least := m.labeler.cheapest(toursPerRun, threshold)
		for _, stops := range tours {
			m.add(team, m.newTour(t.fleet, stops))
		}
		switch {
		case !m.labeler.crowded:
			return least, true
		case !m.thorough:
			return -infinity, true
		case len(tours) > 0:
			return min(threshold, slices.Min(ends.least)), true
		}
	}
	return 0, false
}

// collect offers the master's solution as a plan, if its tours of weight a half or more make one.
func (m *master) collect() {
	var tours []*Tour
	var served uint64
	room := make([]int, len(m.graphs))
	for i, g := range m.graphs {
		room[i] = g.Count
	}
	for i, weight := range m.weights() {
		if tour := m.columns[i].tour; weight > 0.49 && room[tour.Fleet] > 0 && served&tour.targets == 0 {
			tours, served = append(tours, tour), served|tour.targets
			room[tour.Fleet]--
		}
	}
	m.consider(tours)
}

// weights returns the value of each column.
func (m *master) weights() []float64 { return m.program.Values()[2*len(m.skips)+len(m.teams):] }

// promising returns the tours of least reduced cost, from which a later master starts.
func (m *master) promising() []*Tour {
	rows := len(m.skips) + len(m.teams)
	order, reduced := make([]int, len(m.columns)), make([]float64, len(m.columns))
	for i := range order {
		order[i], reduced[i] = i, m.program.Reduced(rows+len(m.skips)+i)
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
