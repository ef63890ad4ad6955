package bench

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/stat"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/multiassign"
)

func mapSuites() []Suite {
	return []Suite{
		{"map-set", "multidimensional assignment: the three-dimensional set at 1 s each", mapSet},
		{"map-random", "multidimensional assignment: the paper's Random sizes at 1 s, against the weight n", mapRandom},
		{"map-searches", "multidimensional assignment: the named local searches, beside the paper's Table 2", mapSearches},
		{"map-decomposable", "multidimensional assignment: Clique and SquareRoot, auto at 1 s beside multichain at 10 s", mapDecomposable},
	}
}

type mapCase = sample[multiassign.Instance]

// mapShape is a number of dimensions and their common size.
type mapShape struct{ dimensions, size int }

// The paper's shapes for independent and for decomposable weights, and its letters for the families.
var (
	mapRandomShapes       = []mapShape{{3, 150}, {4, 80}, {5, 40}, {6, 22}, {7, 14}, {8, 9}}
	mapDecomposableShapes = []mapShape{{3, 150}, {4, 50}, {5, 30}, {6, 18}, {7, 12}, {8, 8}}
	mapQuickShapes        = []mapShape{{4, 8}}
	mapLetters            = map[string]string{"random": "r", "clique": "cq", "squareroot": "sr"}
)

func (s mapShape) name(family string) string {
	return fmt.Sprintf("%d%s%d", s.dimensions, mapLetters[family], s.size)
}

func (s mapShape) draw(family string, seed int) (mapCase, error) {
	in, err := multiassign.Generate(multiassign.Recipe{Family: family, Sizes: slices.Repeat([]int{s.size}, s.dimensions), Seed: uint64(seed)})
	return mapCase{name: fmt.Sprintf("%s-seed%d", s.name(family), seed), instance: in}, err
}

// mapRun is an answer that passed multiassign.Check, and the seconds that it took.
type mapRun struct {
	multiassign.Result
	seconds float64
}

func solveMAP(ctx context.Context, c Config, s mapCase, method string, limit time.Duration) (mapRun, error) {
	c.Progress(fmt.Sprintf("%s by %s in %v", s.name, method, limit))
	result, seconds, err := timed(ctx, limit, func(ctx context.Context) (multiassign.Result, error) {
		return multiassign.Solve(ctx, s.instance, multiassign.Options{Method: method, Seed: 1})
	})
	run := mapRun{result, seconds}
	if err == nil {
		err = run.verify(s)
	}
	if err != nil {
		return run, fmt.Errorf("%s by %s: %w", s.name, method, err)
	}
	return run, nil
}

// verify checks the solution, and the bound against its weight and the reference.
func (r mapRun) verify(s mapCase) error {
	checked, err := multiassign.Check(s.instance, r.Solution)
	slack := 1e-9 * max(1, math.Abs(checked))
	switch {
	case err != nil:
		return err
	case math.Abs(checked-r.Objective) > slack:
		return fmt.Errorf("the objective is %v, not %v", checked, r.Objective)
	case r.Bound != nil && (*r.Bound > checked+slack || s.best > 0 && *r.Bound > s.best+slack):
		return fmt.Errorf("the bound %v is above the weight of a solution", *r.Bound)
	}
	return nil
}

// mapCases returns the set "map" or, without data, Random instances of its sizes.
func mapCases(c Config) ([]mapCase, error) {
	if c.Data != "" {
		return loadSet(c, "map", multiassign.Read)
	}
	var cases []mapCase
	for _, size := range pick(c, []int{4, 8, 12, 16, 20, 22, 24, 26}, []int{8}) {
		for seed := range pick(c, 5, 1) {
			s, err := mapShape{3, size}.draw("random", seed+1)
			if err != nil {
				return nil, err
			}
			cases = append(cases, s)
		}
	}
	return cases, nil
}

func mapSet(ctx context.Context, c Config) (Table, error) {
	cases, err := mapCases(c)
	if err != nil {
		return Table{}, err
	}
	limit := pick(c, time.Second, 100*time.Millisecond)
	t := Table{Columns: []string{"instance", "reference", "weight", "status", "seconds"}}
	reached, proven, slowest := 0, 0, 0.0
	for _, s := range cases {
		run, err := solveMAP(ctx, c, s, "auto", limit)
		if err != nil {
			return Table{}, err
		}
		t.add("%s|%s|%.1f|%s|%.3f", s.name, costCell(s.best, s.known), run.Objective, run.Status, run.seconds)
		if run.Objective <= s.best {
			reached++
		}
		if run.Status == anytime.Optimal {
			proven, slowest = proven+1, max(slowest, run.seconds)
		}
	}
	if cases[0].known {
		t.findf("%d of %d at or below the reference within %v", reached, len(cases), limit)
	}
	t.findf("%d of %d proven optimal within %v; the slowest proof took %.3f s", proven, len(cases), limit, slowest)
	return t, nil
}

func mapRandom(ctx context.Context, c Config) (Table, error) {
	limit := pick(c, time.Second, 100*time.Millisecond)
	t := Table{Columns: []string{"instance", "n", "weight", "status", "seconds"}}
	reached, slowest := 0, 0.0
	for _, shape := range pick(c, mapRandomShapes, mapQuickShapes) {
		for seed := range pick(c, 3, 1) {
			s, err := shape.draw("random", seed+1)
			if err != nil {
				return Table{}, err
			}
			run, err := solveMAP(ctx, c, s, "auto", limit)
			if err != nil {
				return Table{}, err
			}
			t.add("%s|%d|%.0f|%s|%.3f", s.name, shape.size, run.Objective, run.Status, run.seconds)
			if slowest = max(slowest, run.seconds); run.Objective == float64(shape.size) {
				reached++
			}
		}
	}
	t.findf("%d of %d reach n, the least possible weight, within %v of solving; the longest run took %.3f s", reached, len(t.Rows), limit, slowest)
	return t, nil
}

// mapPublished holds the mean errors in percent on mapRandomShapes, from Table 2 of Gutin and
// Karapetyan, Local Search Heuristics for the Multidimensional Assignment Problem.
var mapPublished = []struct {
	search string
	errors [6]float64
}{
	{"2-opt", [...]float64{134.5, 115.0, 104.5, 105.5, 95.7, 81.1}},
	{"3-opt", [...]float64{16.0, 7.3, 4.3, 0.9, 0.0, 0.0}},
	{"v-opt", [...]float64{1.5, 2.0, 3.8, 8.6, 36.4, 67.8}},
	{"1dv", [...]float64{2.4, 20.5, 63.0, 125.0, 244.3, 323.3}},
	{"2dv", [...]float64{2.4, 11.5, 34.3, 62.3, 111.4, 173.3}},
	{"sdv", [...]float64{2.4, 11.5, 34.3, 54.5, 72.1, 60.0}},
	{"1dv+2-opt", [...]float64{2.4, 18.9, 47.3, 80.9, 92.1, 73.3}},
	{"2dv+2-opt", [...]float64{2.4, 11.5, 34.3, 55.5, 70.0, 77.8}},
	{"sdv+3-opt", [...]float64{2.1, 4.1, 3.5, 1.8, 0.7, 0.0}},
	{"sdv+v-opt", [...]float64{0.7, 1.6, 5.3, 9.1, 16.4, 40.0}},
}

// mapSearches takes the error against n, as the paper does. Its instances are not the paper's, so
// the standard error says how much of a difference is chance.
func mapSearches(ctx context.Context, c Config) (Table, error) {
	seeds, limit := pick(c, 20, 2), pick(c, 2*time.Second, 30*time.Millisecond)
	t := Table{Columns: []string{"instance", "search", "error %", "standard error", "paper's error %", "mean ms", "capped runs"}}
	for column, shape := range pick(c, mapRandomShapes, mapQuickShapes) {
		tallies := make([]struct {
			errors  []float64
			seconds float64
			capped  int
		}, len(mapPublished))
		for seed := range seeds {
			s, err := shape.draw("random", seed+1)
			if err != nil {
				return Table{}, err
			}
			for i, published := range mapPublished {
				run, err := solveMAP(ctx, c, s, "trivial+"+published.search, limit)
				if err != nil {
					return Table{}, err
				}
				tally := &tallies[i]
				tally.errors = append(tally.errors, 100*(run.Objective/float64(shape.size)-1))
				if tally.seconds += run.seconds; run.seconds >= limit.Seconds() {
					tally.capped++
				}
			}
		}
		for i, tally := range tallies {
			average, deviation := stat.MeanStdDev(tally.errors, nil)
			t.add("%s|%s|%.1f|%.1f|%s|%.1f|%d", shape.name("random"), mapPublished[i].search, average, stat.StdErr(deviation, float64(seeds)),
				costCell(mapPublished[i].errors[column], !c.Quick), 1000*tally.seconds/float64(seeds), tally.capped)
		}
	}
	t.findf("mean weight over n, from the trivial start, on %d instances of each size; a capped run was stopped after %v", seeds, limit)
	t.findf("the paper's errors are from Table 2 of Gutin and Karapetyan: means over 10 other instances of each size")
	return t, nil
}

// mapDecomposable gives multichain the start and the local search that the paper finds best for such weights.
func mapDecomposable(ctx context.Context, c Config) (Table, error) {
	const baseline = "greedy+multichain+1dv"
	short, long := pick(c, time.Second, 20*time.Millisecond), pick(c, 10*time.Second, 100*time.Millisecond)
	t := Table{Columns: []string{"instance", fmt.Sprint("auto at ", short), "status", fmt.Sprint("multichain at ", long), "ratio"}}
	for _, family := range []string{"clique", "squareroot"} {
		var ratios []float64
		for _, shape := range pick(c, mapDecomposableShapes, mapQuickShapes) {
			s, err := shape.draw(family, 1)
			if err != nil {
				return Table{}, err
			}
			auto, err := solveMAP(ctx, c, s, "auto", short)
			if err != nil {
				return Table{}, err
			}
			multichain, err := solveMAP(ctx, c, s, baseline, long)
			if err != nil {
				return Table{}, err
			}
			ratio := auto.Objective / multichain.Objective
			ratios = append(ratios, ratio)
			t.add("%s|%.1f|%s|%.1f|%.4f", s.name, auto.Objective, auto.Status, multichain.Objective, ratio)
		}
		t.findf("%s: auto in %v weighs %.4f times as much as %s in %v (mean of %d ratios, the highest %.4f)",
			family, short, stat.Mean(ratios, nil), baseline, long, len(ratios), slices.Max(ratios))
	}
	return t, nil
}
