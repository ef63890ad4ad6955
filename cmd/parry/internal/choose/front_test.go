package choose

import (
	"slices"
	"testing"

	"example.com/parry/planner/asp"
)

// line is a front whose plan i costs 100+i at a probability of i thousandths.
func line(plans int) Front {
	f := Front{Cost: "distance"}
	for i := range plans {
		f.Plans = append(f.Plans, asp.Plan{Distance: float64(100 + i), Probability: float64(i) / 1000})
	}
	return f
}

func TestCellsFollowTheThesisTableAndHoldEachPlanOnce(t *testing.T) {
	for plans, want := range map[int]int{0: 0, 1: 1, 2: 2, 10: 2, 11: 3, 18: 3, 21: 4, 70: 8, 71: 9, 500: 9} {
		cells, next := line(plans).Cells(), 0
		for _, cell := range cells {
			if cell.First != next || cell.Last < cell.First {
				t.Errorf("%d plans: %v", plans, cells)
			}
			next = cell.Last + 1
		}
		if len(cells) != want || next != plans {
			t.Errorf("%d plans: want %d cells, got %v", plans, want, cells)
		}
	}
}

func TestIdealJoinsTheEndsOfACell(t *testing.T) {
	if cost, probability := line(18).Ideal(Cell{6, 11}); cost != 106 || probability != 0.011 {
		t.Errorf("got %g and %g", cost, probability)
	}
}

func TestAdjacentStopsAtTheEnds(t *testing.T) {
	f := line(4)
	if got := []Cell{f.Adjacent(0), f.Adjacent(2), f.Adjacent(3)}; !slices.Equal(got, []Cell{{0, 1}, {1, 3}, {2, 3}}) {
		t.Errorf("got %v", got)
	}
}

func TestKneeIsWhereTheFrontBends(t *testing.T) {
	f := line(5)
	f.Plans[3].Distance, f.Plans[4].Distance = 110, 120
	if f.Knee() != 2 || line(1).Knee() != 0 || line(2).Knee() != 0 {
		t.Errorf("the knees are %d, %d and %d", f.Knee(), line(1).Knee(), line(2).Knee())
	}
}
