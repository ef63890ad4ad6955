package mtspmt

import (
	"strings"
	"testing"
)

func TestCheckNamesTheBrokenRule(t *testing.T) {
	in := &Instance{
		Salesmen: []Salesman{{
			Speed:   2,
			Energy:  &Energy{Limit: 1, Window: 3},
			Battery: &Battery{Charge: 2, Capacity: 2, Drain: 1, Recharge: 1},
		}},
		Targets: []Target{line(1, 1, 2, 9), line(3, 3, 3, 3, 3)},
		Terms:   func(int, int, int) (Terms, bool) { return Terms{Steps: 2, Cost: 10}, true },
	}
	if cost, err := Check(in, Solution{Tours: [][]Visit{{{0, 1}, {1, 5}}}}); cost != 23 || err != nil {
		t.Errorf("got %v, %v; want 3 of travel and 20 of costs", cost, err)
	}
	for want, tour := range map[string][]Visit{
		"not visited":        {{0, 1}},
		"twice":              {{0, 1}, {0, 1}},
		"does not exist":     {{2, 1}},
		"outside its window": {{0, 4}},
		"beyond its window":  {{0, 3}},
		"out of reach":       {{0, 2}},
		"energy limit":       {{0, 1}, {1, 3}},
		"battery":            {{0, 1}, {1, 4}},
	} {
		if _, err := Check(in, Solution{Tours: [][]Visit{tour}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", tour, err, want)
		}
	}
}
