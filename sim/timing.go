package sim

import (
	"math"
	"time"
)

// Timing summarizes the wall time of a strategy's decisions, in milliseconds.
// The percentiles are rounded up by at most 2%.
type Timing struct {
	P50 float64 `json:"p50"`
	P99 float64 `json:"p99"`
	Max float64 `json:"max"`
}

// bucketRatio is the ratio between the upper limits of neighboring buckets; the first ends at 1 µs.
const bucketRatio = 1.02

// histogram counts durations in constant memory.
type histogram struct {
	buckets [1200]int
	count   int
	longest time.Duration
}

func (h *histogram) add(d time.Duration) {
	bucket := math.Ceil(math.Log(max(1, d.Seconds()*1e6)) / math.Log(bucketRatio))
	h.buckets[min(int(bucket), len(h.buckets)-1)]++
	h.count++
	h.longest = max(h.longest, d)
}

func (h *histogram) timing() Timing {
	longest := h.longest.Seconds() * 1e3
	percentile := func(share float64) float64 {
		below := 0
		for bucket, n := range h.buckets {
			if below += n; float64(below) >= share*float64(h.count) {
				return min(longest, math.Pow(bucketRatio, float64(bucket))/1e3)
			}
		}
		return longest
	}
	round := func(ms float64) float64 { return math.Round(ms*1e3) / 1e3 }
	return Timing{P50: round(percentile(0.5)), P99: round(percentile(0.99)), Max: round(longest)}
}
