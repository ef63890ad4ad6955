package asp

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"example.com/parry/internal/geom"
)

// overlapsAnother reports whether a point of some area's strips lies inside an earlier area.
func overlapsAnother(areas []Area) bool {
	for i, area := range areas {
		for _, strip := range area.Strips(Visit{Along: "x", Corner: "sw", Strips: 5}) {
			for share := range 5 {
				if slices.ContainsFunc(areas[:i], func(b Area) bool {
					p := geom.Rotate(strip.From.Lerp(strip.To, float64(share)/4).Sub(Vec{X: b.X, Y: b.Y}), -b.Angle)
					return p.X > 0 && p.X < b.Width && p.Y > 0 && p.Y < b.Height
				}) {
					return true
				}
			}
		}
	}
	return false
}

func TestGeneratedInstancesFollowTheirRecipeAndHaveAPlan(t *testing.T) {
	for _, recipe := range []Recipe{
		{Areas: 1}, {Areas: 60}, {Areas: 150, Rotate: true}, {Areas: 2, Overlap: true},
		{Areas: 20, SweepWidth: 0.35, MinProbability: 0.5}, {Areas: 8, Aircraft: 2},
	} {
		in, err := Generate(recipe)
		if err != nil {
			t.Fatal(err)
		}
		turned := slices.ContainsFunc(in.Areas, func(a Area) bool { return a.Angle != 0 })
		if len(in.Areas) != recipe.Areas || len(in.Aircraft) != recipe.Aircraft || turned != recipe.Rotate || overlapsAnother(in.Areas) != recipe.Overlap {
			t.Errorf("%+v gave %+v", recipe, in)
		}
		if result, err := Solve(t.Context(), in, Options{Work: 1, Shortest: true}); err != nil || !result.Status.Solved() {
			t.Errorf("%+v: %+v, %v", recipe, result.Verdict, err)
		}
	}
}

func TestGenerateDependsOnTheSeedAlone(t *testing.T) {
	first, _ := Generate(Recipe{Seed: 1})
	again, _ := Generate(Recipe{Seed: 1})
	other, _ := Generate(Recipe{Seed: 2})
	if !reflect.DeepEqual(first, again) || reflect.DeepEqual(first, other) {
		t.Errorf("seeds 1, 1 and 2 gave %v, %v and %v", first, again, other)
	}
}

func TestGenerateRefusesBadRecipes(t *testing.T) {
	for _, recipe := range []Recipe{
		{Areas: -1}, {Areas: maxAreas + 1}, {SweepWidth: 1e-9}, {SweepWidth: math.NaN()},
		{MinProbability: 2}, {Range: 100}, {Aircraft: largestFleet + 1},
	} {
		if _, err := Generate(recipe); err == nil {
			t.Errorf("%+v was accepted", recipe)
		}
	}
}
