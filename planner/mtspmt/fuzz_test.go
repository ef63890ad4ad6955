package mtspmt_test

import (
	"errors"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner/mtspmt"
)

func FuzzReadGivesAValidInstanceOrFaults(f *testing.F) {
	for _, seed := range []string{
		"2\n0 1\n1 0\n0 9\n0 9\n",
		`{"metric": "Distance", "salesmen": [{"home": [0, 0], "speed": 1}], "targets": [{"start": 1, "points": [[1, 0], [2, 0]]}]}`,
	} {
		if _, err := mtspmt.Read("f", []byte(seed)); err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := mtspmt.Read("f", data)
		if _, ok := errors.AsType[input.Faults](err); err != nil && !ok {
			t.Errorf("%v is no input fault", err)
		} else if err == nil && in.Validate() != nil {
			t.Errorf("accepted in spite of %v", in.Validate())
		}
	})
}
