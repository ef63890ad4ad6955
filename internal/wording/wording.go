// Package wording puts a study's statistics into words, so that the terminal and the report say the same.
package wording

import (
	"cmp"
	"fmt"
	"math"
	"strings"
)

// Metric spells a metric's key as a heading.
func Metric(key string) string { return strings.ReplaceAll(key, "_", " ") }

// Mean spells a mean with its margin, which is nil where unknown.
func Mean(mean float64, margin *float64) string { return estimate(mean, margin, "") }

// Difference is like Mean, but gives the sign of a positive value too.
func Difference(mean float64, margin *float64) string { return estimate(mean, margin, "+") }

// estimate rounds to two digits of the margin, or to four of a mean that has none.
func estimate(mean float64, margin *float64, sign string) string {
	if mean == 0 {
		sign = ""
	}
	scale := cmp.Or(math.Abs(mean)/100, 10)
	if margin != nil {
		scale = *margin
	}
	decimals := max(0, 1-int(math.Floor(math.Log10(scale))))
	verb := fmt.Sprintf(".%df", decimals)
	if decimals > 5 || max(math.Abs(mean), scale) >= 1e7 {
		verb = ".3g"
	}
	spread := "?"
	if margin != nil {
		spread = fmt.Sprintf("%"+verb, *margin)
	}
	return fmt.Sprintf("%"+sign+verb+" ± %s", mean, spread)
}

// Finding is what a paired difference shows.
type Finding struct {
	Name string
	// TooAlike says that too few pairs differ for any claim.
	TooAlike bool
	// Runs is the most runs of either strategy.
	Differing, Pairs, Runs int
}

// String gives the number of pairs where that is less than the runs.
func (f Finding) String() string {
	switch {
	case f.TooAlike:
		return fmt.Sprintf("not shown: %d/%d differ", f.Differing, f.Pairs)
	case f.Pairs < f.Runs:
		return fmt.Sprintf("%s (%d pairs)", f.Name, f.Pairs)
	}
	return f.Name
}

// Notes returns the lines that say how to read a study's figures.
func Notes(finished, failed, comparisons int, confidence float64, correction string) []string {
	notes := []string{fmt.Sprintf("Runs: %d finished, %d failed.", finished, failed)}
	if finished == 0 {
		return notes
	}
	if failed > 0 {
		notes = append(notes, "Failed runs are left out, which biases the figures if it is the hard seeds that fail.")
	}
	level := 100 * confidence
	notes = append(notes, fmt.Sprintf("Means have %.0f%% t intervals over seeds.", level),
		`"± ?" means one seed or equal values: the spread is unknown, not zero.`)
	if comparisons > 0 {
		notes = append(notes, fmt.Sprintf("Differences are paired by seed. Their t intervals hold together at %.0f%% (%s, family of %d).",
			level, correction, comparisons))
	}
	return append(notes,
		"On skewed or rare counts, t intervals are somewhat too narrow, above all with few seeds.",
		`A difference that is "not shown" is no proof of equality: more seeds may show one.`,
		`"2/5 differ" counts the seeds with any difference; a claim needs at least six.`,
		"Times are per decision: the mean over runs of each run's p50 and p99, and the slowest of all.")
}
