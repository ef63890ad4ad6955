package bench

import (
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// watchMemory samples the memory that the Go runtime holds from the system, every 5 ms from a
// clean start. The function that it returns stops it and gives the peak in megabytes.
func watchMemory() (peak func() float64) {
	debug.FreeOSMemory()
	stop, result := make(chan struct{}), make(chan uint64)
	go func() {
		samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
		ticker := time.NewTicker(5 * time.Millisecond)
		defer ticker.Stop()
		var most uint64
		for running := true; running; {
			select {
			case <-ticker.C:
			case <-stop:
				running = false
			}
			metrics.Read(samples)
			most = max(most, samples[0].Value.Uint64()-samples[1].Value.Uint64())
		}
		result <- most
	}()
	return func() float64 {
		close(stop)
		return float64(<-result) / 1e6
	}
}
