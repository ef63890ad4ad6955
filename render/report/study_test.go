package report

import (
	"context"
	"errors"
	"html"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
	"example.com/parry/sim/study"
)

// passive gives no orders, and fails if it holds an error.
type passive struct{ err error }

func (p passive) Decide(context.Context, *sim.Observation) (sim.Orders, error) {
	return sim.Orders{}, p.err
}

// writeStudy reports a study with markup in every name, a strategy that fails, and a missing shard.
func writeStudy(t *testing.T) string {
	t.Helper()
	scenario, err := scenarios.Load("barrage")
	if err != nil {
		t.Fatal(err)
	}
	scenario.Name, scenario.Tick = markup, 1
	s, err := study.Prepare(t.TempDir(), study.Design{
		Scenarios: []*scenarios.Scenario{scenario}, Strategies: []string{"idle", markup, "broken"}, Seeds: 3, Program: markup,
		Sweeps: []study.Sweep{{Name: "mood", Values: []string{"<i>", "calm"}}}, StrategyOptions: map[string][]string{"idle": {"mood"}},
		New: func(spec string) (sim.Strategy, error) {
			if strings.HasPrefix(spec, "broken") {
				return passive{errors.New(markup)}, nil
			}
			return passive{}, nil
		},
	})
	for shard := 0; shard < 11 && err == nil; shard++ {
		_, err = s.Run(t.Context(), study.Options{Shard: shard, Shards: 12})
	}
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "study.html")
	if err := Study(t.Context(), s, path, Options{Watch: func(*study.Row) string { return markup }}); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestStudyOwnsUpToFailedAndMissingRunsAndKeepsNamesText(t *testing.T) {
	name := html.EscapeString(markup)
	checkPage(t, readPage(t, writeStudy(t)), []string{
		"1 of 12 runs are missing", `id="failed"`, "no run finished", "<td>not shown: 0/3 differ</td>", "<td>baseline</td>",
		"Sweep of mood in " + name, "<td>" + name + "</td>", name + "</text>", "Paired differences",
	}, nil)
}

func TestEveryAnalyzedMetricHasADistribution(t *testing.T) {
	var row study.Row
	row.Score = sim.Score{Leaked: 1, Destroyed: 2, Travel: 3, Spent: 4, Found: 5, GroundCost: 6}
	a, err := study.Analyze(func(yield func(study.Row, error) bool) { yield(row, nil) })
	if err != nil {
		t.Fatal(err)
	}
	drawn := samples{}
	for range 2 * maxSample {
		drawn.add(row)
	}
	for _, e := range a.Scenarios[0].Strategies[0].Means {
		if got := drawn.values("", "", e.Metric); !slices.Equal(got, slices.Repeat([]float64{e.Mean}, maxSample)) {
			t.Errorf("%s: want %d times %g, got %v", e.Metric, maxSample, e.Mean, got)
		}
	}
}
