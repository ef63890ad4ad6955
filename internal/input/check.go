package input

import (
	"reflect"

	"example.com/parry/internal/geom"
)

// Check returns the faults of a Go value: numbers that are NaN or infinite, and those that break the
// positive, nonnegative or probability rule of their check tag. The tag of a list holds for its
// elements. The other tags are about a file's keys, so only Decode looks at them.
func Check[T any](value *T) Faults {
	var c checker
	c.walk(reflect.ValueOf(value), nil)
	return c.faults
}

type checker struct {
	at     trail
	faults Faults
}

func (c *checker) addf(format string, args ...any) { c.faults.Addf(c.at.String(), format, args...) }

func (c *checker) walk(v reflect.Value, rules []string) {
	switch kind := v.Kind(); {
	case c.faults.full():
	case kind == reflect.Pointer:
		c.walk(v.Elem(), rules)
	case kind == reflect.Slice, kind == reflect.Array:
		for i := range v.Len() {
			c.at.push(step{index: i})
			c.walk(v.Index(i), rules)
			c.at.pop()
		}
	case kind == reflect.Struct && v.Type() == vecType:
		if point, _ := reflect.TypeAssert[geom.Vec](v); !point.Finite() {
			c.addf("a coordinate is too large or not a number")
		}
	case kind == reflect.Struct:
		for _, f := range fieldsOf(v.Type()) {
			c.at.push(step{key: f.name})
			c.walk(v.FieldByIndex(f.index), f.rules)
			c.at.pop()
		}
	case v.CanFloat():
		c.number(v.Float(), rules)
	case v.CanInt():
		c.number(float64(v.Int()), rules)
	case v.CanUint():
		c.number(float64(v.Uint()), rules)
	}
}

func (c *checker) number(value float64, rules []string) {
	if !finite(value) {
		c.addf("must be a finite number, not %v", value)
		return
	}
	for _, rule := range rules {
		switch {
		case rule == "positive" && value <= 0:
			c.addf("must be positive, not %v", value)
		case rule == "nonnegative" && value < 0:
			c.addf("must be 0 or more, not %v", value)
		case rule == "probability" && (value < 0 || value > 1):
			c.addf("must be a probability from 0 to 1, not %v", value)
		}
	}
}
