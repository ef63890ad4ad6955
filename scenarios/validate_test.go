package scenarios

import "testing"

func TestEachRuleNamesItsLineAndField(t *testing.T) {
	for text, want := range map[string]string{
		"duration: 1e6":                                                 "duration: 1e+06s is more than",
		"sighting: {min: 11}":                                           "sighting: min (11s) is above max (10s)",
		"zones: [{at: [1e9, 0]}]":                                       "zones[0].at: a coordinate is too large",
		"uavs: [{base: [0, 0], speed: 1e-9}]":                           "uavs[0].speed: 1e-09 is too small",
		"lasers: [{at: [0, 0], elevation: 91}]":                         "lasers[0].elevation: must be from 0 to 90",
		"lasers: [{at: [0, 0], battery: {capacity: 1}}]":                "lasers[0].battery.capacity: 1 is less than the 2.5",
		"zones: [{name: a, at: [0, 0]}, {name: A, at: [0, 0]}]":         `zones[1].name: "A" is already the name of zones[0]`,
		"salvos: [{aim: [0, 0]}]":                                       "salvos[0]: needs exactly one of from and source",
		"salvos: [{aim: [0, 0], source: x}]":                            `salvos[0].source: unknown ground target "x"`,
		"salvos: [{aim: [0, 0], from: [1, 1], waves: 1e9, count: 1e9}]": "salvos[0].count: ",
		"hostile_uavs: [{route: [[0, 0]]}]":                             "hostile_uavs[0].route: needs at least 2",
		"salvos: [{aim: [0, 0], from: [1, 1], count: 2e5, gap: 0}]":     "salvos[0].count: brings the threats aloft at 0s above",
		"radars: [&r {at: [0, 0], false_plots: 500}, *r, *r, *r, *r]":   "radars[4].false_plots: brings the false plots",
		"events: [{time: 1}]":                                           "events[0]: needs exactly one",
		"events: [{time: 1, restore: x}]":                               `events[0].restore: unknown asset "x"`,
	} {
		_, err := Parse("f", []byte("version: 1\n"+text))
		wantError(t, err, "f:2: "+want)
	}
}

func TestManyThreatsAreValidIfFewAreAloftAtOnce(t *testing.T) {
	if _, err := Parse("f", []byte("version: 1\nduration: 1h\nsalvos: [{aim: [0, 0], from: [1, 1], count: 2000, waves: 10, gap: 0}]")); err != nil {
		t.Error(err)
	}
}

func TestAValueThatCannotBeReadCausesNoFurtherFaults(t *testing.T) {
	const want = `f:2: sighting.max: "soon" is not a time; write seconds as 30 or 30s`
	if _, err := Parse("f", []byte("version: 1\nsighting: {max: soon}")); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestValidateAppliesTheTagsToGoValues(t *testing.T) {
	err := (&Scenario{}).Validate()
	wantError(t, err, "tick: must be positive")
	wantError(t, err, "version: must be 1")
}
