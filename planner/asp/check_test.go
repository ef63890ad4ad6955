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
