package scene

import (
	"iter"

	"example.com/parry/sim"
)

// Entity is one thing on the map, the same from frame to frame. The zero value is nothing.
type Entity struct {
	kind entityKind
	// id is an ID of the run, or an index in the scenario.
	id int
	// launch is the tick at which an interceptor left its launcher.
	launch int
	// name is set for an own asset.
	name string
	// at and reason describe a leak.
	at     sim.Vec
	reason string
}

type entityKind int

const (
	threatKind entityKind = iota + 1
	trackKind
	leakKind
	flightKind
	laserKind
	launcherKind
	sensorKind
	radarKind
	aircraftKind
	unitKind
	salesmanKind
	groundTargetKind
	zoneKind
	areaKind
)

// Asset returns the name of an own asset, as a scenario's events use it.
func (e Entity) Asset() (name string, ok bool) {
	return e.name, laserKind <= e.kind && e.kind <= salesmanKind
}

// Leak returns the entity of a Leaked event.
func Leak(event sim.Event) Entity {
	return Entity{kind: leakKind, id: event.ID, at: event.At, reason: event.Reason}
}

func flightEntity(f sim.Flight) Entity {
	return Entity{kind: flightKind, id: f.Interceptor, launch: f.Launch}
}

// Pick returns the nearest symbol within a few pixels of a point, or else the zone or the search
// area under it. What a hidden layer holds cannot be picked.
func (s *Stage) Pick(m Moment, p Point) Entity {
	var picked Entity
	if s.chart.empty() || !s.chart.contains(around(p, 0)) {
		return picked
	}
	c, nearest := &canvas{Stage: s, moment: m, frame: m.blended()}, 14*s.unit
	for entity, at := range c.entities() {
		if distance := s.view.point(at).Sub(p).Len(); distance < nearest {
			picked, nearest = entity, distance
		}
	}
	if picked != (Entity{}) {
		return picked
	}
	for i, zone := range s.header.Scenario.Zones {
		if s.World(p).Dist(zone.At.Flat()) <= zone.Radius {
			return Entity{kind: zoneKind, id: i}
		}
	}
	for i, area := range c.frame.Areas {
		if s.shows(searchLayer) && areaHolds(area.Area, s.World(p)) {
			return Entity{kind: areaKind, id: i}
		}
	}
	return picked
}

// entities yields the map's symbols with their places.
func (c *canvas) entities() iter.Seq2[Entity, sim.Vec] {
	return func(yield func(Entity, sim.Vec) bool) {
		site, f, more := c.header.Scenario, c.frame, true
		offer := func(shown bool, e Entity, at sim.Vec) { more = more && (!shown || yield(e, at)) }
		for i, s := range site.Lasers {
			offer(true, Entity{kind: laserKind, id: i, name: s.Name}, s.At)
		}
		for i, s := range site.Interceptors {
			offer(true, Entity{kind: launcherKind, id: i, name: s.Name}, s.At)
		}
		for i, s := range site.Sensors {
			offer(true, Entity{kind: sensorKind, id: i, name: s.Name}, s.At)
		}
		for i, s := range site.Radars {
			offer(true, Entity{kind: radarKind, id: i, name: s.Name}, s.At)
		}
		for i, s := range site.GroundUnits {
			offer(true, Entity{kind: unitKind, id: i, name: s.Name}, s.At)
		}
		for i, uav := range f.UAVs {
			offer(c.shows(searchLayer), Entity{kind: aircraftKind, id: i, name: site.UAVs[i].Name}, uav.At)
		}
		for i, man := range f.Salesmen {
			offer(true, Entity{kind: salesmanKind, id: i, name: site.Salesmen[i].Name}, man.At)
		}
		for i, target := range f.GroundTargets {
			offer(c.shows(groundLayer) && (target.Found || c.shows(truthLayer)), Entity{kind: groundTargetKind, id: i}, target.At)
		}
		for _, threat := range f.Threats {
			offer(c.shows(truthLayer), Entity{kind: threatKind, id: threat.ID}, threat.At)
		}
		followed := followedThreats(f)
		for _, track := range f.Tracks {
			// A track on a threat that is drawn gives way to it.
			alone := !c.shows(truthLayer) || c.tracked() && followed[track.ID] == nil && track.Kind != sim.MovingTarget
			offer(c.shows(tracksLayer) && alone, Entity{kind: trackKind, id: track.ID}, track.At)
		}
		for _, flight := range f.Flights {
			offer(true, flightEntity(flight), flight.At)
		}
		for _, mark := range c.recentLeaks() {
			offer(true, Leak(mark.Event), mark.At)
		}
	}
}
