package scene

import (
	"math"

	"example.com/parry/internal/geom"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// view maps the ground plane, north up, to a box of the picture.
type view struct {
	box    Box
	middle sim.Vec
	// zoom is in pixels a metre.
	zoom float64
}

// fitView returns the closest view that shows the places of a scenario, margin pixels
// clear of the edges.
func fitView(scenario *scenarios.Scenario, box Box, margin float64) view {
	leastSpan := 1000.0
	if len(scenario.MovingTargets) > 0 {
		leastSpan = 1 // Their instances come in any unit of length.
	}
	var low, high sim.Vec
	for i, at := range places(scenario) {
		if i == 0 {
			low, high = at, at
		}
		low = sim.Vec{X: min(low.X, at.X), Y: min(low.Y, at.Y)}
		high = sim.Vec{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	room, span := box.inset(margin), high.Sub(low)
	zoom := min(room.width()/max(span.X, leastSpan), room.height()/max(span.Y, leastSpan))
	return view{box: box, middle: low.Lerp(high, 0.5), zoom: clamp(zoom, 1e-100, 1e100)}
}

// The last share of a shell's flight, and of a hostile UAV's route, that is in view. Little happens before it.
const approachShown, routeShown = 0.5, 0.75

// places returns where a scenario's action is.
func places(s *scenarios.Scenario) []sim.Vec {
	var all []sim.Vec
	disc := func(at sim.Vec, radius float64) {
		corner := sim.Vec{X: radius, Y: radius}
		all = append(all, at.Sub(corner), at.Add(corner))
	}
	for _, zone := range s.Zones {
		disc(zone.At, zone.Radius)
	}
	for _, radar := range s.Radars {
		all = append(all, radar.At)
	}
	for _, laser := range s.Lasers {
		all = append(all, laser.At)
	}
	for _, salesman := range s.Salesmen {
		all = append(all, salesman.At)
	}
	for _, target := range s.MovingTargets {
		all = append(all, target.Points...)
	}
	for _, sensor := range s.Sensors {
		all = append(all, sensor.At)
	}
	for _, launcher := range s.Interceptors {
		all = append(all, launcher.At)
	}
	for _, uav := range s.UAVs {
		all = append(all, uav.Base)
	}
	for _, area := range allAreas(s) {
		all = append(all, areaCorners(area)...)
	}
	for _, unit := range s.GroundUnits {
		all = append(all, unit.At)
	}
	for _, unit := range s.GroundTargets {
		all = append(append(all, unit.At), unit.Route...)
	}
	for _, salvo := range s.Salvos {
		disc(salvo.Aim, 2*salvo.Scatter)
		if salvo.From != nil {
			all = append(all, salvo.Aim.Lerp(*salvo.From, approachShown))
		}
	}
	for _, raid := range s.HostileUAVs {
		for _, waypoint := range raid.Route {
			all = append(all, raid.Route[len(raid.Route)-1].Lerp(waypoint, routeShown))
		}
	}
	return all
}

func allAreas(s *scenarios.Scenario) []scenarios.Area {
	areas := append([]scenarios.Area(nil), s.Areas...)
	for _, event := range s.Events {
		if event.Area != nil {
			areas = append(areas, *event.Area)
		}
	}
	return areas
}

// areaCorners returns the corners of an area as it lies, anticlockwise from At.
func areaCorners(area scenarios.Area) []sim.Vec {
	corners := []sim.Vec{{}, {X: area.Width}, {X: area.Width, Y: area.Height}, {Y: area.Height}}
	for i, corner := range corners {
		corners[i] = area.At.Add(geom.Rotate(corner, area.Angle))
	}
	return corners
}

// farthest bounds pixel offsets and radii, so that sums of them stay finite and exact enough.
const farthest = 1e6

// point returns the pixel above or below a position. It is finite even if the position is not.
func (v view) point(at sim.Vec) Point {
	offset := at.Sub(v.middle).Scale(v.zoom)
	return v.box.center().Add(Point{clamp(offset.X, -farthest, farthest), clamp(-offset.Y, -farthest, farthest)})
}

func (v view) points(path []sim.Vec) []Point {
	points := make([]Point, len(path))
	for i, at := range path {
		points[i] = v.point(at)
	}
	return points
}

// roundLength returns the least of 1, 2 or 5 times a power of ten metres that spans the pixels.
func (v view) roundLength(pixels float64) float64 {
	least := pixels / v.zoom
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= least {
			return digit * power
		}
	}
	return 10 * power
}

// heading returns a direction of the world as one of the picture.
func heading(direction sim.Vec) Point { return Point{direction.X, -direction.Y}.Unit() }
