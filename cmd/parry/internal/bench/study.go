package bench

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"time"

	"example.com/parry/planner"
	"example.com/parry/scenarios"
	"example.com/parry/sim/study"
)

func studySuites() []Suite {
	return []Suite{
		{"study-cores", "runs per second of a study of the first 40 s of barrage on one core and on two", studyCores},
		{"study-memory", "peak memory of a study of 100, 1,000 and 10,000 runs", studyMemory},
	}
}

// studyCores limits the Go runtime too: otherwise the collector of a single job has a second core.
// The two settings take turns, so that a drift of the machine's speed falls on both.
func studyCores(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"cores", "runs", "seconds", "runs per second"}}
	scenario, err := scenarios.Load("barrage")
	if err != nil {
		return table, err
	}
	scenario.Duration = pick[scenarios.Seconds](c, 40, 10) // Short runs leave little idle time at the end.
	seeds, rounds := pick(c, 30, 2), pick(c, 2, 1)
	defer runtime.SetDefaultGOMAXPROCS()
	var seconds [2]float64
	for turn := range 2 * rounds {
		cores := turn%2 + 1
		c.Progress(fmt.Sprintf("%d runs with --jobs %d", seeds, cores))
		runtime.GOMAXPROCS(cores)
		took, err := conductStudy(ctx, scenario, seeds, cores)
		if err != nil {
			return table, err
		}
		seconds[cores-1] += took
	}
	for i, took := range seconds {
		table.add("%d|%d|%.2f|%.2f", i+1, seeds*rounds, took, float64(seeds*rounds)/took)
	}
	table.findf("Two cores give %.2f times the runs per second of one, on a machine with %d.", seconds[0]/seconds[1], runtime.NumCPU())
	return table, nil
}

// studyMemory uses runs long enough for even the smallest study to go through many collections.
func studyMemory(ctx context.Context, c Config) (Table, error) {
	table := Table{Columns: []string{"runs", "seconds", "peak MB"}}
	scenario, err := scenarios.Parse("tiny.yaml", []byte(`
version: 1
duration: 60s
tick: 0.5s
zones: [{at: [0, 0]}]
lasers: [{at: [400, 0]}]
salvos: [{from: [2000, 0], aim: [0, 0], flight: 10s, count: 2, waves: 5, every: 10s}]`))
	if err != nil {
		return table, err
	}
	var peaks [3]float64
	for i, runs := range pick(c, []int{100, 1000, 10_000}, []int{2, 5, 20}) {
		c.Progress(fmt.Sprintf("%d runs", runs))
		peak := watchMemory()
		took, err := conductStudy(ctx, scenario, runs, 0)
		if peaks[i] = peak(); err != nil {
			return table, err
		}
		table.add("%d|%.2f|%.1f", runs, took, peaks[i])
	}
	table.findf("The largest study needs %.2f times the memory of the smallest.", peaks[2]/peaks[0])
	return table, nil
}

// conductStudy does what parry compare does, up to the statistics, and returns the seconds that it took.
func conductStudy(ctx context.Context, scenario *scenarios.Scenario, seeds, jobs int) (float64, error) {
	dir, err := os.MkdirTemp("", "parry-study")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(dir)
	began := time.Now()
	s, err := study.Prepare(dir, study.Design{
		Scenarios: []*scenarios.Scenario{scenario}, Strategies: []string{"rolling"}, Seeds: seeds, New: planner.New,
	})
	if err != nil {
		return 0, err
	}
	tally, err := s.Run(ctx, study.Options{Jobs: jobs})
	if err != nil {
		return 0, err
	}
	if tally.Failed > 0 {
		return 0, fmt.Errorf("a run failed: %s", tally.FirstFailed[0])
	}
	_, err = study.Analyze(s.Rows())
	return time.Since(began).Seconds(), err
}
