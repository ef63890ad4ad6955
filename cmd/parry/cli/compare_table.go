package cli

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"
	"unicode"
	"unicode/utf8"

	"example.com/parry/sim/study"
)

// longestLabel is the longest strategy name that leaves room for the figures in 100 columns.
const longestLabel = 32

// printAnalysis prints the tables of each scenario, and then how to read them.
func printAnalysis(w io.Writer, a *study.Analysis) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, scenario := range a.Scenarios {
		t := scenarioTable{w: table, ScenarioResult: scenario}
		t.print()
	}
	printReadingNotes(table, a)
	return table.Flush()
}

// scenarioTable prints the results of one scenario.
type scenarioTable struct {
	w io.Writer
	study.ScenarioResult
	labels []string
}

func (t *scenarioTable) print() {
	fmt.Fprintf(t.w, "Scenario %s\n", printableName(t.Scenario))
	for i, s := range t.Strategies {
		label := printableName(s.Strategy)
		if s.Hindsight {
			label += " (hindsight)"
		}
		if utf8.RuneCountInString(label) > longestLabel {
			fmt.Fprintf(t.w, "  #%d is %s\n", i+1, label)
			label = fmt.Sprintf("#%d ...%s", i+1, string([]rune(label)[utf8.RuneCountInString(label)-longestLabel+8:]))
		}
		t.labels = append(t.labels, label)
	}
	t.printRuns()
	t.printMeans()
	t.printGaps()
	fmt.Fprintln(t.w)
}

func (t *scenarioTable) printRuns() {
	fmt.Fprintln(t.w, "\n  strategy\truns\tfailed\tmean p50 ms\tmean p99 ms\tslowest ms")
	finished := false
	for i, s := range t.Strategies {
		timing := "-\t-\t-"
		if s.Runs > 0 {
			finished = true
			timing = fmt.Sprintf("%.3f\t%.3f\t%.3f", s.PlanMS.MeanP50, s.PlanMS.MeanP99, s.PlanMS.Max)
		}
		fmt.Fprintf(t.w, "  %s\t%d\t%d\t%s\n", t.labels[i], s.Runs, s.Failed, timing)
	}
	if finished && len(t.Metrics) == 0 {
		fmt.Fprintln(t.w, "\n  Every metric is zero in every run.")
	}
}

func (t *scenarioTable) printMeans() {
	baseline := t.Strategies[0]
	for m, metric := range t.Metrics {
		heading := ""
		for _, s := range t.Strategies {
			if len(s.Differences) > 0 {
				heading = "\tminus the first\tdifference"
			}
		}
		fmt.Fprintf(t.w, "\n  %s\tmean%s\n", metricHeading(metric), heading)
		for i, s := range t.Strategies {
			cells := "-"
			if s.Runs > 0 {
				cells = formatEstimate(s.Means[m], "")
			}
			switch {
			case heading == "":
			case len(s.Differences) > 0:
				cells += "\t" + formatDifference(s.Differences[m], max(s.Runs, baseline.Runs))
			case s.Runs == 0:
				cells += "\t-\tno run finished"
			case i == 0:
				cells += "\t-\tbaseline"
			case s.Strategy == t.Hindsight:
				cells += "\t-\tsee the gap below"
			default:
				cells += "\t-\tno seed in common"
			}
			fmt.Fprintf(t.w, "    %s\t%s\n", t.labels[i], cells)
		}
	}
}

func (t *scenarioTable) printGaps() {
	for i, seer := range t.Strategies {
		if !seer.Hindsight {
			continue
		}
		fmt.Fprintf(t.w, "\n  %s knew the future; %d of its %d runs are proven optimal.\n", t.labels[i], seer.Optimal, seer.Runs)
		if seer.Strategy != t.Hindsight {
			continue
		}
		for m, metric := range t.Metrics {
			heading := fmt.Sprintf("  %s\tgap to hindsight\tdifference\n", metricHeading(metric))
			for j, s := range t.Strategies {
				if len(s.Gaps) > 0 {
					fmt.Fprintf(t.w, "%s    %s\t%s\n", heading, t.labels[j], formatDifference(s.Gaps[m], max(s.Runs, seer.Runs)))
					heading = ""
				}
			}
		}
	}
}

func printReadingNotes(w io.Writer, a *study.Analysis) {
	fmt.Fprintf(w, "Runs: %d finished, %d failed.\n", a.Runs, a.Failed)
	if a.Runs == 0 {
		return
	}
	if a.Failed > 0 {
		fmt.Fprintln(w, "Failed runs are left out, which biases the figures if it is the hard seeds that fail.")
	}
	level := 100 * a.Confidence
	fmt.Fprintf(w, "Means have %.0f%% t intervals over seeds.\n", level)
	fmt.Fprintln(w, "\"± ?\" means one seed or equal values: the spread is unknown, not zero.")
	if a.Comparisons > 0 {
		fmt.Fprintf(w, "Differences are paired by seed. Their t intervals hold together at %.0f%% (%s, family of %d).\n",
			level, a.Correction, a.Comparisons)
	}
	fmt.Fprintln(w, "On skewed or rare counts, t intervals are somewhat too narrow, above all with few seeds.")
	fmt.Fprintln(w, "A difference that is \"not shown\" is no proof of equality: more seeds may show one.")
	fmt.Fprintln(w, "\"2/5 differ\" counts the seeds with any difference; a claim needs at least six.")
	fmt.Fprintln(w, "Times are per decision: the mean over runs of each run's p50 and p99, and the slowest of all.")
}

// formatDifference returns two cells. It gives the number of pairs where that is less than runs.
func formatDifference(d study.Difference, runs int) string {
	finding := string(d.Finding)
	switch d.Finding {
	case study.Tied, study.TooFew:
		finding = fmt.Sprintf("not shown: %d/%d differ", d.Differing, d.Seeds)
	default:
		if d.Seeds < runs {
			finding += fmt.Sprintf(" (%d pairs)", d.Seeds)
		}
	}
	return formatEstimate(d.Estimate, "+") + "\t" + finding
}

// formatEstimate rounds to two digits of the margin, or to four of a mean that has none.
func formatEstimate(e study.Estimate, sign string) string {
	if e.Mean == 0 {
		sign = ""
	}
	scale := cmp.Or(math.Abs(e.Mean)/100, 10)
	if e.Margin != nil {
		scale = *e.Margin
	}
	decimals := max(0, 1-int(math.Floor(math.Log10(scale))))
	verb := fmt.Sprintf(".%df", decimals)
	if decimals > 5 || max(math.Abs(e.Mean), scale) >= 1e7 {
		verb = ".3g"
	}
	margin := "?"
	if e.Margin != nil {
		margin = fmt.Sprintf("%"+verb, *e.Margin)
	}
	return fmt.Sprintf("%"+sign+verb+" ± %s", e.Mean, margin)
}

func metricHeading(metric string) string { return strings.ReplaceAll(metric, "_", " ") }

// printableName keeps a name from breaking the table's lines and columns.
func printableName(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, name)
}
