package multiassign_test

import (
	"errors"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner/multiassign"
)

func FuzzReadGivesAValidInstanceOrFaults(f *testing.F) {
	for _, seed := range []string{
		"2,2\n1.5,2\n3,4\n",
		`{"sizes": [1, 2], "weights": [1, 2]}`,
		`{"sizes": [1, 2], "combine": "SUM", "pairs": [{"first": 0, "second": 1, "weights": [4, 1]}]}`,
	} {
		if _, err := multiassign.Read("f", []byte(seed)); err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := multiassign.Read("f", data)
		if _, ok := errors.AsType[input.Faults](err); err != nil && !ok {
			t.Errorf("%v is no input fault", err)
		} else if err == nil && in.Validate() != nil {
			t.Errorf("accepted in spite of %v", in.Validate())
		}
	})
}
