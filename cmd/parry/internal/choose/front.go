// Package choose helps a person pick one plan from a Pareto front of aerial surveillance: by its
// knee, against a reference front, or by the interactive procedure of Maraş (2013), chapter 6.
package choose

import "example.com/parry/planner/asp"

// Front holds the objectives of plans, in rising order of both.
type Front struct {
	// Cost names what is minimized: distance or duration.
	Cost string
	// Plans carry that cost as their Distance.
	Plans []asp.Plan
}

// Cell is a run of neighboring plans, from First to Last inclusive.
type Cell struct{ First, Last int }

// Cells divides the front evenly: into two cells for up to ten plans, and one more for every further
// ten, but at most nine (table 10 of the thesis).
func (f Front) Cells() []Cell {
	plans := len(f.Plans)
	cells := make([]Cell, min((plans+9)/10+1, 9, plans))
	for i := range cells {
		cells[i] = Cell{First: i * plans / len(cells), Last: (i+1)*plans/len(cells) - 1}
	}
	return cells
}

// Ideal returns the best value of each objective in a cell. No one plan need have both.
func (f Front) Ideal(cell Cell) (cost, probability float64) {
	return f.Plans[cell.First].Distance, f.Plans[cell.Last].Probability
}

// Adjacent returns a plan with its neighbors, which may lie in other cells.
func (f Front) Adjacent(plan int) Cell {
	return Cell{First: max(plan-1, 0), Last: min(plan+1, len(f.Plans)-1)}
}

// Knee returns the plan farthest above the line between the ends of the front, or the first if none
// is above it. Beyond the knee, probability costs more than it does over the front as a whole.
func (f Front) Knee() int {
	knee, farthest := 0, 0.0
	for i := 1; i < len(f.Plans)-1; i++ {
		first, plan, last := f.Plans[0], f.Plans[i], f.Plans[len(f.Plans)-1]
		gain := (plan.Probability - first.Probability) / (last.Probability - first.Probability)
		loss := (plan.Distance - first.Distance) / (last.Distance - first.Distance)
		if gain-loss > farthest {
			knee, farthest = i, gain-loss
		}
	}
	return knee
}
