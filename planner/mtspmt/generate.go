package mtspmt

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/parry/internal/geom"
	"example.com/parry/internal/input"
	"example.com/parry/internal/stream"
)

// The grid of section 5 of Stieber et al. (2014).
const (
	squareSide   = 500
	shortestPath = 100
	longestPath  = 400
)

// Recipe describes a random instance. A zero field takes its default.
type Recipe struct {
	// Salesmen is at most 100; the default is 2.
	Salesmen int
	// Targets is at most 5,000; the default is 12.
	Targets int
	// TargetSpeed is the ground covered in a step, from 1 to 1,000; the default is 20.
	TargetSpeed float64
	// SalesmanSpeed is from 1 to 1,000,000; the default is 200.
	SalesmanSpeed float64
	// EnergyLimit visits may begin in EnergyWindow steps. Both are at most 1,000; the defaults
	// are 5 and 9. A limit as large as the window never binds.
	EnergyLimit, EnergyWindow int
	// Rate is the mean number of new targets in a step, from 0.001 to 1,000. The default is 0.25
	// for each salesman and at least 0.5, and less in proportion for a speed below 200.
	// Arrivals slow down where the salesmen could not keep up.
	Rate float64
	// Parabolas lifts each path into an arc that is a quarter as high as it is long.
	Parabolas bool
	Seed      uint64
}

// Generate draws an instance on the grid of Stieber et al. (2014): salesmen at home in the middle
// of a square of side 500, and targets on straight paths of length 100 to 400 inside it.
//
// The paper gives no release times. Here they follow from a hidden solution, which makes every
// instance feasible. That solution meets each target at a random point of its path, so it is not
// short and does not serve the targets in the order of their release.
func Generate(r Recipe) (*Instance, error) {
	r = r.withDefaults()
	if err := r.validate(); err != nil {
		return nil, err
	}
	in, _ := r.plant()
	slices.SortStableFunc(in.Targets, func(a, b Target) int { return a.Start - b.Start })
	return in, nil
}

func (r Recipe) withDefaults() Recipe {
	r.Salesmen, r.Targets = cmp.Or(r.Salesmen, 2), cmp.Or(r.Targets, 12)
	r.TargetSpeed, r.SalesmanSpeed = cmp.Or(r.TargetSpeed, 20), cmp.Or(r.SalesmanSpeed, 200)
	r.EnergyLimit, r.EnergyWindow = cmp.Or(r.EnergyLimit, 5), cmp.Or(r.EnergyWindow, 9)
	pace := min(max(r.SalesmanSpeed, 1)/200, 1)
	r.Rate = cmp.Or(r.Rate, 0.25*pace*float64(min(max(r.Salesmen, 2), 100)))
	return r
}

func (r Recipe) validate() error {
	var faults input.Faults
	within := func(field string, value, low, high float64) {
		if math.IsNaN(value) || value < low || value > high {
			faults.Addf(field, "must be from %g to %.0f, not %g", low, high, value)
		}
	}
	within("salesmen", float64(r.Salesmen), 1, 100)
	within("targets", float64(r.Targets), 1, 5000)
	within("target speed", r.TargetSpeed, 1, 1000)
	within("salesman speed", r.SalesmanSpeed, 1, 1e6)
	within("energy limit", float64(r.EnergyLimit), 1, 1000)
	within("energy window", float64(r.EnergyWindow), 1, 1000)
	within("rate", r.Rate, 0.001, 1000)
	return faults.Err()
}

// plant returns an instance and its hidden solution, in which the salesmen take turns.
func (r Recipe) plant() (*Instance, Solution) {
	const draws = 20 // Paths tried for one that can be met on time, before the arrival is put off.
	rng := stream.New(r.Seed, "generate", "mtspmt")
	in, hidden := &Instance{}, Solution{Tours: make([][]Visit, r.Salesmen)}
	for range r.Salesmen {
		in.Salesmen = append(in.Salesmen, Salesman{
			Home: Vec{X: squareSide / 2, Y: squareSide / 2}, Speed: r.SalesmanSpeed,
			Energy: &Energy{Limit: r.EnergyLimit, Window: r.EnergyWindow},
		})
	}
	halfFlight := (shortestPath + longestPath) / 4 / r.TargetSpeed
	for i := range r.Targets {
		salesman := i % r.Salesmen
		tour, here, now := hidden.Tours[salesman], in.Salesmen[salesman].Home, 0
		if len(tour) > 0 {
			last := tour[len(tour)-1]
			met := in.Targets[last.Target]
			here, now = met.Points[last.Step-met.Start], last.Step
		}
		due := max(now+1, 1+int(halfFlight+(float64(i)+rng.Float64())/r.Rate))
		if len(tour) >= r.EnergyLimit {
			due = max(due, tour[len(tour)-r.EnergyLimit].Step+r.EnergyWindow)
		}
		target, step := Target{}, math.MaxInt
		for draw := 0; draw < draws && step > due; draw++ {
			points := r.drawPath(rng)
			index := rng.IntN(min(len(points), due))
			if reached := max(due, now+int(math.Ceil(here.Dist(points[index])/r.SalesmanSpeed))); reached < step {
				target, step = Target{Start: reached - index, Points: points}, reached
			}
		}
		in.Targets = append(in.Targets, target)
		hidden.Tours[salesman] = append(tour, Visit{Target: i, Step: step})
	}
	return in, hidden
}

// drawPath returns a target's position at each step, to two decimals.
func (r Recipe) drawPath(rng *rand.Rand) []Vec {
	length := shortestPath + rng.Float64()*(longestPath-shortestPath)
	course := geom.Direction(360*rng.Float64(), 0).Scale(length)
	origin := func(shift float64) float64 { return max(0, -shift) + rng.Float64()*(squareSide-math.Abs(shift)) }
	from := Vec{X: origin(course.X), Y: origin(course.Y)}
	round := func(x float64) float64 { return math.Round(100*x) / 100 }
	points := make([]Vec, 1+int(length/r.TargetSpeed))
	for i := range points {
		share := float64(i) * r.TargetSpeed / length
		p := from.Add(course.Scale(share))
		points[i] = Vec{X: round(p.X), Y: round(p.Y)}
		if r.Parabolas {
			points[i].Z = round(length * share * (1 - share))
		}
	}
	return points
}
