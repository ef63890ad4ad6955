// Package lanchester integrates Lanchester's square law, in which a force loses strength in
// proportion to the strength of the forces that fire at it.
package lanchester

import (
	"math"
	"slices"
)

// Fire is one force firing at another, which loses Rate times the shooter's strength each second.
type Fire struct {
	From, At int
	Rate     float64
}

// Fight advances the strengths of forces by some seconds, by the classical Runge-Kutta method with steps
// that are short against the fastest rate. No strength falls below zero.
func Fight(strengths []float64, fires []Fire, seconds float64) {
	fastest := 0.0
	for _, f := range fires {
		fastest = max(fastest, f.Rate)
	}
	steps := max(1, min(1000, math.Ceil(20*fastest*seconds)))
	dt := seconds / steps
	losses, probe, mean := make([]float64, len(strengths)), slices.Clone(strengths), make([]float64, len(strengths))
	for range int(steps) {
		clear(mean)
		for _, stage := range [...]struct{ weight, next float64 }{{1, 0.5}, {2, 0.5}, {2, 1}, {1, 0}} {
			clear(losses)
			for _, f := range fires {
				losses[f.At] += f.Rate * max(0, probe[f.From])
			}
			for i, loss := range losses {
				mean[i] += stage.weight * loss / 6
				probe[i] = strengths[i] - stage.next*dt*loss
			}
		}
		for i := range strengths {
			strengths[i] = max(0, strengths[i]-dt*mean[i])
		}
		copy(probe, strengths)
	}
}

// Attrition returns the strength that red loses in a one-to-one battle of some seconds.
func Attrition(blue, blueRate, red, redRate, seconds float64) float64 {
	strengths := []float64{blue, red}
	Fight(strengths, []Fire{{0, 1, blueRate}, {1, 0, redRate}}, seconds)
	return red - strengths[1]
}
