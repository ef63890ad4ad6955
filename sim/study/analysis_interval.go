package study

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

const (
	// significance is the chance of error allowed to one mean, and to all differences together.
	significance = 0.05
	// roundingNoise is the relative size below which a difference or a spread counts as none.
	roundingNoise = 1e-9
	// fewestDiffering is the least number of differing seeds with which a test that assumes no
	// distribution can reach significance: six agree in sign by chance once in 32 times, five once in 16.
	fewestDiffering = 6
)

// Estimate is a mean over seeds with its Student's t interval.
type Estimate struct {
	Metric string  `json:"metric"`
	Seeds  int     `json:"seeds"`
	Mean   float64 `json:"mean"`
	// Margin is half the width of the interval. It is nil for one seed or equal values: those give
	// no estimate of the spread, and a width of zero would claim certainty.
	Margin *float64 `json:"margin"`
}

// Difference is the mean of differences paired by seed. Its interval is corrected for the whole family.
type Difference struct {
	Estimate
	// Differing counts the seeds on which the two strategies differ.
	Differing int     `json:"differing"`
	Finding   Finding `json:"finding"`

	sample runningSample
}

// Finding is what the seeds show about a difference. Only Lower and Higher are claims.
type Finding string

// The findings.
const (
	// Lower and Higher need six differing seeds and an interval that excludes zero. Where all seeds
	// differ by the same amount, an exact sign test at the corrected level stands in for the interval.
	Lower  Finding = "lower"
	Higher Finding = "higher"
	// NotShown means that the interval includes zero.
	NotShown Finding = "not shown"
	// TooFew means that too few seeds differ to support a claim.
	TooFew Finding = "too few"
	// Tied means that no seed that was run differs. Others may.
	Tied Finding = "tied"
)

// runningSample keeps a mean and a variance in constant memory, by Welford's method.
type runningSample struct {
	count, nonzero int
	mean           float64
	// squares is the sum of squared deviations from the mean.
	squares float64
}

func (s *runningSample) add(value float64) {
	s.count++
	if value != 0 {
		s.nonzero++
	}
	deviation := value - s.mean
	s.mean += deviation / float64(s.count)
	s.squares += deviation * (value - s.mean)
}

func (s *runningSample) addDifference(own, reference float64) {
	difference := own - reference
	if math.Abs(difference) <= roundingNoise*math.Abs(reference) {
		difference = 0
	}
	s.add(difference)
}

// estimate returns the mean with an interval that misses with probability alpha on normal data.
func (s *runningSample) estimate(metric string, alpha float64) Estimate {
	e := Estimate{Metric: metric, Seeds: s.count, Mean: s.mean}
	if s.count < 2 {
		return e
	}
	n := float64(s.count)
	if spread := math.Sqrt(s.squares / (n - 1)); spread > roundingNoise*math.Abs(s.mean) {
		t := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(1 - alpha/2)
		e.Margin = new(min(t*spread/math.Sqrt(n), math.MaxFloat64))
	}
	return e
}

func (s *runningSample) difference(metric string) Difference {
	return Difference{Estimate: Estimate{Metric: metric, Seeds: s.count}, Differing: s.nonzero, sample: *s}
}

// judge sets the interval and the finding; alpha is this difference's share of the chance of error.
func (d *Difference) judge(alpha float64) {
	d.Estimate = d.sample.estimate(d.Metric, alpha)
	signTest := math.Ldexp(1, 1-d.Differing) // The two-sided p-value when all signs agree.
	switch {
	case d.Differing == 0:
		d.Finding = Tied
	case d.Margin != nil && math.Abs(d.Mean) <= *d.Margin:
		d.Finding = NotShown
	case d.Differing < fewestDiffering, d.Margin == nil && signTest > alpha:
		d.Finding = TooFew
	case d.Mean < 0:
		d.Finding = Lower
	default:
		d.Finding = Higher
	}
}
