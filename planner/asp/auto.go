package asp

import (
	"context"
	"math/bits"

	"example.com/parry/internal/budget"
)

// auto is the default method. The least probability of a plan takes one of finitely many levels, and
// each level is a generalized traveling salesman problem. Iterated local search solves them, and
// neighboring levels hand each other their best orders. The plans returned may dominate each other.
func auto(_ context.Context, net *network, work *budget.Budget, opt Options) (outcome, error) {
	levels := []float64{0}
	if !opt.Shortest {
		levels = net.in.levels()
	}
	s := newSearch(net, levels, work, opt.Seed)
	s.begin(opt.Warm)
	if opt.MaxDistance > 0 && !opt.Shortest {
		s.maximin(opt.MaxDistance)
	} else {
		s.wholeFront()
	}
	return outcome{plans: s.plans()}, nil
}

// begin gives the lowest and the highest level a plan, whatever the budget.
func (s *search) begin(warm *Solution) {
	top := len(s.levels) - 1
	s.try(0, nearestNeighbor(s.net, nil))
	if warm != nil {
		for i, plan := range warm.Front {
			if i > 0 && s.budget.Done() {
				break
			}
			order := nearestNeighbor(s.net, plan.Visits)
			s.try(0, order)
			level := 0
			for level < top && s.levels[level] < plan.Probability-sameProbability {
				level++
			}
			s.try(level, order)
		}
	}
	s.adopt(0, 0)
	s.polish()
	s.inherit(top, 0)
}

// inherit offers a level the order of another and polishes it if it is the level's best.
func (s *search) inherit(level, from int) bool {
	kept := s.adopt(level, from)
	if kept {
		s.polish()
	}
	return kept
}

// wholeFront improves all levels. It first visits them from coarse to fine, so that a front cut short
// by the budget is still evenly spread.
func (s *search) wholeFront() {
	count := len(s.levels)
	for step := 1 << bits.Len(uint(count)); step > 0; step /= 2 {
		for level := step; level < count && !s.budget.Done(); level += 2 * step {
			s.inherit(level, level-step)
		}
	}
	for level := 0; level < count && !s.budget.Done(); level++ {
		s.spread(level)
	}
	s.converging(func(perturbations int) {
		for _, level := range s.random.Perm(count) {
			if s.budget.Done() {
				return
			}
			if s.iterate(level, perturbations) {
				s.spread(level)
			}
		}
	})
}

// spread passes a level's order up and down for as long as it improves the next level.
func (s *search) spread(level int) {
	for _, step := range [2]int{1, -1} {
		for next := level + step; next >= 0 && next < len(s.levels) && !s.budget.Done(); next += step {
			if !s.inherit(next, next-step) {
				break
			}
		}
	}
}

// maximin looks for the highest level within a distance: it bisects, and then improves the levels on
// both sides of the limit.
func (s *search) maximin(limit float64) {
	top := len(s.levels) - 1
	within := -1 // the highest level known to fit
	fits := func(level int) bool { return s.best[level].Visits != nil && !shorter(limit, s.best[level].Distance) }
	climb := func(from int) {
		for level := range s.levels {
			if fits(level) {
				within = level
			}
		}
		// A bisection step costs one shortest path, so it is taken even when the budget has ended.
		for beyond := top + 1; beyond-within > 1; {
			middle := (within + beyond) / 2
			if s.inherit(middle, from); fits(middle) {
				within, from = middle, middle
			} else {
				beyond = middle
			}
		}
	}
	climb(0)
	s.converging(func(perturbations int) {
		for _, level := range [2]int{min(within+1, top), max(within, 0)} {
			if s.iterate(level, perturbations) {
				climb(level)
			}
		}
	})
}
