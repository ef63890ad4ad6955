package allocation

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/parry/internal/budget"
)

// coverGrace is the work that a greedy cover does before it looks at the context.
const coverGrace = 500_000

// greedyCover completes a choice by the greedy rule of set covering, without giving up a goal that is met.
// It takes time quadratic in the number of attackers of each red unit.
type greedyCover struct {
	*model
	choice choice
	// tallies holds the attacks of the choice on each red unit of the region in hand.
	tallies []tally
	// budget ends with the context only, so that even the least work gives a whole answer.
	budget *budget.Budget
}

func newGreedyCover(ctx context.Context, m *model) *greedyCover {
	return &greedyCover{model: m, tallies: make([]tally, len(m.Red)), budget: budget.New(ctx, math.MaxInt64, 0)}
}

func (g *greedyCover) spend(work int) bool {
	return g.budget.Spend(work) || g.budget.Used() < coverGrace
}

func (g *greedyCover) load(c choice, part region) {
	g.choice = c
	for _, r := range part.reds {
		g.tallies[r] = g.tally(c, r)
	}
}

func (g *greedyCover) holds(red int) bool { return g.tallies[red].attrition() >= g.need(red) }

func (g *greedyCover) assign(blue, alternative int) {
	g.choice[blue] = alternative
	for _, option := range g.Blue[blue].Options {
		g.tallies[option.Red] = g.tally(g.choice, option.Red)
		g.spend(len(g.attackers[option.Red]))
	}
}

// after returns the attrition on an option's red unit if the blue unit changed to an alternative.
func (g *greedyCover) after(e edge, alternative int) float64 {
	t := g.tallies[g.Blue[e.blue].Options[e.option].Red]
	if old := &g.alternatives[e.blue][g.choice[e.blue]]; old.sixths[e.option] > 0 {
		t.attackers--
		for crowd, attrition := range old.attrition[e.option] {
			t.sums[crowd] -= attrition
		}
	}
	if a := &g.alternatives[e.blue][alternative]; a.sixths[e.option] > 0 {
		t.add(&a.attrition[e.option])
	}
	return t.attrition()
}

// harmless reports whether the tallies say that a change keeps all goals that are met.
func (g *greedyCover) harmless(blue, alternative int) bool {
	for n, option := range g.Blue[blue].Options {
		if g.holds(option.Red) && g.after(edge{blue, n}, alternative) < g.need(option.Red) {
			return false
		}
	}
	return true
}

// complete covers the goals of a component, the required ones first and among them the hardest, and trims the result.
func (g *greedyCover) complete(c choice, part region) {
	g.load(c, part)
	g.trim(part)
	type goal struct {
		red      int
		hardness float64
	}
	var open []goal
	for _, r := range part.reds {
		if most := g.mostAttrition(r); !g.holds(r) && most >= g.need(r) {
			open = append(open, goal{r, g.need(r) / most})
		}
	}
	slices.SortStableFunc(open, func(a, b goal) int {
		if order := cmp.Compare(g.penalty(b.red), g.penalty(a.red)); order != 0 {
			return order
		}
		if g.Red[a.red].Penalty != nil { // Of optional goals, the easy ones leave the most for others.
			a, b = b, a
		}
		return cmp.Compare(b.hardness, a.hardness)
	})
	for _, next := range open {
		g.cover(next.red)
	}
	g.trim(part)
}

// cover adds the attacks with the least cost for their useful attrition until a goal is met.
// It takes them back if that fails or costs more than the penalty.
func (g *greedyCover) cover(red int) {
	var undo [][2]int
	spent := 0.0
	for !g.holds(red) && len(undo) < levels*len(g.attackers[red]) && g.spend(10*len(g.attackers[red])) {
		blue, chosen, least, extra := -1, 0, math.Inf(1), 0.0
		for _, e := range g.attackers[red] {
			old := &g.alternatives[e.blue][g.choice[e.blue]]
			for i := range g.alternatives[e.blue] {
				a := &g.alternatives[e.blue][i]
				if a.sixths[e.option] <= old.sixths[e.option] {
					continue
				}
				gain := min(g.after(e, i), g.need(red)) - g.tallies[red].attrition()
				if rate := (a.cost - old.cost) / gain; gain > 0 && rate < least && g.harmless(e.blue, i) {
					blue, chosen, least, extra = e.blue, i, rate, a.cost-old.cost
				}
			}
		}
		if blue < 0 {
			break
		}
		undo, spent = append(undo, [2]int{blue, g.choice[blue]}), spent+extra
		g.assign(blue, chosen)
	}
	if !g.holds(red) || spent >= g.penalty(red) {
		for _, change := range slices.Backward(undo) {
			g.assign(change[0], change[1])
		}
	}
}

// trim withdraws what no goal needs: it changes single units, for as long as it can, to alternatives that
// use less, or else send less against goals that are missed anyway. The objective does not rise.
func (g *greedyCover) trim(part region) {
	for changed := true; changed; {
		changed = false
		for _, b := range part.blues {
			if g.choice[b] == 0 || !g.spend(len(g.alternatives[b])) {
				continue
			}
			for i := range g.alternatives[b] {
				if g.waste(b, i) < g.waste(b, g.choice[b]) && g.harmless(b, i) {
					changed = g.assignIfHarmless(b, i) || changed
				}
			}
		}
	}
}

// waste orders a unit's alternatives by the sixths used, and then by those sent against missed goals.
func (g *greedyCover) waste(blue, alternative int) int {
	sixths := g.alternatives[blue][alternative].sixths
	waste := (wholeUnit + 1) * sixths.used()
	for n, option := range g.Blue[blue].Options {
		if !g.holds(option.Red) {
			waste += sixths[n]
		}
	}
	return waste
}

// assignIfHarmless makes a change, and takes it back if the exact sums show that it loses a goal.
func (g *greedyCover) assignIfHarmless(blue, alternative int) bool {
	var held [maxOptions]bool
	for n, option := range g.Blue[blue].Options {
		held[n] = g.holds(option.Red)
	}
	old := g.choice[blue]
	g.assign(blue, alternative)
	for n, option := range g.Blue[blue].Options {
		if held[n] && !g.holds(option.Red) {
			g.assign(blue, old)
			return false
		}
	}
	return true
}
