package report

import (
	"slices"
	"testing"

	"example.com/parry/render/internal/rendertest"
)

func TestALongHistoryIsSmallAndKeepsASingleShot(t *testing.T) {
	const ticks, shot = 100_000, 54_321
	run := rendertest.New(1)
	run.Scenario.Duration = ticks * run.Scenario.Tick
	h := newHistory(run.Scenario)
	for tick := range ticks + 1 {
		frame := *run.Frames[0]
		if tick == shot {
			frame = *run.Frames[5]
		}
		frame.Tick = tick
		h.add(&frame)
	}
	states := h.lanes[0].states
	if len(states) > maxSlots || slices.Index(states, working) != shot/h.stride {
		t.Errorf("%d slots with the shot in %d, want at most %d with it in %d", len(states), slices.Index(states, working), maxSlots, shot/h.stride)
	}
	if charge := h.reserves[battery].lowest[0]; charge != 0.5 {
		t.Errorf("the battery is at %g, want 0.5", charge)
	}
}
