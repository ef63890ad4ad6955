package plot

import (
	"path/filepath"
	"testing"

	"example.com/parry/planner/asp"
)

func TestTradeOffGivesEachObjectiveItsAxis(t *testing.T) {
	in := &asp.Instance{}
	front := []asp.Plan{{Distance: 90, Probability: 0.3}, {Distance: 100, Probability: 0.4}, {Distance: 150, Probability: 0.45}}
	wantTexts(t, func(path string) error { return TradeOff(path, in, front, 1, 2, false) }, "plans 1 to 2", ">0.43<", ">130<")
	wantTexts(t, func(path string) error { return TradeOff(path, in, front, 1, 2, true) }, "distance, normalized", ">0.8<")
	wantTexts(t, func(path string) error { return TradeOff(path, in, front, 0, 0, true) }, "plans 0 to 0")
	if TradeOff(filepath.Join(t.TempDir(), "plot.svg"), in, front, 1, 3, false) == nil {
		t.Error("a plan beyond the front was drawn")
	}
}
