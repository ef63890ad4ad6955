package milp

import (
	"math"
	"testing"
	"time"
)

func TestOnlyBoundsLoggedBeforeTheLimitCount(t *testing.T) {
	const log = `Continuous objective value is 80 - 0.50 seconds
Cbc0010I After 0 nodes, 1 on tree, 1e+50 best solution, best possible 90 (1.50 seconds)
Cbc0010I After 100 nodes, 7 on tree, 120 best solution, best possible 95 (2.50 seconds)
Lower bound:                    120.000
`
	for limit, want := range map[time.Duration]float64{time.Second: 80, 2 * time.Second: 90, 3 * time.Second: 95} {
		if got := loggedBound(log, limit); got >= want || got < want-0.01 {
			t.Errorf("%v: got %v, want just under %v", limit, got, want)
		}
	}
	if got := loggedBound(log, time.Second/2); !math.IsInf(got, -1) {
		t.Errorf("a relaxation that was cut short gave %v", got)
	}
}
