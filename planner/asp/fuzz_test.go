package asp_test

import (
	"errors"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/planner/asp"
)

func FuzzReadGivesAValidInstanceOrFaults(f *testing.F) {
	for _, seed := range []string{
		`{"problem": "ASP", "minimize": "Distance", "base": [0, 0], "min_probability": 0.4, "sweep_width": 1,
"areas": [{"x": 1, "y": 1, "width": 4, "height": 3}]}`,
	} {
		if _, err := asp.Read("f", []byte(seed)); err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := asp.Read("f", data)
		if _, ok := errors.AsType[input.Faults](err); err != nil && !ok {
			t.Errorf("%v is no input fault", err)
		} else if err == nil && in.Validate() != nil {
			t.Errorf("accepted in spite of %v", in.Validate())
		}
	})
}
