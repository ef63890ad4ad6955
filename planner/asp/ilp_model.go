package asp

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"

	"example.com/parry/internal/input"
	"example.com/parry/internal/milp"
)

// WriteLP writes the minisum model in the CPLEX LP format or, with opt.MaxDistance, the maximin model,
// which minimizes the negative of the least probability. With opt.Shortest too it writes the minisum
// model within that distance. It does not need CBC. A fleet, and a model of more than a million
// variables, are refused before anything is written.
func WriteLP(w io.Writer, in *Instance, opt Options) error {
	if _, err := opt.method(); err != nil {
		return err
	}
	if err := in.Validate(); err != nil {
		return err
	}
	if len(in.Aircraft) > 0 {
		return input.Errorf("the integer model is for one aircraft without a fuel limit; remove \"aircraft\" to write it")
	}
	return writtenModel(newNetwork(in), opt).WriteLP(w)
}

func writtenModel(net *network, opt Options) *flightModel {
	var model *flightModel
	if opt.MaxDistance > 0 && !opt.Shortest {
		ceiling := net.in.probabilityCeiling()
		model = newFlightModel(context.Background(), net, func(area int) []pattern { return net.patternsUpTo(area, ceiling) }, 0)
		model.rewardProbability(0, 1)
	} else {
		model = minisumModel(context.Background(), net)
	}
	if opt.MaxDistance > 0 && !math.IsInf(opt.MaxDistance, 1) {
		model.Row("max_distance", model.distance, milp.AtMost, opt.MaxDistance)
	}
	return model
}

// flightModel is the integer model of Maraş (2013, equations 1 to 10): a variable per pattern and per
// leg, and node potentials against subtours. Entry and exit points are exact, so each belongs to one
// pattern and a leg joins two patterns. Its size is quadratic in the patterns.
type flightModel struct {
	milp.Model
	net   *network
	nodes [][]flightNode // by area
	// departure stands for the start. It has only legs.
	departure flightNode
	distance  []milp.Term
	// distanceCost is the weight of the distance in the objective.
	distanceCost float64
}

// flightNode is a pattern with its variable, and the legs that leave and reach it.
type flightNode struct {
	pattern
	name              string
	flown             milp.Var
	leaving, arriving []milp.Term
	// next holds the ends of the leaving legs; nil is the base.
	next []*flightNode
}

// minisumModel minimizes the distance at the network's level.
func minisumModel(ctx context.Context, net *network) *flightModel {
	return newFlightModel(ctx, net, func(area int) []pattern { return net.patterns[area] }, 1)
}

// newFlightModel leaves the model incomplete if the context ends or Err is set.
func newFlightModel(ctx context.Context, net *network, patterns func(area int) []pattern, distanceCost float64) *flightModel {
	m := &flightModel{net: net, nodes: make([][]flightNode, len(net.patterns)), distanceCost: distanceCost}
	m.departure.name, m.departure.exit = "start", net.start
	stopped := func() bool { return m.Err() != nil || ctx.Err() != nil }
	var homeward []milp.Term
	potentials := make([]milp.Var, len(m.nodes))
	for area := range m.nodes {
		if stopped() {
			return m
		}
		m.addPatterns(area, patterns(area))
		potentials[area] = m.Continuous(fmt.Sprintf("position_a%d", area), 1, float64(len(m.nodes)), 0)
		for k := range m.nodes[area] {
			m.addLeg(&m.departure, &m.nodes[area][k])
			homeward = append(homeward, m.addLeg(&m.nodes[area][k], nil))
		}
	}
	m.Row("leave_start", m.departure.leaving, milp.Equal, 1)
	m.Row("arrive_base", homeward, milp.Equal, 1)
	for a := range m.nodes {
		for b := range a {
			if stopped() {
				return m
			}
			there, back := m.joinAreas(a, b), m.joinAreas(b, a)
			m.forbidSubtours(potentials[a], potentials[b], there, back)
			m.forbidSubtours(potentials[b], potentials[a], back, there)
		}
	}
	for _, nodes := range m.nodes {
		for _, n := range nodes {
			if stopped() {
				return m
			}
			flown := milp.Term{Var: n.flown, Coef: -1}
			m.Row("arrive_"+n.name, append(n.arriving, flown), milp.Equal, 0)
			m.Row("leave_"+n.name, append(n.leaving, flown), milp.Equal, 0)
		}
	}
	return m
}

// addDistance adds a binary variable that stands for flying a length.
func (m *flightModel) addDistance(name string, length float64) milp.Term {
	v := m.Binary(name, m.distanceCost*length)
	m.distance = append(m.distance, milp.Term{Var: v, Coef: length})
	return milp.Term{Var: v, Coef: 1}
}

func (m *flightModel) addPatterns(area int, patterns []pattern) {
	var choice []milp.Term
	for _, p := range patterns {
		name := fmt.Sprintf("a%d_%s_%s_%d", area, axes[p.axis], corners[p.corner], p.strips)
		flown := m.addDistance("fly_"+name, p.length)
		choice = append(choice, flown)
		m.nodes[area] = append(m.nodes[area], flightNode{pattern: p, name: name, flown: flown.Var})
	}
	m.Row(fmt.Sprintf("search_a%d", area), choice, milp.Equal, 1)
}

// addLeg joins a node to another, or with nil to the base.
func (m *flightModel) addLeg(from, to *flightNode) milp.Term {
	var leg milp.Term
	if to == nil {
		leg = m.addDistance("leg_"+from.name+"_base", from.exit.dist(m.net.base))
	} else {
		leg = m.addDistance("leg_"+from.name+"_"+to.name, from.exit.dist(to.entry))
		to.arriving = append(to.arriving, leg)
	}
	from.leaving, from.next = append(from.leaving, leg), append(from.next, to)
	return leg
}

// joinAreas adds and returns the legs from one area to another.
func (m *flightModel) joinAreas(from, to int) []milp.Term {
	var legs []milp.Term
	for k := 0; k < len(m.nodes[from]) && m.Err() == nil; k++ {
		for l := range m.nodes[to] {
			legs = append(legs, m.addLeg(&m.nodes[from][k], &m.nodes[to][l]))
		}
	}
	return legs
}

// forbidSubtours makes a leg there raise the potential by one. It is the thesis's equation 7, lifted
// by the legs back so that the relaxation has no cycle through two areas.
func (m *flightModel) forbidSubtours(from, to milp.Var, there, back []milp.Term) {
	areas := float64(len(m.nodes))
	terms := []milp.Term{{Var: from, Coef: 1}, {Var: to, Coef: -1}}
	for i := range min(len(there), len(back)) {
		terms = append(terms, milp.Term{Var: there[i].Var, Coef: areas}, milp.Term{Var: back[i].Var, Coef: areas - 2})
	}
	m.Row("no_subtour", terms, milp.AtMost, areas-1)
}

// rewardProbability lowers the objective by a weight times the least probability's surplus over a floor.
func (m *flightModel) rewardProbability(floor, weight float64) {
	surplus := m.Continuous("probability", 0, 1, -weight)
	for area, nodes := range m.nodes {
		terms := []milp.Term{{Var: surplus, Coef: -1}}
		for _, n := range nodes {
			terms = append(terms, milp.Term{Var: n.flown, Coef: n.probability})
		}
		m.Row(fmt.Sprintf("detect_a%d", area), terms, milp.AtLeast, floor)
	}
}

// plan follows the legs of a solution, and reports whether they lead through all areas.
func (m *flightModel) plan(values []float64) (Plan, bool) {
	var path []*pattern
	distance := 0.0
	for at := &m.departure; len(path) <= len(m.nodes); {
		leg := slices.IndexFunc(at.leaving, func(t milp.Term) bool { return values[t.Var] == 1 })
		if leg < 0 {
			break
		}
		next := at.next[leg]
		if next == nil {
			return planOfPath(path, distance+at.exit.dist(m.net.base)), len(path) == len(m.nodes)
		}
		path, distance, at = append(path, &next.pattern), distance+at.exit.dist(next.entry)+next.length, next
	}
	return Plan{}, false
}

func planOfPath(path []*pattern, distance float64) Plan {
	return (&layers{chosen: path}).plan(distance)
}

// patternsUpTo returns an area's acceptable patterns with every strip count up to the first that
// reaches a probability.
func (net *network) patternsUpTo(area int, probability float64) []pattern {
	var patterns []pattern
	a := net.in.Areas[area]
	for axis := range axes {
		c := a.crossing(axis, net.in.SweepWidth)
		for strips, _ := c.least(net.in.required(a)); strips > 0 && strips <= c.most(); strips++ {
			for corner := range corners {
				patterns = append(patterns, net.patternOf(area, axis, corner, strips))
			}
			if c.probability(strips) >= probability {
				break
			}
		}
	}
	return patterns
}

func (net *network) patternOf(area, axis, corner, strips int) pattern {
	probability := net.in.Areas[area].crossing(axis, net.in.SweepWidth).probability(strips)
	return pattern{net.passage(area, axis, corner, strips), probability, axis, corner, strips}
}
