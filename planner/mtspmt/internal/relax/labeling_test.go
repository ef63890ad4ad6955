package relax

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/geom"
	"example.com/parry/internal/stream"
)

// randomProblem has one fleet, and optional targets that each offer a few stops in 12 steps.
func randomProblem(r *rand.Rand, targets int) Problem {
	const speed = 8
	stops := []Stop{{Target: -1}}
	p := Problem{Unit: 5}
	for target := range targets {
		p.Penalties, p.Prices = append(p.Penalties, 30), append(p.Prices, 20*r.Float64())
		for _, step := range r.Perm(12)[:3] {
			at := geom.Vec{X: 10 * r.Float64(), Y: 10 * r.Float64()}
			stops = append(stops, Stop{Target: target, First: 1 + step, Last: 1 + step, Entry: at, Exit: at, Cost: r.Float64()})
		}
	}
	slices.SortStableFunc(stops, func(a, b Stop) int { return a.First - b.First })
	f := Fleet{Count: 1, Stops: stops, Stretch: 1, Limit: r.IntN(4), Window: 3 + r.IntN(5)}
	f.Leg = func(from, to int) float64 {
		steps, way := stops[to].First-stops[from].Last, stops[from].Exit.Dist(stops[to].Entry)
		if steps <= 0 || way > speed*float64(steps) {
			return infinity
		}
		return way
	}
	p.Fleets = []Fleet{f}
	return p
}

// cheapestTour tries every legal tour that goes on from a given one, and returns its cost less prices.
func cheapestTour(f Fleet, book *rulebook, tour []int, cost float64) float64 {
	visits := func(target int32) bool {
		return slices.ContainsFunc(tour, func(stop int) bool { return f.Stops[stop].Target == int(target) })
	}
	least := cost
	for _, r := range book.rules {
		served := 0
		for _, target := range r.targets {
			if visits(target) {
				served++
			}
		}
		if 2*served > len(r.targets) {
			least -= r.price
		}
	}
	last := tour[len(tour)-1]
	for next := last + 1; next < len(f.Stops); next++ {
		s, leg := f.Stops[next], f.Leg(last, next)
		burst := f.Limit > 0 && len(tour) > f.Limit && s.First-f.Stops[tour[len(tour)-f.Limit]].First < f.Window
		if leg < infinity && !burst && !visits(int32(s.Target)) {
			least = min(least, cheapestTour(f, book, append(tour, next), cost+leg+s.Cost))
		}
	}
	return least
}

func TestAPassIsNeverAboveTheCheapestTourAndMeetsItWhenRoutesRememberAll(t *testing.T) {
	const targets = 6
	exact := 0
	for seed := range uint64(300) {
		r := stream.New(seed, "test", "pass")
		p := randomProblem(r, targets)
		book := newRulebook(p)
		for range 4 {
			order := r.Perm(targets)
			cut := book.addCut([3]int32{int32(order[0]), int32(order[1]), int32(order[2])})
			book.rules[cut].price = -6 * r.Float64()
		}
		want, l := cheapestTour(p.Fleets[0], book, []int{0}, 0), newLabeler(p.Fleets[0], book)
		for _, share := range []float64{0, 0.3, 0.6, 1} { // of what could be remembered
			for target := range int32(targets) {
				for number := range book.rules {
					if r.Float64() < share {
						book.watch(target, int32(number))
					}
				}
			}
			for stop := range l.strained {
				l.strained[stop] = r.Float64() < share
			}
			got, _ := l.pass(budget.New(t.Context(), math.MaxInt64, 0), 10*r.Float64())
			if got > want+1e-9 {
				t.Fatalf("seed %d, share %v: the pass gives %v, but a tour %v", seed, share, got, want)
			}
			if share == 1 && got > want-1e-9 {
				exact++
			}
		}
	}
	if exact < 300 {
		t.Errorf("only %d of 300 passes with full memory meet the cheapest tour", exact)
	}
}

func TestAStopWithTooManyLabelsStandsInForTheRest(t *testing.T) {
	l := newLabeler(Fleet{}, nil)
	l.front.reset()
	for bit := range l.front.prices {
		l.front.prices[bit] = 1000
	}
	// Each remembers one of eleven rules and one of eleven others, so that none dominates.
	for i := range 11 * 11 {
		next := label{cost: float64(i), memory: 1<<(i%11) | 1<<(11+i/11)}
		l.front.admit(next)
		l.arrivals = append(l.arrivals, arrival{label: next})
	}
	groups := l.groupArrivals()
	if last := groups[len(groups)-1][0]; len(groups) != mostLabels+1 || last.cost != mostLabels || last.memory != 0 {
		t.Errorf("%d groups, and the last is %+v", len(groups), last)
	}
}
