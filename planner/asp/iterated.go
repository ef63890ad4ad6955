package asp

import (
	"math/rand/v2"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

// slack is how much longer than the best plan, in mean legs between areas, a tour may be for the
// search to go on from it.
const slack = 0.5

// search is an iterated local search that keeps the best plan of every level of probability.
type search struct {
	descent
	layers *layers
	random *rand.Rand
	levels []float64
	best   []Plan // by level; without visits until the level is first tried
	level  int    // the level that the network is at
	order  []int  // scratch
	// improvements counts the changes to best.
	improvements int
}

func newSearch(net *network, levels []float64, work *budget.Budget, seed uint64) *search {
	areas := len(net.patterns)
	return &search{
		descent: descent{net: net, budget: work, waiting: make([]bool, areas)},
		layers:  newLayers(areas),
		random:  stream.New(seed, "search", "asp"),
		levels:  levels,
		best:    make([]Plan, len(levels)),
		level:   -1,
	}
}

// try gives an order its best patterns at a level, keeps the plan if it is that level's best, and
// leaves it as the tour. It works even when the budget has ended.
func (s *search) try(level int, order []int) (distance float64, kept bool) {
	if level != s.level {
		s.level = level
		s.net.setLevel(s.levels[level])
		s.budget.Spend(s.layers.work())
	}
	distance = s.layers.shortestPath(s.net, order)
	s.budget.Spend(s.layers.work())
	s.load(s.layers.chosen, distance)
	if kept = s.best[level].Visits == nil || shorter(distance, s.best[level].Distance); kept {
		s.best[level] = s.layers.plan(distance)
		s.improvements++
	}
	return distance, kept
}

// settle runs the descent and then chooses all patterns anew.
func (s *search) settle() (distance float64, kept bool) {
	s.run()
	s.order = s.tour.order(s.order)
	return s.try(s.level, s.order)
}

// polish settles from every area until that gains nothing.
func (s *search) polish() {
	for kept := true; kept && !s.budget.Done(); {
		for gap := range len(s.tour) - 1 {
			s.wake(gap)
		}
		_, kept = s.settle()
	}
}

// adopt tries the best order of one level at another, and reports whether it was better there.
func (s *search) adopt(level, from int) bool {
	s.order = s.order[:0]
	for _, v := range s.best[from].Visits {
		s.order = append(s.order, v.Area)
	}
	_, kept := s.try(level, s.order)
	return kept
}

// iterate perturbs and settles a level's best plan a number of times, and reports whether it improved.
func (s *search) iterate(level, times int) bool {
	before := s.improvements
	s.adopt(level, level)
	legs := 0.0
	for gap := range len(s.tour) - 1 {
		legs += s.tour.gap(gap)
	}
	allowance := slack * s.random.Float64() * legs / float64(len(s.tour)-1)
	current := slices.Clone(s.tour)
	for ; times > 0 && s.budget.Spend(1); times-- {
		s.perturb(s.random)
		if distance, _ := s.settle(); distance <= s.best[level].Distance+allowance {
			copy(current, s.tour)
		} else {
			copy(s.tour, current)
		}
	}
	return s.improvements > before
}

// converging calls round until the budget ends or the rounds have long stopped improving any plan.
// How long grows with the cube of the areas, so that small instances end early.
func (s *search) converging(round func(perturbations int)) {
	areas := len(s.net.patterns)
	patience := 1 + areas*areas*areas/100
	for idle := 0; idle < patience && !s.budget.Done(); idle++ {
		before := s.improvements
		round(min(4*areas, 2*maxRuined))
		if s.improvements > before {
			idle = -1
		}
	}
}

// plans returns the best plans of the levels tried.
func (s *search) plans() []Plan {
	return slices.DeleteFunc(slices.Clone(s.best), func(p Plan) bool { return p.Visits == nil })
}
