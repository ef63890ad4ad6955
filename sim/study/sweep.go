package study

import (
	"errors"
	"slices"
	"strings"

	"example.com/parry/internal/input"
)

// Sweep varies one parameter. Several sweeps form a grid.
type Sweep struct {
	// Name is an option of a strategy, or else the path of a scenario's field. A path such as
	// "lasers.range" covers all entries of a list; "lasers.north.range" and "lasers.0.range" pick one.
	// "noise" stands for "radars.noise", and "battery" for "lasers.battery.capacity". A strategy or
	// scenario that lacks the parameter, or a spec that sets it, stays as it is.
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// tidySweeps trims names and values, and refuses empty and repeated ones.
func tidySweeps(sweeps []Sweep) ([]Sweep, error) {
	var tidy []Sweep
	for _, sweep := range sweeps {
		name := strings.ToLower(strings.TrimSpace(sweep.Name))
		switch {
		case name == "" || len(sweep.Values) == 0:
			return nil, input.Errorf("a sweep needs a name and values, as in horizon=5s,10s")
		case slices.ContainsFunc(tidy, func(s Sweep) bool { return s.Name == name }):
			return nil, input.Errorf("sweep %s is given twice", name)
		}
		var values []string
		for _, value := range sweep.Values {
			switch value = strings.TrimSpace(value); {
			case value == "":
				return nil, input.Errorf("sweep %s: a value is empty", name)
			case slices.Contains(values, value):
				return nil, input.Errorf("sweep %s: the value %s is given twice", name, value)
			}
			values = append(values, value)
		}
		tidy = append(tidy, Sweep{name, values})
	}
	return tidy, nil
}

// gridPoints returns all combinations of the values of the sweeps that apply, the last one fastest.
// They come on top of a number of earlier variants.
func gridPoints(sweeps []Sweep, earlier int, applies func(name string) bool) ([][]Setting, error) {
	points := [][]Setting{nil}
	for _, sweep := range sweeps {
		if !applies(sweep.Name) {
			continue
		}
		if earlier+len(points)*len(sweep.Values) > maxVariants {
			return nil, input.Errorf("the sweeps give more than %d variants of the scenarios or of the strategies", maxVariants)
		}
		var longer [][]Setting
		for _, point := range points {
			for _, value := range sweep.Values {
				longer = append(longer, append(slices.Clip(point), Setting{sweep.Name, value}))
			}
		}
		points = longer
	}
	return points, nil
}

// withSettings appends settings to a name as options: "rolling" becomes "rolling:horizon=5s".
func withSettings(name string, point []Setting) string {
	for _, s := range point {
		switch {
		case !strings.Contains(name, ":"):
			name += ":"
		case !strings.HasSuffix(name, ":"):
			name += ","
		}
		name += s.Name + "=" + s.Value
	}
	return name
}

// within says where a fault of the input lies, in the place of a file and a line.
func within(where string, err error) error {
	faults, ok := errors.AsType[input.Faults](err)
	if !ok {
		faults = input.Faults{{Cause: err.Error()}}
	}
	for i := range faults {
		faults[i].File, faults[i].Line = where, 0
	}
	return faults
}
