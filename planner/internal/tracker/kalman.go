package tracker

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"example.com/parry/sim"
)

const (
	// speedPrior is the standard deviation of an unknown velocity on each axis, in metres a second.
	speedPrior = 200
	// restartVariance is about the square of what gravity adds to a velocity in a second.
	restartVariance = 100
	// leastVariance keeps a plot without noise from making the filter singular.
	leastVariance = 1e-6
)

// motion is a model of flight over one tick.
type motion struct {
	transition *mat.Dense // 2x2
	drift      *mat.Dense // 2x3: what gravity adds
	noise      *mat.Dense // 2x2
}

// newMotion returns straight flight under a downward pull, in which the velocity wanders by the
// given variance a second.
func newMotion(dt, pull, wander float64) *motion {
	q := wander * dt
	return &motion{
		transition: mat.NewDense(2, 2, []float64{1, dt, 0, 1}),
		drift:      mat.NewDense(2, 3, []float64{0, 0, -pull * dt * dt / 2, 0, 0, -pull * dt}),
		noise:      mat.NewDense(2, 2, []float64{q * dt * dt, q * dt, q * dt, q}),
	}
}

// kalman is a Kalman filter of position and velocity. Noise is the same on all axes and couples none,
// so the axes are the columns of one state and share one covariance.
type kalman struct {
	*motion
	state      *mat.Dense // 2x3: position, then velocity
	covariance *mat.Dense // 2x2
	// Scratch space of the same two shapes.
	wide, square *mat.Dense
}

func newKalman(m *motion, first measurement) *kalman {
	return &kalman{
		motion:     m,
		state:      mat.NewDense(2, 3, []float64{first.at.X, first.at.Y, first.at.Z, 0, 0, 0}),
		covariance: mat.NewDense(2, 2, []float64{first.variance, 0, 0, speedPrior * speedPrior}),
		wide:       mat.NewDense(2, 3, nil),
		square:     mat.NewDense(2, 2, nil),
	}
}

// predict advances one tick.
func (k *kalman) predict() {
	k.wide.Mul(k.transition, k.state)
	k.state.Add(k.wide, k.drift)
	k.square.Mul(k.transition, k.covariance)
	k.covariance.Mul(k.square, k.transition.T())
	k.covariance.Add(k.covariance, k.noise)
}

// update takes in a measured position, and returns its log-likelihood up to a constant.
func (k *kalman) update(m measurement) float64 {
	miss, variance := m.at.Sub(k.row(0)), k.variance(0)+m.variance
	spread := mat.NewVecDense(2, []float64{k.covariance.At(0, 0), k.covariance.At(1, 0)})
	k.wide.Outer(1/variance, spread, mat.NewVecDense(3, []float64{miss.X, miss.Y, miss.Z}))
	k.state.Add(k.state, k.wide)
	k.square.Outer(1/variance, spread, spread)
	k.covariance.Sub(k.covariance, k.square)
	return -miss.Dot(miss)/(2*variance) - 1.5*math.Log(variance)
}

// restart takes another filter's estimate, and forgets how sure that is of the velocity.
func (k *kalman) restart(from *kalman) {
	k.state.Copy(from.state)
	k.covariance.Copy(from.covariance)
	k.covariance.Set(1, 1, k.covariance.At(1, 1)+restartVariance)
}

// jolt allows for a sudden change of velocity, of the given variance, during the last tick.
func (k *kalman) jolt(variance float64) {
	k.square.Scale(variance/k.noise.At(1, 1), k.noise)
	k.covariance.Add(k.covariance, k.square)
}

// row returns the position (0) or the velocity (1).
func (k *kalman) row(i int) sim.Vec {
	return sim.Vec{X: k.state.At(i, 0), Y: k.state.At(i, 1), Z: k.state.At(i, 2)}
}

// variance returns the variance, on each axis, of the position predicted some seconds ahead.
func (k *kalman) variance(seconds float64) float64 {
	c := k.covariance
	return max(0, c.At(0, 0)+2*seconds*c.At(0, 1)+seconds*seconds*c.At(1, 1))
}
