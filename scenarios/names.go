package scenarios

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/parry/internal/input"
)

// entity is something that a scenario names.
type entity struct {
	kind, path string
	name       *string
}

// reference is a field that names an entity.
type reference struct {
	path string
	name *string
}

// namespace holds entities whose names must differ, and the references to them.
type namespace struct {
	noun       string
	entities   []entity
	references []reference
}

func fold(name string) string { return strings.ToLower(strings.TrimSpace(name)) }

func entities[T any](kind, key string, items []T, name func(*T) *string) []entity {
	list := make([]entity, len(items))
	for i := range items {
		list[i] = entity{kind, fmt.Sprintf("%s[%d].name", key, i), name(&items[i])}
	}
	return list
}

// namespaces returns one namespace for all assets, and one for each other kind of entity.
func (s *Scenario) namespaces() []namespace {
	assets := namespace{noun: "asset", entities: slices.Concat(
		entities("radar", "radars", s.Radars, func(e *Radar) *string { return &e.Name }),
		entities("laser", "lasers", s.Lasers, func(e *Laser) *string { return &e.Name }),
		entities("sensor", "sensors", s.Sensors, func(e *Sensor) *string { return &e.Name }),
		entities("interceptor", "interceptors", s.Interceptors, func(e *Interceptor) *string { return &e.Name }),
		entities("uav", "uavs", s.UAVs, func(e *UAV) *string { return &e.Name }),
		entities("unit", "ground_units", s.GroundUnits, func(e *GroundUnit) *string { return &e.Name }),
		entities("salesman", "salesmen", s.Salesmen, func(e *Salesman) *string { return &e.Name }),
	)}
	areas := namespace{entities: entities("area", "areas", s.Areas, func(e *Area) *string { return &e.Name })}
	for i := range s.Events {
		event, path := &s.Events[i], fmt.Sprintf("events[%d].", i)
		assets.references = append(assets.references,
			reference{path + "disable", &event.Disable}, reference{path + "restore", &event.Restore})
		if event.Area != nil {
			areas.entities = append(areas.entities, entity{"area", path + "area.name", &event.Area.Name})
		}
	}
	ground := namespace{noun: "ground target",
		entities: entities("ground", "ground_targets", s.GroundTargets, func(e *GroundTarget) *string { return &e.Name })}
	for i := range s.Salvos {
		ground.references = append(ground.references, reference{fmt.Sprintf("salvos[%d].source", i), &s.Salvos[i].Source})
	}
	return []namespace{assets, areas, ground,
		{entities: entities("zone", "zones", s.Zones, func(e *Zone) *string { return &e.Name })},
		{entities: entities("salvo", "salvos", s.Salvos, func(e *Salvo) *string { return &e.Name })},
		{entities: entities("raid", "hostile_uavs", s.HostileUAVs, func(e *HostileUAVs) *string { return &e.Name })},
	}
}

// completeNames names each unnamed entity after its kind and position, or the next free number,
// and respells references.
func (s *Scenario) completeNames() {
	for _, space := range s.namespaces() {
		declared := map[string]string{}
		for _, e := range space.entities {
			declared[fold(*e.name)] = *e.name
		}
		position := map[string]int{}
		for _, e := range space.entities {
			position[e.kind]++
			for ; *e.name == ""; position[e.kind]++ {
				if name := fmt.Sprintf("%s-%d", e.kind, position[e.kind]); declared[name] == "" {
					*e.name, declared[name] = name, name
					break
				}
			}
		}
		for _, r := range space.references {
			if name, ok := declared[fold(*r.name)]; ok {
				*r.name = name
			}
		}
	}
}

// check refuses repeated names and dangling references. An entity may have no name.
func (space namespace) check(faults *input.Faults) {
	const maxSuggestions = 25 // each costs a pass over the names
	first := map[string]entity{}
	var names []string
	for _, e := range space.entities {
		checkName(faults, e.path, *e.name)
		if earlier, taken := first[fold(*e.name)]; taken {
			faults.Addf(e.path, "%q is already the name of %s", *e.name, strings.TrimSuffix(earlier.path, ".name"))
		} else if *e.name != "" {
			first[fold(*e.name)] = e
			names = append(names, *e.name)
		}
	}
	for _, r := range space.references {
		e, ok := first[fold(*r.name)]
		if *r.name != "" && (!ok || *e.name != *r.name) && len(*faults) <= maxSuggestions {
			faults.Addf(r.path, "%v", input.Unknown(space.noun, *r.name, names))
		}
	}
}

func checkName(faults *input.Faults, path, name string) {
	if len(name) > maxNameSize || strings.ContainsFunc(name, unicode.IsControl) {
		faults.Addf(path, "must be one line of at most %d bytes, without tabs or control codes", maxNameSize)
	}
}
