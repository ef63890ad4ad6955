package allocation_test

import (
	"errors"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner/allocation"
)

func FuzzReadGivesAValidInstanceOrFaults(f *testing.F) {
	for _, seed := range []string{
		`{"red": [{"goal": 1}], "blue": [{"cost": 2, "division": 10, "options": [{"red": 0, "attrition": 3}]}]}`,
	} {
		if _, err := allocation.Read("f", []byte(seed)); err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := allocation.Read("f", data)
		if _, ok := errors.AsType[input.Faults](err); err != nil && !ok {
			t.Errorf("%v is no input fault", err)
		} else if err == nil && in.Validate() != nil {
			t.Errorf("accepted in spite of %v", in.Validate())
		}
	})
}
