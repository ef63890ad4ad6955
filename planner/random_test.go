package planner_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// dice draws the values of random scenarios and orders.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 1))} }

func (d dice) between(low, high float64) float64 { return low + (high-low)*d.Float64() }

func (d dice) seconds(low, high float64) scenarios.Seconds {
	return scenarios.Seconds(d.between(low, high))
}

func (d dice) point(radius float64) sim.Vec {
	return sim.Vec{X: d.between(-radius, radius), Y: d.between(-radius, radius)}
}

func (d dice) reach() scenarios.Reach {
	return scenarios.Reach{Range: d.between(1500, 4000), Near: d.between(0.85, 1), Far: d.between(0.3, 0.9)}
}

func (d dice) schedule() scenarios.Schedule {
	return scenarios.Schedule{Every: d.seconds(4, 12), Waves: 1 + d.IntN(3), Count: 1 + d.IntN(4), Gap: d.seconds(0, 1), Jitter: d.seconds(0, 5)}
}

func (d dice) area(name string) scenarios.Area {
	return scenarios.Area{Name: name, At: d.point(1500), Angle: d.between(-90, 90), Width: d.between(50, 900), Height: d.between(50, 900), MinProbability: d.between(0.1, 0.7)}
}

func hiddenUnit(i int, at sim.Vec) scenarios.GroundTarget {
	return scenarios.GroundTarget{Name: fmt.Sprint("unit", i), At: at, Speed: 5, Strength: 60, Firepower: 0.01, Goal: 0.7}
}

// randomScenario returns a short scenario with a random number, maybe none, of each kind of entity.
func randomScenario(seed uint64) *scenarios.Scenario {
	d := newDice(seed)
	s := &scenarios.Scenario{Version: scenarios.Version, Name: fmt.Sprint("random-", seed), Duration: 45, Sighting: scenarios.Span{Min: 1, Max: 4}}
	s.Tick, s.RequiredProbability = []scenarios.Seconds{0.25, 0.4, 1}[d.IntN(3)], d.between(0.4, 0.9)
	s.Zones = []scenarios.Zone{{Name: "zone", Radius: d.between(200, 700)}}
	d.addAssets(s)
	for i := range d.IntN(4) {
		area := d.area(fmt.Sprint("area", i))
		s.Areas = append(s.Areas, area)
		s.GroundTargets = append(s.GroundTargets, hiddenUnit(i, area.At.Add(sim.Vec{X: 25, Y: 25})))
		s.GroundTargets[i].Route, s.GroundTargets[i].Speed, s.GroundTargets[i].Known = []sim.Vec{d.point(1500)}, d.between(1, 60), d.IntN(2) == 0
	}
	s.Events = append(s.Events, scenarios.Event{Time: d.seconds(0, 30), Area: new(d.area("late"))})
	for i := range d.IntN(4) {
		salvo := scenarios.Salvo{Name: fmt.Sprint("salvo", i), Scatter: d.between(0, 400), Flight: d.seconds(12, 25), Schedule: d.schedule()}
		if i < len(s.GroundTargets) {
			salvo.Source = s.GroundTargets[i].Name
		} else {
			salvo.From = new(d.point(3000))
		}
		s.Salvos = append(s.Salvos, salvo)
	}
	for i := range d.IntN(3) {
		s.HostileUAVs = append(s.HostileUAVs, scenarios.HostileUAVs{
			Name: fmt.Sprint("raid", i), Route: []sim.Vec{d.point(3000), d.point(1500), {}},
			Scatter: 200, Speed: d.between(80, 200), Altitude: 150, Schedule: d.schedule(),
		})
	}
	return s
}

func (d dice) addAssets(s *scenarios.Scenario) {
	// name also gives some assets an outage.
	name := func(kind string, i int) string {
		name := fmt.Sprint(kind, i)
		if down := d.seconds(0, 30); d.IntN(3) == 0 {
			s.Events = append(s.Events, scenarios.Event{Time: down, Disable: name}, scenarios.Event{Time: down + d.seconds(2, 20), Restore: name})
		}
		return name
	}
	for i := range max(0, d.IntN(6)-2) {
		s.Radars = append(s.Radars, scenarios.Radar{
			Name: name("radar", i), At: d.point(900), Range: d.between(2000, 6000), Noise: d.between(0, 25),
			Detection: d.between(0.7, 1), FalsePlots: d.between(0, 4),
		})
	}
	for i := range d.IntN(4) {
		laser := scenarios.Laser{
			Name: name("laser", i), At: d.point(800), Azimuth: d.between(0, 360), SlewRate: d.between(10, 90),
			Range: d.between(800, 3000), Dwell: d.seconds(0.2, 1.5), DwellPerKm: d.seconds(0, 1), Capture: 40,
		}
		if d.IntN(3) > 0 {
			laser.Window = &scenarios.Window{Shots: 1 + d.IntN(3), Period: d.seconds(3, 15)}
		}
		if d.IntN(3) > 0 {
			laser.Battery = &scenarios.Battery{Capacity: d.between(15, 50), Drain: 10, Recharge: d.between(0, 4)}
		}
		s.Lasers = append(s.Lasers, laser)
	}
	for i := range d.IntN(4) {
		s.Sensors = append(s.Sensors, scenarios.Sensor{Name: name("sensor", i), At: d.point(900), Reach: d.reach(), Cost: d.between(0, 5)})
		s.Interceptors = append(s.Interceptors, scenarios.Interceptor{
			Name: name("rack", i), At: d.point(900), Reach: d.reach(), Cost: d.between(1, 20),
			Speed: d.between(200, 700), Stock: d.IntN(6), Reload: d.seconds(0, 4),
		})
	}
	s.Battle = d.seconds(3, 30)
	for i := range d.IntN(4) {
		s.GroundUnits = append(s.GroundUnits, scenarios.GroundUnit{
			Name: name("blue", i), At: d.point(900), Range: d.between(800, 3000), Strength: d.between(5, 100),
			Firepower: d.between(0.01, 0.1), Cost: d.between(0, 900), Pieces: 1 + d.IntN(3),
			DivisionLoss: scenarios.Effect{Two: 0.1, Three: 0.2}, CombinationGain: scenarios.Effect{Two: 0.05, Three: 0.1},
		})
	}
	for i := range d.IntN(3) {
		s.UAVs = append(s.UAVs, scenarios.UAV{
			Name: name("uav", i), Base: d.point(500), Speed: d.between(150, 400), Fuel: d.seconds(8, 30),
			Refuel: d.seconds(0, 5), SweepWidth: d.between(80, 300),
		})
	}
}

// Decide makes dice a strategy that gives plausible orders without regard to the rules.
func (d dice) Decide(_ context.Context, obs *sim.Observation) (sim.Orders, error) {
	index := func(n int) int { return d.IntN(n+2) - 1 }
	var orders sim.Orders
	for _, track := range obs.Tracks[:min(2, len(obs.Tracks))] {
		aim := track.Predict(float64(obs.Site.Tick))
		if d.IntN(20) == 0 {
			aim.X = math.NaN()
		}
		for laser := -1; laser <= len(obs.Lasers); laser++ {
			orders.Lasers = append(orders.Lasers, sim.LaserOrder{Laser: laser, Aim: aim, Fire: d.IntN(4) > 0, Track: track.ID})
		}
		orders.Plan = append(orders.Plan, sim.Engagement{Laser: index(len(obs.Lasers)), At: aim})
		orders.Intercepts = append(orders.Intercepts, sim.InterceptOrder{
			Track: track.ID, At: track.At, Sensors: []int{index(len(obs.Sensors))},
			Interceptors: []int{index(len(obs.Interceptors)), index(len(obs.Interceptors))}[:d.IntN(3)],
		})
	}
	leg := sim.Leg{To: d.point(3000), Spacing: d.between(-50, 300), Area: index(len(obs.Areas))}
	orders.Routes = []sim.RouteOrder{{UAV: index(len(obs.UAVs)), Legs: []sim.Leg{leg}}}
	share := func() sim.Share { return sim.Share{Target: index(2), Fraction: float64(d.IntN(7)) / 6} }
	orders.Allocations = []sim.AllocationOrder{{Unit: index(len(obs.GroundUnits)), Shares: []sim.Share{share(), share()}[:d.IntN(3)]}}
	// The world must not notice any of this.
	for i := range obs.Lasers {
		obs.Lasers[i].Charge, obs.Site.Lasers[i].SlewRate = 1e9, 1e9
	}
	return orders, nil
}
