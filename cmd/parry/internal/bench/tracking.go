package bench

import (
	"context"
	"fmt"

	"example.com/parry/internal/geom"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func trackingSuites() []Suite {
	return []Suite{
		{"tracking-crossing", "the assignment beside nearest neighbors on crossing, 30 seeds", trackingErrors},
		{"tracking-speed", "the time of a scan with 4 radars and 200 objects", trackingSpeed},
	}
}

func trackingErrors(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"association", "wrong", "accuracy", "swaps", "position error", "leaked"}}
	matches, err := seeded(c, "crossing")
	if err != nil {
		return table, err
	}
	for _, method := range []string{"map", "nearest"} {
		runs, err := playAll(ctx, c, "rolling:association="+method, matches)
		if err != nil {
			return table, err
		}
		table.add("%s|%.1f|%.4f|%.1f|%.1f|%.2f", method,
			mean(runs, func(s sim.Summary) float64 { return float64(s.Tracking.Wrong) }),
			mean(runs, func(s sim.Summary) float64 { return s.Tracking.Accuracy }),
			mean(runs, func(s sim.Summary) float64 { return float64(s.Tracking.Swaps) }),
			mean(runs, func(s sim.Summary) float64 { return s.Tracking.PositionError }), mean(runs, leaked))
	}
	table.findf("Means over %d seeds.", len(matches))
	return table, nil
}

// trackingSpeed plays a site that has only radars, so that all planning time is the tracker's.
func trackingSpeed(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"mean objects", "accuracy", "median ms", "99th percentile ms", "longest ms"}}
	text := fmt.Sprintf("version: 1\nduration: %d\nsighting: {min: 0, max: 0}\nradars: [", pick(c, 300, 5))
	for i := range 4 {
		text += fmt.Sprintf("{at: [%d, %d], range: 9000},", i%2*2000-1000, i/2*2000-1000)
	}
	text += "]\nsalvos:\n"
	for i := range 12 { // Each keeps 17.5 shells aloft, in waves of 7 that are half a second apart.
		from := geom.Direction(30*float64(i), 0).Scale(4000)
		text += fmt.Sprintf("- {from: [%.0f, %.0f], aim: [0, 0], scatter: 500, start: %d, every: 12, waves: 25, count: 7, gap: 0.5}\n", from.X, from.Y, i)
	}
	scenario, err := scenarios.Parse("crowd.yaml", []byte(text))
	if err != nil {
		return table, err
	}
	objects := 0
	run, err := match{scenario, 1}.play(ctx, "rolling", func(f *sim.Frame) error {
		objects += len(f.Threats)
		return nil
	})
	table.add("%d|%.4f|%.2f|%.2f|%.2f", objects/max(1, run.Ticks), run.Tracking.Accuracy, run.PlanMS.P50, run.PlanMS.P99, run.PlanMS.Max)
	table.findf("A scan's time covers gating, assignment and filtering.")
	return table, err
}
