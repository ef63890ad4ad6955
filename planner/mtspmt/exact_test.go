package mtspmt

import (
	"context"
	"math"
	"slices"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

// crowdedInstance has twin salesmen short of energy among slow targets, which makes the proof branch.
// By the seed, its targets are required, optional at a large penalty, or optional at a small one.
func crowdedInstance(seed uint64, targets int) *Instance {
	r := stream.New(seed, "test", "crowded")
	man := Salesman{Speed: 70, Energy: &Energy{Limit: 2 + r.IntN(2), Window: 4 + r.IntN(3)}}
	if r.IntN(3) == 0 {
		man.Battery = &Battery{Charge: 2, Capacity: 2.5, Drain: 1, Recharge: 0.7}
	}
	in := &Instance{Salesmen: slices.Repeat([]Salesman{man}, 1+r.IntN(3))}
	for range targets {
		t := randomTarget(r, 2*targets/len(in.Salesmen), 2+r.IntN(4), 100, 8)
		t.Penalty = []*float64{nil, new(1e6), new(60 * r.Float64())}[seed%3]
		in.Targets = append(in.Targets, t)
	}
	return in
}

// bestBySubsets tries every tour of each salesman, and then every way to share out the targets.
func bestBySubsets(m *model) float64 {
	best := make([]float64, 1<<len(m.targets)) // by the targets accounted for
	for set := range best {
		for target := range m.targets {
			if set&(1<<target) != 0 {
				best[set] += m.worth(target)
			}
		}
	}
	for salesman := range m.classOf {
		c, tours := m.class(salesman), slices.Repeat([]float64{infinity}, len(best))
		var extend func(now state, set int, cost float64)
		extend = func(now state, set int, cost float64) {
			tours[set] = min(tours[set], cost)
			for target, w := range c.windows {
				for i := 0; i < len(w.stops) && set&(1<<target) == 0; i++ {
					if price, next := c.price(&now, &w.stops[i]), now; price < infinity {
						c.advance(&next, &w.stops[i])
						extend(next, set|1<<target, cost+price)
					}
				}
			}
		}
		extend(c.start(), 0, 0)
		for set := len(best) - 1; set > 0; set-- {
			for own := set; own > 0; own = (own - 1) & set {
				best[set] = min(best[set], best[set&^own]+tours[own])
			}
		}
	}
	return best[len(best)-1]
}

// checkProof runs the exact method without a first plan, in short turns, and checks its bound after each.
func checkProof(t *testing.T, seed uint64, in *Instance, optimum func(*model) float64) {
	t.Helper()
	m, err := compile(context.Background(), in)
	if err != nil {
		t.Fatal(err)
	}
	want, p := optimum(m), newProver(m)
	slack := 1e-6 + 2e-9*want
	for work := int64(20); p.Run(budget.New(context.Background(), work, 0)); work += work / 2 {
		if p.Bound() > want+slack || work > 1e8 {
			t.Fatalf("seed %d: bound %v at work %d, but the optimum is %v", seed, p.Bound(), work, want)
		}
	}
	found := p.outcome(make(plan, len(in.Salesmen)))
	got, err := Check(in, found.plan.solution())
	if !found.proven || (err == nil) != (want < infinity) || err == nil && math.Abs(got-want) > slack {
		t.Errorf("seed %d: %v, %v, proven %v; want %v", seed, got, err, found.proven, want)
	}
}

func TestProofAloneMatchesBruteForceWithEveryFeature(t *testing.T) {
	for seed := range uint64(200) {
		in := smallInstance(seed)
		checkProof(t, seed, in, func(*model) float64 { return bruteForce(in) })
	}
}

func TestProofAloneMatchesEnumerationOnCrowdedInstances(t *testing.T) {
	for seed := range uint64(400) {
		checkProof(t, seed, crowdedInstance(seed, 8), bestBySubsets)
	}
}
