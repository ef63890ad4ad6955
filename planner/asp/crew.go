package asp

import (
	"runtime"
	"sync"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

const (
	maxCrew = 2
	// roundEffort is the number of perturbations in a full round, for each area of the instance.
	roundEffort = 40
)

// crew is the searches that share one set of records. It has more than one member only where the
// clock alone limits the work, so that counted work repeats exactly.
type crew []*search

func newCrew(net *network, best *records, work *budget.Budget, seed uint64) crew {
	c := make(crew, 1, maxCrew)
	if work.Timed() {
		c = c[:min(maxCrew, runtime.GOMAXPROCS(0))]
	}
	for i := range c {
		if i > 0 {
			net = newNetwork(net.in)
		}
		c[i] = newSearch(net, best, work, stream.New(seed, "search", "asp", i))
		c[i].member, c[i].members = i, len(c)
	}
	return c
}

// run gives every member a job within a budget and waits for them all.
func (c crew) run(work *budget.Budget, job func(*search)) {
	if len(c) == 1 {
		c[0].budget = work
		job(c[0])
		return
	}
	var running sync.WaitGroup
	for _, s := range c {
		s.budget = work.Fork(1)
		running.Go(func() { job(s) })
	}
	running.Wait()
}

// converge runs rounds until each member has had a number of them in a row without a gain, and reports
// whether that happened within the budget. The first rounds are short, so that all levels profit from
// a small budget.
func (c crew) converge(goal target, work *budget.Budget, patience int) bool {
	areas := len(c[0].net.patterns)
	full := max(1, min(4*areas, roundEffort*areas/goal.width()))
	c.run(work, func(s *search) {
		for idle, perturbations := 0, 1; idle < patience && !s.budget.Done(); perturbations = min(2*perturbations, full) {
			before := s.improvements
			if idle > 0 {
				s.restart()
			}
			goal.round(s, perturbations)
			if idle++; s.improvements > before || perturbations < full {
				idle = 0
			}
		}
	})
	return !work.Done()
}
