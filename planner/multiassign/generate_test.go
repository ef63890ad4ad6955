package multiassign

import (
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func drawn(t *testing.T, r Recipe) *Instance {
	t.Helper()
	in, err := Generate(r)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// leastOfAll tries every solution of an instance whose first dimension is a smallest one.
func leastOfAll(in *Instance) float64 {
	used := map[[2]int]bool{}
	var extend func(vector []int) float64
	extend = func(vector []int) float64 {
		d := len(vector)
		switch {
		case vector[0] == in.Sizes[0]:
			return 0
		case d == len(in.Sizes):
			return in.weightOf(vector) + extend([]int{vector[0] + 1})
		}
		least := math.Inf(1)
		for index := range in.Sizes[d] {
			if key := [2]int{d, index}; !used[key] {
				used[key] = true
				least = min(least, extend(append(vector, index)))
				used[key] = false
			}
		}
		return least
	}
	return extend([]int{0})
}

func TestEveryFamilyRepeatsBySeedAndSurvivesItsFile(t *testing.T) {
	for _, f := range families {
		for _, sizes := range [][]int{{5, 5}, {3, 5, 4}, slices.Repeat([]int{2}, 8)} {
			in := drawn(t, Recipe{f.name, sizes, 1})
			if !reflect.DeepEqual(in, drawn(t, Recipe{strings.ToUpper(f.name), sizes, 1})) || reflect.DeepEqual(in, drawn(t, Recipe{f.name, sizes, 2})) {
				t.Errorf("%s %v does not follow its seed", f.name, sizes)
			}
			text, _ := json.Marshal(in)
			if back, err := Read("made.json", text); err != nil || !reflect.DeepEqual(in, back) {
				t.Errorf("%s %v reads back as %+v, %v", f.name, sizes, back, err)
			}
		}
	}
}

func TestRandomWeightsRunFrom1To100(t *testing.T) {
	if got := drawn(t, Recipe{Sizes: []int{15, 15, 15}}).Dense.table.Range; got.Min != 1 || got.Max != 100 || !got.Integral {
		t.Errorf("got %+v", got)
	}
}

func TestProductWeightsHaveOneFactorForEachIndex(t *testing.T) {
	w := drawn(t, Recipe{"product", []int{4, 4, 4}, 1}).weightOf
	corner := w([]int{0, 0, 0})
	for i := range 64 {
		a, b, c := i/16, i/4%4, i%4
		if got := w([]int{a, b, c}); got*corner*corner != w([]int{a, 0, 0})*w([]int{0, b, 0})*w([]int{0, 0, c}) || got > 1000 {
			t.Errorf("(%d, %d, %d) weighs %v", a, b, c, got)
		}
	}
}

func TestPlantedOptimumIsTheLeastOfAllSolutions(t *testing.T) {
	for _, sizes := range [][]int{{1, 1}, {6, 6}, {4, 4, 4}, {3, 5, 4}, {3, 3, 3, 3}, {2, 3, 2, 4, 2}} {
		for seed := range uint64(10) {
			r := Recipe{"planted", sizes, seed}
			if got, known := r.Optimum(); !known || got != leastOfAll(drawn(t, r)) {
				t.Errorf("%+v: got %v, want %v", r, got, leastOfAll(drawn(t, r)))
			}
		}
	}
	if _, known := (Recipe{Sizes: []int{3, 3}}).Optimum(); known {
		t.Error("a random instance has a known optimum")
	}
}

func TestSimpleRulesMissThePlantedOptimum(t *testing.T) {
	r := Recipe{"planted", []int{30, 30, 30}, 1}
	optimum, _ := r.Optimum()
	for _, method := range []string{"trivial", "greedy", "max-regret", "rom", "greedy+sdv"} {
		if got, err := Solve(t.Context(), drawn(t, r), Options{Method: method}); err != nil || got.Objective <= optimum {
			t.Errorf("%s: got %v and %v for the optimum %v", method, got.Objective, err, optimum)
		}
	}
}

func TestGenerateRefusesBadRecipes(t *testing.T) {
	for want, r := range map[string]Recipe{
		"clique":            {Family: "cliqe", Sizes: []int{2, 2}},
		"2 to 8 dimensions": {},
		"sizes[1]":          {Sizes: []int{2, -1}},
		"128 million":       {Sizes: slices.Repeat([]int{4096}, 8)},
		"4 million":         {Family: "clique", Sizes: []int{2000, 2000, 2000}},
	} {
		if _, err := Generate(r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %s", r, err, want)
		}
	}
}
