package relax

import (
	"math"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

// eachPath hands over every path that ends with the given nodes, last node first, and its cost.
func eachPath(g *graph, nodes []int, cost float64, take func(nodes []int, cost float64)) {
	v := nodes[len(nodes)-1]
	if v == 0 {
		take(nodes, cost)
		return
	}
	for _, a := range g.into(v) {
		eachPath(g, append(nodes, int(a.from)), cost+a.cost, take)
	}
}

func TestASpreadWeighsEveryPathByItsCostAlsoAfterThePricesMove(t *testing.T) {
	const temperature = 4
	for seed := range uint64(20) {
		r := stream.New(seed, "test", "spread")
		p := randomProblem(r, 4)
		book := newRulebook(p)
		l := newLabeler(p.Fleets[0], book)
		l.pass(budget.New(t.Context(), math.MaxInt64, 0), 20)
		s := newSpread(l.graph, temperature)
		s.weigh(s.earnings(book))
		var factors []float64
		for number := range book.rules {
			rise := 6 * r.NormFloat64()
			book.rules[number].price += rise
			factors = append(factors, math.Exp(rise/temperature))
		}
		level, _ := s.forward(factors)
		usage := make([]float64, len(book.rules))
		s.backward(1, usage)

		total, want, earned := 0.0, make([]float64, len(usage)), s.earnings(book)
		for end := range s.nodes {
			eachPath(s.graph, []int{end}, 0, func(nodes []int, cost float64) {
				for _, v := range nodes {
					cost -= earned[v]
				}
				weight := math.Exp(-cost / temperature)
				total += weight
				for _, v := range nodes[:len(nodes)-1] {
					want[s.rulesAt(v)[0]] += weight
				}
			})
		}
		if wanted := -temperature * math.Log(total); math.Abs(level-wanted) > 1e-9 {
			t.Errorf("seed %d: level %v, want %v", seed, level, wanted)
		}
		const draws = 4000
		drawn := make([]float64, len(usage))
		s.draw(draws, r, func(stops []int32) {
			for _, stop := range stops {
				drawn[l.Stops[stop].Target] += 1.0 / draws
			}
		})
		for target := range want {
			if wanted := want[target] / total; math.Abs(usage[target]-wanted) > 1e-9 || math.Abs(drawn[target]-wanted) > 0.05 {
				t.Errorf("seed %d, target %d: usage %v and %v in draws, want %v", seed, target, usage[target], drawn[target], wanted)
			}
		}
	}
}
