package swta

import (
	"strings"
	"testing"
)

func TestCheckRefusesEachBrokenRule(t *testing.T) {
	target := Target{Threshold: 0.8, Sensors: []Pair{{0, 0.9, 1}}, Weapons: []Pair{{0, 0.9, 1}}}
	in, served := &Instance{2, 2, []Target{target, target}}, Assignment{[]int{0}, []int{0}}
	for want, targets := range map[string][]Assignment{
		"has 1 targets":           {served},
		"sensor 0 is used twice":  {served, served},
		"weapon 1 is not allowed": {{[]int{0}, []int{1}}, {}},
		"below the threshold":     {served, {}},
	} {
		if _, err := Check(in, Solution{targets}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
