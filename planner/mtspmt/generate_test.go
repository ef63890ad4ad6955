package mtspmt

import (
	"math"
	"reflect"
	"strings"
	"testing"
)

func TestGeneratedInstancesAreFeasible(t *testing.T) {
	for _, r := range []Recipe{
		{},
		{Salesmen: 1, Targets: 24, TargetSpeed: 60, SalesmanSpeed: 60},
		{Salesmen: 10, Targets: 500},
		{TargetSpeed: 1000, SalesmanSpeed: 1, Parabolas: true},
		{Targets: 40, EnergyLimit: 1, EnergyWindow: 30, Rate: 1000},
	} {
		for r.Seed = range 5 {
			if _, err := Check(r.withDefaults().plant()); err != nil {
				t.Errorf("%+v: %v", r, err)
			}
		}
	}
}

func TestGenerateKeepsToTheGridAndTheRate(t *testing.T) {
	in, err := Generate(Recipe{Salesmen: 4, Targets: 200, TargetSpeed: 40})
	if err != nil {
		t.Fatal(err)
	}
	for i, target := range in.Targets {
		if n := len(target.Points); target.Start < 1 || n < 3 || n > 11 {
			t.Errorf("target %d has %d points from step %d", i, n, target.Start)
		}
		for j, p := range target.Points {
			inside := min(p.X, p.Y) >= 0 && max(p.X, p.Y) <= 500 && p.Z == 0
			if !inside || math.Abs(p.Dist(target.Points[0])-40*float64(j)) > 0.02 {
				t.Errorf("target %d is at %v after %d steps", i, p, j)
			}
		}
	}
	if last := in.Targets[199].Start; last < 190 || last > 210 {
		t.Errorf("at one target a step, the 200th starts at step %d", last)
	}
}

func TestGenerateDependsOnlyOnTheRecipe(t *testing.T) {
	first, _ := Generate(Recipe{Seed: 1})
	again, _ := Generate(Recipe{Seed: 1})
	other, _ := Generate(Recipe{Seed: 2})
	if !reflect.DeepEqual(first, again) || reflect.DeepEqual(first, other) {
		t.Error("equal seeds must give equal instances, and different seeds different ones")
	}
}

func TestGenerateNamesEveryBadField(t *testing.T) {
	_, err := Generate(Recipe{Salesmen: -1, Targets: 5001, Rate: math.NaN()})
	for _, field := range []string{"salesmen", "targets", "rate"} {
		if err == nil || !strings.Contains(err.Error(), field+": must be from") {
			t.Errorf("no fault for %s in %v", field, err)
		}
	}
}
