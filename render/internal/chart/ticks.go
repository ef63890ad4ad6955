package chart

import (
	"math"
	"strconv"

	"gonum.org/v1/plot"
)

// roundTicks marks the multiples of 1, 2 or 5 times a power of ten, at most eight of them.
// The default ticks of gonum are often only two, with labels such as 250.00.
func roundTicks(low, high float64) []plot.Tick {
	const most = 8
	least := (high - low) / most
	step := math.Pow(10, math.Floor(math.Log10(least)))
	for _, digit := range []float64{1, 2, 5, 10} {
		if digit*step > least {
			step *= digit
			break
		}
	}
	var ticks []plot.Tick
	for i := range most {
		if value := (math.Ceil(low/step) + float64(i)) * step; value <= high {
			ticks = append(ticks, plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'g', 12, 64)})
		}
	}
	return ticks
}
