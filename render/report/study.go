package report

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/parry/internal/input"
	"example.com/parry/sim/study"
)

const (
	// Tables list everything, but only so many scenarios, and strategies or curves in each, are drawn.
	maxCharted = 12
	maxSeries  = 18
	// maxFailures bounds the failed runs that are listed.
	maxFailures = 20
)

// Wording puts a study's statistics into words, so that a report says what the caller's other
// tables say. All its functions must be set.
type Wording struct {
	// Mean spells a mean with its interval.
	Mean func(study.Estimate) string
	// Difference spells a paired difference, and what it shows, of strategies with at most so many runs.
	Difference func(d study.Difference, runs int) (estimate, finding string)
	// Notes says how to read the figures, and Commands how to repeat the runs that stand out.
	Notes    func(*study.Analysis) []string
	Commands func(*study.Analysis) []Command
}

// studyPage is what the template of a study shows.
type studyPage struct {
	Options
	Plan             study.Plan
	Analysis         *study.Analysis
	Planned, Missing int
	// Gaps are the first pairs of a scenario and a strategy that lack runs.
	Gaps      []string
	Failures  []study.Row
	Sweeps    []sweepSection
	Scenarios []scenarioSection
	Notes     []string
}

// scenarioSection is the results on one scenario.
type scenarioSection struct {
	study.ScenarioResult
	Tables []metricTable
	// Uncharted is set if the charts leave out some or all strategies.
	Uncharted bool
}

// metricTable compares the strategies on one metric.
type metricTable struct {
	Name            string
	Rows            []metricRow
	Paired, HasGaps bool
	Charts          []drawing
}

type metricRow struct {
	Strategy, Mean  string
	Hindsight       bool
	Difference, Gap finding
}

// finding is a paired difference in words. Claim is set if the seeds show it.
type finding struct {
	Estimate, Words string
	Claim           bool
}

// Study writes the report of a study to path, whole or not at all. It runs nothing, changes nothing
// in the study's folder, and reads the rows once, in memory that does not grow with the seeds.
func Study(ctx context.Context, s *study.Study, words Wording, path string, opt Options) error {
	if words.Mean == nil || words.Difference == nil || words.Notes == nil || words.Commands == nil {
		return input.Errorf("the wording of the report lacks a function")
	}
	return write(path, "study.html", func() (*studyPage, error) {
		page := &studyPage{Options: opt, Plan: s.Plan, Planned: s.Plan.Seeds * len(s.Plan.Scenarios) * len(s.Plan.Strategies)}
		drawn, err := page.read(ctx, s)
		if err != nil {
			return nil, err
		}
		page.findGaps()
		page.Sweeps, page.Notes = sweepSections(s.Plan, page.Analysis), words.Notes(page.Analysis)
		page.Commands = slices.Concat(opt.Commands, words.Commands(page.Analysis))
		for i, result := range page.Analysis.Scenarios {
			section := scenarioSection{ScenarioResult: result, Uncharted: i >= maxCharted || len(result.Strategies) > maxSeries}
			for m := range result.Metrics {
				table := words.table(result, m)
				if i < maxCharted {
					table.Charts = metricCharts(result, m, drawn)
				}
				section.Tables = append(section.Tables, table)
			}
			page.Scenarios = append(page.Scenarios, section)
		}
		return page, nil
	})
}

// read analyzes the rows, and on the way keeps the first failures and the samples to draw.
func (p *studyPage) read(ctx context.Context, s *study.Study) (drawn samples, err error) {
	drawn, p.Missing = samples{}, p.Planned
	p.Analysis, err = study.Analyze(func(yield func(study.Row, error) bool) {
		for row, err := range s.Rows() {
			if err == nil {
				err = ctx.Err()
			}
			if !yield(row, err) {
				return
			}
			if row.Error == "" {
				drawn.add(row)
			} else if len(p.Failures) < maxFailures {
				p.Failures = append(p.Failures, row)
			}
			if p.Missing--; p.Progress != nil {
				p.Progress(p.Planned-p.Missing, p.Planned)
			}
		}
	})
	return drawn, err
}

func (p *studyPage) findGaps() {
	stored := map[[2]string]int{}
	for _, result := range p.Analysis.Scenarios {
		for _, s := range result.Strategies {
			stored[[2]string{result.Scenario, s.Strategy}] = s.Runs + s.Failed
		}
	}
	for _, scenario := range p.Plan.Scenarios {
		for _, strategy := range p.Plan.Strategies {
			if n := stored[[2]string{scenario.Name, strategy.Name}]; n < p.Plan.Seeds && len(p.Gaps) < maxFailures {
				p.Gaps = append(p.Gaps, fmt.Sprintf("%s, %s: %d of %d seeds", scenario.Name, strategy.Name, p.Plan.Seeds-n, p.Plan.Seeds))
			}
		}
	}
}

func (w Wording) table(result study.ScenarioResult, metric int) metricTable {
	table := metricTable{Name: metricName(result.Metrics[metric])}
	seerRuns := 0
	for _, s := range result.Strategies {
		if s.Strategy == result.Hindsight {
			seerRuns = s.Runs
		}
	}
	for i, s := range result.Strategies {
		row := metricRow{Strategy: s.Strategy, Hindsight: s.Hindsight, Mean: "no run finished"}
		if s.Runs > 0 {
			row.Mean = w.Mean(s.Means[metric])
		}
		switch {
		case len(s.Differences) > 0:
			row.Difference, table.Paired = w.finding(s.Differences[metric], max(s.Runs, result.Strategies[0].Runs)), true
		case i == 0:
			row.Difference.Words = "baseline"
		case s.Runs > 0 && s.Strategy != result.Hindsight:
			row.Difference.Words = "no seed in common"
		}
		if len(s.Gaps) > 0 {
			row.Gap, table.HasGaps = w.finding(s.Gaps[metric], max(s.Runs, seerRuns)), true
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (w Wording) finding(d study.Difference, runs int) finding {
	estimate, words := w.Difference(d, runs)
	return finding{estimate, words, d.Finding == study.Lower || d.Finding == study.Higher}
}

func metricName(metric string) string { return strings.ReplaceAll(metric, "_", " ") }
