package swta_test

import (
	"errors"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner/swta"
)

func FuzzReadGivesAValidInstanceOrFaults(f *testing.F) {
	for _, seed := range []string{
		"Case 1\n1;1;1\n0,95\n0,9\n1\n2\n",
		`{"sensors": 1, "weapons": 1, "targets": [{"threshold": 0.8, "sensors": [{"resource": 0, "probability": 0.9, "cost": 1}], "weapons": []}]}`,
	} {
		if _, err := swta.Read("f", []byte(seed)); err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := swta.Read("f", data)
		if _, ok := errors.AsType[input.Faults](err); err != nil && !ok {
			t.Errorf("%v is no input fault", err)
		} else if err == nil && in.Validate() != nil {
			t.Errorf("accepted in spite of %v", in.Validate())
		}
	})
}
