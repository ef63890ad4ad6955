package window

import (
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/sim"
)

func TestMeasureOffTheScreenTimesEveryFrameAndClaimsNoRate(t *testing.T) {
	timings, err := Measure(t.Context(), []sim.Source{rendertest.New(1), rendertest.New(2)}, 3, false)
	if err != nil || len(timings) != 2 || len(timings[1].Frames) != 3 || timings[1].Rate != 0 {
		t.Errorf("got %+v and %v", timings, err)
	}
}
