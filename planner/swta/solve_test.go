package swta

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/anytime"
)

// randomInstance has forbidden pairs, free pairs and probabilities of exactly 0 and 1.
func randomInstance(seed uint64, resources, targets int, optional float64) *Instance {
	random := rand.New(rand.NewPCG(seed, 1))
	pairs := func() (list []Pair) {
		for r := range resources {
			p := min(1, 0.5+0.52*random.Float64())
			if random.IntN(20) == 0 {
				p = 0
			}
			if random.IntN(6) > 0 {
				list = append(list, Pair{r, p, float64(random.IntN(20))})
			}
		}
		return list
	}
	in := &Instance{Sensors: resources, Weapons: resources}
	for range targets {
		target := Target{Threshold: 0.6 + 0.3*random.Float64(), Sensors: pairs(), Weapons: pairs()}
		if random.Float64() < optional {
			target.Penalty = new(float64(random.IntN(300)))
		}
		in.Targets = append(in.Targets, target)
	}
	return in
}

// eachColumn visits every set of resources that serves a target, as a bit mask with sensors first.
func eachColumn(in *Instance, t int, visit func(mask int, cost float64)) {
	target := in.Targets[t]
	for mask := range 1 << (in.Sensors + in.Weapons) {
		miss, cost := [kinds]float64{1, 1}, 0.0
		for k := range kinds {
			for _, pair := range target.pairs(k) {
				if mask>>(pair.Resource+k*in.Sensors)&1 == 1 {
					miss[k] *= 1 - pair.Probability
					cost += pair.Cost
				}
			}
		}
		if (1-miss[sensor])*(1-miss[weapon]) >= target.Threshold {
			visit(mask, cost)
		}
	}
}

// bruteForce returns the optimum, infinite where there is no solution.
func bruteForce(in *Instance) float64 {
	all := 1<<(in.Sensors+in.Weapons) - 1
	best := make([]float64, all+1)
	for t, target := range in.Targets {
		next := make([]float64, all+1)
		for set := range next {
			next[set] = math.Inf(1)
			if target.Penalty != nil {
				next[set] = best[set] + *target.Penalty
			}
		}
		eachColumn(in, t, func(mask int, cost float64) {
			for set := mask; set <= all; set = (set + 1) | mask {
				next[set] = min(next[set], best[set^mask]+cost)
			}
		})
		best = next
	}
	return best[all]
}

func solveChecked(t *testing.T, in *Instance, opt Options) Result {
	t.Helper()
	result, err := Solve(t.Context(), in, opt)
	if err != nil {
		t.Fatal(err)
	}
	if result.Status.Solved() {
		if cost, err := Check(in, result.Solution); err != nil || math.Abs(cost-result.Objective) > 1e-9 {
			t.Fatalf("%s reports %v, Check gives %v, %v", result.Method, result.Objective, cost, err)
		}
	}
	return result
}

func TestAnswersAgreeWithBruteForce(t *testing.T) {
	solvable, optimal, excess := 0, 0, 0.0
	for seed := range uint64(150) {
		in := randomInstance(seed, 6, 1+int(seed%9), []float64{1, 1, 0.5, 0}[seed%4])
		optimum := bruteForce(in)
		for _, method := range []string{"auto", "greedy"} {
			got := solveChecked(t, in, Options{Method: method, Work: 1e5})
			if got.Status == anytime.Infeasible && !math.IsInf(optimum, 1) ||
				got.Status == anytime.Optimal && got.Objective != optimum || got.Bound != nil && *got.Bound > optimum {
				t.Fatalf("seed %d: %+v contradicts the optimum %v", seed, got, optimum)
			}
			if method != "auto" || math.IsInf(optimum, 1) {
				continue
			}
			if !got.Status.Solved() {
				t.Fatalf("seed %d: no solution found", seed)
			}
			solvable++
			excess += (got.Objective - optimum) / max(optimum, 1)
			if got.Objective == optimum {
				optimal++
			}
		}
	}
	t.Logf("optimal on %d of %d, mean excess %.4f", optimal, solvable, excess/float64(solvable))
	if optimal*10 < solvable*9 || excess > 0.01*float64(solvable) {
		t.Error("auto is not near-optimal")
	}
}

func TestPricingIsExactAndAllocatesNothing(t *testing.T) {
	for seed := range uint64(200) {
		in, random := randomInstance(seed, 6, 1, 0), rand.New(rand.NewPCG(seed, 2))
		prices, blocked := make([]float64, 12), make([]bool, 12)
		for r := range prices {
			prices[r], blocked[r] = float64(random.IntN(3)*random.IntN(9)), random.IntN(5) == 0
		}
		want := math.Inf(1)
		eachColumn(in, 0, func(mask int, value float64) {
			for r, price := range prices {
				if mask>>r&1 == 1 {
					if blocked[r] {
						return
					}
					value += price
				}
			}
			want = min(want, value)
		})
		pr := pricer{model: newModel(in), budget: budget.New(t.Context(), 1e9, 0)}
		var got float64
		allocations := testing.AllocsPerRun(20, func() { got, _ = pr.cheapest(0, prices, blocked, math.Inf(1)) })
		if got != want || allocations > 0 {
			t.Fatalf("seed %d: value %v with %v allocations, want %v with none", seed, got, allocations, want)
		}
	}
}

func TestWorkRepeatsAndWarmStartsNeverHurt(t *testing.T) {
	in := randomInstance(1, 12, 12, 1)
	first := solveChecked(t, in, Options{Work: 1e5})
	if again := solveChecked(t, in, Options{Work: 1e5}); !reflect.DeepEqual(first, again) {
		t.Error("two runs differ")
	}
	if warm := solveChecked(t, in, Options{Work: 1, Warm: &first.Solution}); warm.Objective > first.Objective {
		t.Errorf("a warm start of %v gave %v", first.Objective, warm.Objective)
	}
	illegal := Solution{Targets: []Assignment{{[]int{-1, 0, 0, 1, 99}, []int{1, 2}}, {[]int{0, 1}, []int{1, 2}}}}
	if got := solveChecked(t, in, Options{Work: 1, Warm: &illegal}); !got.Status.Solved() {
		t.Errorf("an illegal warm start gave %s", got.Status)
	}
}

func TestAnEndedContextStillGivesTheConstruction(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got, err := Solve(ctx, randomInstance(1, 30, 5, 0), Options{}); err != nil || !got.Status.Solved() {
		t.Errorf("got %s, %v", got.Status, err)
	}
}

func TestInfeasibilityHasAReason(t *testing.T) {
	sure := Target{Threshold: 1, Sensors: []Pair{{0, 1, 1}}, Weapons: []Pair{{0, 1, 1}}}
	for reason, targets := range map[string][]Target{
		"target 0 reaches":   {{Threshold: 0.5, Sensors: sure.Sensors}},
		"at least 2 sensors": {sure, sure},
	} {
		got := solveChecked(t, &Instance{1, 1, targets}, Options{})
		if got.Status != anytime.Infeasible || !strings.Contains(got.Reason, reason) {
			t.Errorf("got %+v, want infeasible with %q", got.Verdict, reason)
		}
	}
}

func BenchmarkSolveOneTick(b *testing.B) {
	in := randomInstance(1, 12, 12, 1)
	for b.Loop() {
		if _, err := Solve(b.Context(), in, Options{Work: 1e5}); err != nil {
			b.Fatal(err)
		}
	}
}
