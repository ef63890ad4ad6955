package bench

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"time"

	"example.com/parry/cmd/parry/internal/source"
	"example.com/parry/render/window"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func windowSuites() []Suite {
	return []Suite{
		{"window-frame", "time to build and issue a frame at 1280x720, and the frame rate", windowFrame},
		{"window-seek", "time to jump to any moment of a run and build its frame", windowSeek},
	}
}

// windowCases are the scenarios, with the milliseconds that a frame may take.
var windowCases = []struct {
	name   string
	target int
}{{"outpost", 8}, {"saturation", 16}}

// windowUsed is set once the one window that a process may have is taken.
var windowUsed atomic.Bool

func windowFrame(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"scenario", "frames", "median ms", "p95 ms", "target ms", "frames/s", "empty window frames/s"}}
	onScreen := !c.Quick && !windowUsed.Swap(true)
	timings, err := measureWindow(ctx, c, onScreen)
	if errors.Is(err, window.ErrNoDisplay) {
		onScreen = false
		timings, err = measureWindow(ctx, c, false)
	}
	if err != nil {
		return table, err
	}
	for i, t := range timings {
		name, median, high := windowCases[i].name, millisecondsAt(t.Frames, 0.5), millisecondsAt(t.Frames, 0.95)
		if onScreen {
			table.add("%s|%d|%.2f|%.2f|%d|%.1f|%.1f", name, len(t.Frames), median, high, windowCases[i].target, t.Rate, t.EmptyRate)
		} else {
			table.add("%s|%d|%.2f|%.2f|%d|-|-", name, len(t.Frames), median, high, windowCases[i].target)
		}
	}
	if onScreen {
		table.findf("Frames are spread over a whole run that is already computed. Times end when the last drawing call returns; rates include the graphics driver's work.")
	} else {
		table.findf("No window was opened: the times cover the scene and its triangles only, without text or drawing calls.")
	}
	return table, nil
}

func windowSeek(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"scenario", "seeks", "median ms", "worst ms", "target ms"}}
	timings, err := measureWindow(ctx, c, false)
	if err != nil {
		return table, err
	}
	for i, t := range timings {
		table.add("%s|%d|%.2f|%.2f|50", windowCases[i].name, len(t.Frames), millisecondsAt(t.Frames, 0.5), millisecondsAt(t.Frames, 1))
	}
	table.findf("Seeks go both ways in a run that is already computed, and include building the scene and its triangles.")
	return table, nil
}

func measureWindow(ctx context.Context, c Config, onScreen bool) ([]window.Timing, error) {
	c.Progress("running outpost and saturation")
	var runs []sim.Source
	for _, w := range windowCases {
		scenario, err := scenarios.Load(w.name)
		if err != nil {
			return nil, err
		}
		scenario.Duration = pick(c, scenario.Duration, 1)
		run, err := source.Start(scenario, "rolling", 1)
		if err != nil {
			return nil, err
		}
		runs = append(runs, run)
	}
	return window.Measure(ctx, runs, pick(c, 300, 5), onScreen)
}

// millisecondsAt returns the time that a share of the times do not exceed.
func millisecondsAt(times []time.Duration, share float64) float64 {
	return 1000 * slices.Sorted(slices.Values(times))[int(share*float64(len(times)-1))].Seconds()
}
