package allocation

import (
	"fmt"
	"math"
	"slices"
)

// crowds is the number of cases of the combination effect: one attacker, two, and three or more.
const crowds = 3

// model is a valid instance in the form that the methods share. They do not change it.
type model struct {
	*Instance
	// alternatives holds what each blue unit may do under the instance's form of assumption A4.
	// Alternative 0 leaves the unit unused, and alternative 1+n sends all of it to option n.
	alternatives [][]alternative
	// attackers holds the edges at each red unit, in the order of the blue units.
	attackers [][]edge
}

// edge names one option of one blue unit.
type edge struct{ blue, option int }

// alternative is one way to use a blue unit.
type alternative struct {
	sixths shares
	cost   float64
	// attrition is the net attrition on each option when its red unit has 1, 2, and 3 or more attackers.
	attrition [maxOptions][crowds]float64
}

// choice holds the index of an alternative for each blue unit. All zeros use nothing.
type choice []int

// tally sums up the attacks on one red unit.
type tally struct {
	attackers int
	// sums is the attrition that these attacks do if there are 1, 2, and 3 or more in all.
	sums [crowds]float64
}

func (t *tally) add(attrition *[crowds]float64) {
	t.attackers++
	t.sums[0] += attrition[0]
	t.sums[1] += attrition[1]
	t.sums[2] += attrition[2]
}

// attrition returns the net attrition if no attack is added.
func (t *tally) attrition() float64 { return t.sums[min(max(t.attackers, 1), crowds)-1] }

func compile(in *Instance) *model {
	m := &model{Instance: in, alternatives: make([][]alternative, len(in.Blue)), attackers: make([][]edge, len(in.Red))}
	for b := range in.Blue {
		blue := &in.Blue[b]
		m.alternatives[b] = make([]alternative, 0, len(divisions[blue.Division]))
		for _, sixths := range divisions[blue.Division] {
			if !in.WholeUnits || sixths.used()%wholeUnit == 0 {
				m.alternatives[b] = append(m.alternatives[b], newAlternative(blue, sixths))
			}
		}
		for n, option := range blue.Options {
			m.attackers[option.Red] = append(m.attackers[option.Red], edge{b, n})
		}
	}
	return m
}

func newAlternative(blue *Blue, sixths shares) alternative {
	a := alternative{sixths: sixths, cost: blue.Cost * float64(sixths.used()) / wholeUnit}
	loss := [...]float64{0, blue.DivisionLoss[0], blue.DivisionLoss[1]}[sixths.pieces()-1]
	for n, option := range blue.Options {
		for crowd, gain := range [crowds]float64{0, option.CombinationGain[0], option.CombinationGain[1]} {
			a.attrition[n][crowd] = float64(sixths[n]) / wholeUnit * (1 - loss) * (1 + gain) * option.Attrition
		}
	}
	return a
}

// need returns the least attrition that meets a red unit's goal. It may be negative.
func (m *model) need(red int) float64 { return m.Red[red].Goal - tolerance }

// penalty returns the cost of not meeting a goal, which is infinite for a required one.
func (m *model) penalty(red int) float64 {
	if p := m.Red[red].Penalty; p != nil {
		return *p
	}
	return math.Inf(1)
}

// tally sums up a choice's attacks on a red unit.
func (m *model) tally(c choice, red int) tally {
	var t tally
	for _, e := range m.attackers[red] {
		if a := &m.alternatives[e.blue][c[e.blue]]; a.sixths[e.option] > 0 {
			t.add(&a.attrition[e.option])
		}
	}
	return t
}

// attrition returns the net attrition that a choice does to a red unit.
func (m *model) attrition(c choice, red int) float64 {
	t := m.tally(c, red)
	return t.attrition()
}

// met reports whether a choice meets a red unit's goal.
func (m *model) met(c choice, red int) bool { return m.attrition(c, red) >= m.need(red) }

// objective returns a choice's costs and penalties. It is infinite if a required goal is not met.
func (m *model) objective(c choice) float64 {
	total := 0.0
	for b, a := range c {
		total += m.alternatives[b][a].cost
	}
	for r := range m.Red {
		if !m.met(c, r) {
			total += m.penalty(r)
		}
	}
	return total
}

// mostAttrition returns the most that a red unit can suffer. Since a third attacker may lower the
// gain, that is the work of all its attackers or of the best two.
func (m *model) mostAttrition(red int) float64 {
	var all tally
	var first, second float64
	for _, e := range m.attackers[red] {
		whole := &m.alternatives[e.blue][1+e.option].attrition[e.option]
		all.add(whole)
		first, second = max(first, whole[1]), max(second, min(first, whole[1]))
	}
	if all.attackers < crowds {
		return all.attrition()
	}
	return max(all.attrition(), first+second)
}

// outOfReach names the required goals that cannot be met even on their own, or returns "".
func (m *model) outOfReach() string {
	reason, others := "", []int(nil)
	for r, red := range m.Red {
		switch most := m.mostAttrition(r); {
		case red.Penalty != nil || most >= m.need(r):
		case reason == "":
			reason = fmt.Sprintf("red unit %d has the goal %.7g, but can suffer an attrition of at most %.7g", r, red.Goal, most)
		default:
			others = append(others, r)
		}
	}
	if others != nil {
		reason += "; also out of reach: " + nameReds(others)
	}
	return reason
}

// nameReds lists red units for a message, the first twenty by number.
func nameReds(reds []int) string {
	const most = 20
	text := fmt.Sprintf("red unit %d", reds[0])
	if len(reds) > 1 {
		text = fmt.Sprintf("red units %d", reds[0])
	}
	for i, r := range reds[1:] {
		switch {
		case i+1 == most:
			return fmt.Sprintf("%s and %d more", text, len(reds)-most)
		case i+2 == len(reds):
			text += fmt.Sprintf(" and %d", r)
		default:
			text += fmt.Sprintf(", %d", r)
		}
	}
	return text
}

func (m *model) solution(c choice) Solution {
	fractions := make([][]float64, len(c))
	for b, a := range c {
		fractions[b] = make([]float64, len(m.Blue[b].Options))
		for n := range fractions[b] {
			fractions[b][n] = float64(m.alternatives[b][a].sixths[n]) / wholeUnit
		}
	}
	return Solution{Fractions: fractions}
}

// warmChoice keeps the rows of a solution that are still alternatives, and leaves the other units unused.
func (m *model) warmChoice(warm *Solution) choice {
	c := make(choice, len(m.Blue))
	if warm == nil {
		return c
	}
	for b, row := range warm.Fractions[:min(len(c), len(warm.Fractions))] {
		var sixths shares
		for n, fraction := range row[:min(len(row), len(m.Blue[b].Options))] {
			if fraction > 0 && fraction < 2 {
				sixths[n] = int(math.Round(fraction * wholeUnit))
			}
		}
		c[b] = max(0, slices.IndexFunc(m.alternatives[b], func(a alternative) bool { return a.sixths == sixths }))
	}
	return c
}
