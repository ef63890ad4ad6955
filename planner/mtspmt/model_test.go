package mtspmt

import (
	"math"
	"testing"

	"example.com/parry/internal/geom"
)

func TestAngularTravelIsTheAngle(t *testing.T) {
	c, north := newClass(&Instance{Metric: Angle}, Salesman{}), geom.Direction(0, 0)
	for tenths := range 1800 {
		to := geom.Direction(float64(tenths)/10, 0)
		if got, want := c.travel(&north, &to), geom.Angle(north, to); math.Abs(got-want) > 1e-12 {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
