package swta

import (
	"math"
	"testing"
)

func TestTheFrontsHoldTheTripletOfHighestReturn(t *testing.T) {
	m := newModel(generated(t, Recipe{Targets: 10}))
	for _, d := range m.targets {
		want := 0.0
		for _, s := range d.candidates[sensor] {
			for _, w := range d.candidates[weapon] {
				want = max(want, min((1-s.miss)*(1-w.miss), d.need)*(1000-s.cost-w.cost))
			}
		}
		var offer stepOffer
		if marginalReturnRule(1000)(&offer, &d, [kinds]float64{1, 1}, make([]bool, m.resources)); math.Abs(1000*offer.priority-want) > 1e-9 {
			t.Errorf("got %v, want %v", 1000*offer.priority, want)
		}
	}
}
