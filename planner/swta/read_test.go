package swta

import (
	"reflect"
	"strings"
	"testing"
)

func TestBothFormatsGiveTheSameInstance(t *testing.T) {
	want := &Instance{1, 1, []Target{{Threshold: 0.85, Sensors: []Pair{{0, 0.9, 3}}, Weapons: []Pair{{0, 1, 4}}}}}
	for _, text := range []string{
		"1 1 1\n0.9\n1\n3\n4\n",
		`{"problem": "swta", "sensors": 1, "weapons": 1, "targets": [{
		  "sensors": [{"resource": 0, "probability": 0.9, "cost": 3}],
		  "weapons": [{"resource": 0, "probability": 1, "cost": 4}]}]}`,
	} {
		if got, err := Read("in", []byte(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, %v", text, got, err)
		}
	}
}

func TestBadFilesNameTheirFault(t *testing.T) {
	for text, want := range map[string]string{
		"1 1 1\n0.9\n1.5\n3\n4":                          "in:3: destruction probability",
		"1 1 1\n0.9\n1\n-3\n4":                           "in:4: sensor cost",
		"9000 9000 9000\n0.9":                            "but 1 follow",
		`{"problem": "asp", "sensors": 1, "weapons": 1}`: `not "swta"`,
		`{"problem": "swta", "sensors": 1, "weapons": 1, "targets": [{"sensors": [{"resource": 1, "probability": 1}]}]}`: "targets[0].sensors[0].resource",
	} {
		if _, err := Read("in", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
