package tracker

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/parry/sim"
)

func TestTheFiltersVarianceMatchesItsErrors(t *testing.T) {
	const dt, noise, flights = 0.25, 12, 400
	random, ratio := rand.New(rand.NewPCG(1, 2)), 0.0
	truth := sim.Track{Kind: sim.Shell, At: sim.Vec{Z: 500}, Velocity: sim.Vec{X: 120, Z: 90}}
	plot := func(tick int) measurement {
		offset := sim.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
		return measurement{truth.Predict(float64(tick) * dt).Add(offset.Scale(noise)), noise * noise}
	}
	for range flights {
		k := newKalman(newMotion(dt, sim.Gravity, shellWander), plot(0))
		for tick := 1; tick <= 20; tick++ {
			k.predict()
			k.update(plot(tick))
		}
		miss := sim.Track{Kind: sim.Shell, At: k.row(0), Velocity: k.row(1)}.Predict(10).Sub(truth.Predict(15))
		ratio += miss.Dot(miss) / (3 * k.variance(10)) / flights
	}
	if math.Abs(ratio-1) > 0.15 {
		t.Errorf("the squared errors 10 s ahead are %.2f times the predicted variance", ratio)
	}
}
