package asp

import (
	"slices"
	"testing"

	"example.com/parry/internal/budget"
)

func TestEveryMoveShortensTheTourAndKeepsItsAreas(t *testing.T) {
	const areas = 12
	s := newSearch(newNetwork(randomInstance(1, areas)), []float64{0}, budget.New(t.Context(), 1e9, 0), 1)
	length := func() (total float64) {
		for gap := range len(s.tour) - 1 {
			total += s.tour.gap(gap) + s.tour[gap].length
		}
		return total
	}
	for name, move := range map[string]func(int){
		"2-opt":       func(at int) { s.twoOpt(at) },
		"or-opt":      s.orOpt,
		"reinsertion": func(at int) { s.reinsert(at) },
	} {
		moves := 0
		for trial := range 10 * areas {
			s.try(0, s.random.Perm(areas))
			s.perturb(s.random)
			old, before := slices.Clone(s.tour), length()
			move(1 + trial%areas)
			if slices.Equal(old, s.tour) {
				continue
			}
			moves++
			order := slices.Sorted(slices.Values(s.tour.order(nil)))
			if length() >= before || len(order) != areas || len(slices.Compact(order)) != areas {
				t.Fatalf("%s: length %v to %v, areas %v", name, before, length(), order)
			}
		}
		if moves == 0 {
			t.Errorf("%s never moves", name)
		}
	}
}
