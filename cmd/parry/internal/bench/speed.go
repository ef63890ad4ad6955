package bench

import (
	"context"
	"time"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func speedSuites() []Suite {
	return []Suite{
		{"speed-scenarios", "outpost and saturation without a window, against real time", speedScenarios},
		{"speed-duration", "time and memory of a steady scenario at one and ten times its duration", speedDuration},
	}
}

// clocked is a run with what it took.
type clocked struct {
	sim.Summary
	seconds, megabytes float64
	mostAloft          int
}

func (m match) clock(ctx context.Context) (run clocked, err error) {
	peak, began := watchMemory(), time.Now()
	run.Summary, err = m.play(ctx, "rolling", func(f *sim.Frame) error {
		run.mostAloft = max(run.mostAloft, len(f.Threats))
		return nil
	})
	run.seconds, run.megabytes = time.Since(began).Seconds(), peak()
	return run, err
}

func speedScenarios(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"scenario", "seed", "threats", "most aloft", "seconds", "times real time", "p99 ms", "longest ms", "peak MB"}}
	for _, set := range []struct {
		name  string
		seeds int
	}{{"outpost", pick(c, 3, 1)}, {"saturation", 1}} {
		matches, err := seeded(c, set.name)
		if err != nil {
			return table, err
		}
		for _, m := range matches[:set.seeds] {
			c.Progress(set.name)
			run, err := m.clock(ctx)
			if err != nil {
				return table, err
			}
			table.add("%s|%d|%d|%d|%.2f|%.0f|%.1f|%.1f|%.0f", set.name, m.seed, run.Threats, run.mostAloft,
				run.seconds, run.Duration/run.seconds, run.PlanMS.P99, run.PlanMS.Max, run.megabytes)
		}
	}
	return table, nil
}

// speedDuration keeps outpost's salvos coming for the whole run. It leaves out the ground units and
// the launchers, which would make a long run's later part unlike its start.
func speedDuration(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"duration", "threats", "seconds", "peak MB"}}
	scenario, err := scenarios.Load("outpost")
	if err != nil {
		return table, err
	}
	scenario.GroundUnits, scenario.Interceptors = nil, nil
	for i := range scenario.Salvos {
		scenario.Salvos[i].Start, scenario.Salvos[i].Waves = 0, 1000
	}
	var runs [2]clocked
	for i, times := range []scenarios.Seconds{1, 10} {
		scenario.Duration = times * pick[scenarios.Seconds](c, 600, 1)
		if runs[i], err = (match{scenario, 1}).clock(ctx); err != nil {
			return table, err
		}
		table.add("%g|%d|%.2f|%.1f", runs[i].Duration, runs[i].Threats, runs[i].seconds, runs[i].megabytes)
	}
	table.findf("Ten times the duration takes %.1f times the time and %.2f times the memory.",
		runs[1].seconds/runs[0].seconds, runs[1].megabytes/runs[0].megabytes)
	return table, nil
}
