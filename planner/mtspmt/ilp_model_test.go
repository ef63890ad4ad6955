package mtspmt

import (
	"context"
	"math"
	"reflect"
	"testing"
)

func TestAPlanIsASolutionOfTheExpansionAtTheSameCost(t *testing.T) {
	for seed := range uint64(100) {
		in := smallInstance(seed)
		for i := range in.Salesmen {
			in.Salesmen[i].Battery = nil // values leaves the charges to CBC
		}
		m, err := compile(context.Background(), in)
		if err != nil {
			t.Fatal(err)
		}
		p := m.firstComeFirstServed(nil, leastTime)
		want := m.score(p)
		if want.missing > 0 {
			continue
		}
		program := expand(context.Background(), m)
		values := program.values(p)
		if cost, feasible := program.Evaluate(values); !feasible || math.Abs(cost-want.cost) > 1e-9 {
			t.Errorf("seed %d: cost %v, feasible %v, want %v", seed, cost, feasible, want.cost)
		}
		if back, legal := program.plan(values); !legal || !reflect.DeepEqual(back, p) {
			t.Errorf("seed %d: the plan changed on its way through the model", seed)
		}
	}
}
