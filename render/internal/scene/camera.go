package scene

import "example.com/parry/sim"

// A camera's zoom is kept within these multiples of the fitted one.
const leastZoom, mostZoom = 1.0 / 8, 256

// Camera says what the map shows. The zero value fits the scenario.
type Camera struct {
	// Center is the place in the middle of the map.
	Center sim.Vec
	// Zoom is a multiple of the scale that fits the scenario. If it is zero, Center is ignored.
	Zoom float64
}

// Map returns the part of the picture that the map fills. It is empty in a view without a map.
func (s *Stage) Map() Box { return s.view.box }

// World returns the place on the ground that is drawn at a point.
func (s *Stage) World(p Point) sim.Vec {
	offset := p.Sub(s.view.box.center()).Scale(1 / s.view.zoom)
	return s.view.middle.Add(sim.Vec{X: offset.X, Y: -offset.Y})
}

// Panned returns the camera after the map is dragged by some pixels.
func (s *Stage) Panned(by Point) Camera {
	return Camera{Center: s.World(s.view.box.center().Sub(by)), Zoom: s.magnified}
}

// Zoomed returns the camera after the map is enlarged by a factor about a point, which stays put.
func (s *Stage) Zoomed(at Point, factor float64) Camera {
	zoom := clamp(s.magnified*factor, leastZoom, mostZoom)
	return Camera{Center: s.World(at).Lerp(s.view.middle, s.magnified/zoom), Zoom: zoom}
}

// aim sets the map's view.
func (s *Stage) aim(camera Camera, box Box) {
	s.view, s.magnified = fitView(s.header.Scenario, box, 26*s.unit), 1
	if camera.Zoom > 0 && camera.Center.Finite() {
		s.magnified = clamp(camera.Zoom, leastZoom, mostZoom)
		s.view.middle, s.view.zoom = camera.Center.Flat(), s.view.zoom*s.magnified
	}
}
