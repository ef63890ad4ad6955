package study

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

// TestIntervalsCoverTheTruth draws studies of five strategies whose true means are known.
// The limits allow three standard errors of sampling, and for the t interval's loss on skewed counts.
func TestIntervalsCoverTheTruth(t *testing.T) {
	const studies, strategies = 1500, 5
	normal := func(r *rand.Rand, mean float64) float64 { return mean + r.NormFloat64() }
	geometric := func(r *rand.Rand, mean float64) float64 { return math.Floor(r.ExpFloat64() / math.Log1p(1/mean)) }
	for _, c := range []struct {
		name           string
		draw           func(*rand.Rand, float64) float64
		seeds          int
		first, others  float64
		single, family float64
	}{
		{"normal", normal, 10, 5, 6, 0.94, 0.933},
		{"skewed counts, equal", geometric, 30, 2, 2, 0.91, 0.933},
		{"skewed counts, unequal", geometric, 30, 0.5, 3, 0.90, 0.85},
		{"rare counts, equal", geometric, 10, 0.2, 0.2, 0.80, 0.933},
	} {
		random := rand.New(rand.NewPCG(1, 2))
		truth := [strategies]float64{c.first, c.others, c.others, c.others, c.others}
		var single, family, falseClaims float64
		var rows []Row
		for range studies {
			rows = rows[:0]
			for seed := range c.seeds {
				for s, mean := range truth {
					rows = append(rows, travelRow(strconv.Itoa(s), seed, c.draw(random, mean)))
				}
			}
			all, claimed := true, false
			for s, result := range mustAnalyze(t, rows...).Scenarios[0].Strategies {
				if len(result.Means) > 0 && result.Means[0].Margin != nil && !misses(result.Means[0], truth[s]) {
					single += 1.0 / studies / strategies
				}
				for _, d := range result.Differences {
					all = all && !misses(d.Estimate, c.others-c.first)
					claimed = claimed || d.Finding == Lower || d.Finding == Higher && c.others == c.first
				}
			}
			if all {
				family += 1.0 / studies
			}
			if claimed {
				falseClaims += 1.0 / studies
			}
		}
		t.Logf("%s, %d seeds: single %.3f, family %.3f, false claims %.3f", c.name, c.seeds, single, family, falseClaims)
		if single < c.single || single > 0.96 || family < c.family || falseClaims > 0.05 {
			t.Errorf("%s: want single coverage from %v to 0.96, family from %v, false claims to 0.05", c.name, c.single, c.family)
		}
	}
}

func misses(e Estimate, truth float64) bool {
	return e.Margin != nil && math.Abs(e.Mean-truth) > *e.Margin
}
