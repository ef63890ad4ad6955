package rendertest

import (
	"io"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// Everything returns one frame with one entity of every kind, each wherever place says. It has
// the corner cases that a recording may hold: an empty path, a flight of no length, a bare route.
func Everything(place func() sim.Vec) *Run {
	area, reach := scenarios.Area{Name: "marsh", At: place(), Width: 500, Height: 500}, scenarios.Reach{Range: 2000}
	window := &scenarios.Window{Shots: 1, Period: 10}
	s := &scenarios.Scenario{
		Name: "everything", Duration: 2, Areas: []scenarios.Area{area},
		GroundTargets: []scenarios.GroundTarget{{Name: "red", At: place(), Strength: 10}},
		Salvos:        []scenarios.Salvo{{From: new(place())}},
		Site: scenarios.Site{
			Tick:         0.25,
			Zones:        []scenarios.Zone{{Name: "лагерь", At: place(), Radius: 300}},
			Radars:       []scenarios.Radar{{Name: "dish", At: place(), Range: 4000}},
			Lasers:       []scenarios.Laser{{Name: "Λ", At: place(), Range: 2000, SlewRate: 60, Window: window}},
			Sensors:      []scenarios.Sensor{{Name: "eye", At: place(), Reach: reach}},
			Interceptors: []scenarios.Interceptor{{Name: "rack", At: place(), Reach: reach, Stock: 2}},
			UAVs:         []scenarios.UAV{{Name: "kite", Base: place(), Fuel: 60}},
			GroundUnits:  []scenarios.GroundUnit{{Name: "blue", At: place(), Strength: 10}},
			Salesmen:     []scenarios.Salesman{{Name: "José", At: place(), Window: window}},
		},
	}
	legs := []sim.Leg{{To: place(), Spacing: place().X}}
	frame := &sim.Frame{
		Assets: sim.Assets{
			Radars:       []sim.Radar{{}},
			Lasers:       []sim.Laser{{Aim: place(), Shots: []int{0}, Beam: &sim.Beam{Track: 5, At: place()}}},
			Sensors:      []sim.Sensor{{Busy: true, Track: 5}},
			Interceptors: []sim.Interceptor{{Stock: 1}},
			UAVs:         []sim.UAV{{At: place(), Legs: legs}},
			GroundUnits:  []sim.GroundUnit{{Strength: place().X, Shares: []sim.Share{{Fraction: place().X}}}},
			Salesmen:     []sim.Salesman{{At: place()}},
			Flights:      []sim.Flight{{Track: 5, At: place()}},
		},
		Threats: []sim.Threat{{Kind: sim.Shell, At: place(), Velocity: place(), Dangerous: true}},
		Tracks: []sim.Track{
			{ID: 5, Kind: sim.Shell, At: place(), Velocity: place(), Dangerous: true, Spread: sim.Spread{Along: place().X}},
			{ID: 6, Kind: sim.MovingTarget, Path: []sim.Vec{}},
			{ID: 7, Kind: sim.MovingTarget, Path: []sim.Vec{place()}},
		},
		Plots:         []sim.Plot{{At: place()}},
		Areas:         []sim.Area{{Area: area, Swept: []sim.Strip{{}, {From: place(), To: place(), Spacing: place().X}}}},
		GroundTargets: []sim.GroundTarget{{At: s.GroundTargets[0].At, Found: true, Strength: place().X}},
		Plan:          []sim.Engagement{{Track: 5, Start: 3, At: place()}, {Salesman: true, Track: 7, Start: 1 << 60, At: place()}},
		Front:         []sim.SearchPlan{{Routes: []sim.RouteOrder{{}, {Legs: legs}}}},
		Events:        []sim.Event{{Kind: sim.Leaked, ID: 9, At: place(), Reason: sim.NoEnergy}},
	}
	return &Run{Scenario: s, Frames: []*sim.Frame{frame}, End: io.EOF}
}
