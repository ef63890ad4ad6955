package asp

import (
	"math"
	"strings"
	"testing"
)

func TestCheckMeasuresAPlanAndNamesBrokenRules(t *testing.T) {
	in := &Instance{SweepWidth: 1, MinProbability: 0.5, Areas: []Area{{Width: 4, Height: 2}, {Y: 2, Width: 4, Height: 2}}}
	first := Visit{0, "x", "sw", 2}
	distance, probability, err := Check(in, Plan{Visits: []Visit{first, {1, "x", "sw", 2}}})
	if err != nil || distance != 0.5+9+1+9+3.5 || probability != 1-math.Exp(-1) {
		t.Errorf("Check = %v, %v, %v", distance, probability, err)
	}
	for want, visits := range map[string][]Visit{
		"1 visits for 2":        {first},
		"twice":                 {first, first},
		"no area 2":             {first, {2, "x", "sw", 2}},
		"not a pattern":         {first, {1, "x", "", 2}},
		"below the sweep width": {first, {1, "x", "sw", 3}},
		"below the required":    {first, {1, "x", "sw", 1}},
	} {
		if _, _, err := Check(in, Plan{Visits: visits}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCheckHoldsAFleetToItsFuelAndItsList(t *testing.T) {
	in := &Instance{
		SweepWidth: 1,
		Areas:      []Area{{X: 3, Y: -0.5, Width: 2, Height: 1}, {X: -5, Y: -0.5, Width: 2, Height: 1}},
		Aircraft:   []Aircraft{{Start: &Vec{X: 1}, Range: 10, Fuel: new(9 - 1e-7), Speed: 2, Turnaround: 3}, {Range: 10}},
	}
	east, west := Visit{0, "x", "sw", 1}, Visit{1, "x", "se", 1}
	both := []Visit{east, west}
	valid := []Sortie{{0, 1, nil}, {0, 10, both[:1]}, {1, 10, both[1:]}}
	if distance, _, err := Check(in, Plan{Visits: both, Sorties: valid, Duration: 10}); err != nil || distance != 21 {
		t.Errorf("Check = %v, %v", distance, err)
	}
	for want, plan := range map[string]Plan{
		"flies 9 with fuel for 8.9999999": {Sorties: []Sortie{{0, 0, both[:1]}, valid[2]}},
		"flies 20 with fuel for 10":       {Sorties: []Sortie{valid[0], {0, 0, both}}},
		"away from its base":              {Sorties: []Sortie{{1, 0, both[:1]}, valid[2]}},
		"unknown or out of order":         {Sorties: []Sortie{valid[0], valid[2], valid[1]}},
		"not those of its sorties":        {Sorties: valid[:2]},
		"the distance is 1, not 2":        {Sorties: []Sortie{{0, 2, nil}}},
		"the duration is 10, not 8.5":     {Sorties: valid, Duration: 8.5},
	} {
		plan.Visits = both
		if _, _, err := Check(in, plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
