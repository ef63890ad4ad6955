package scenarios

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/parry/internal/pattern"
)

// Seconds is a time. In a file it is a number of seconds, or has units: 30, 30s, 250ms, 1m30s, 2 min.
// The units of a sum get smaller, so "1m 30s" is one time, and "30s 40s" is refused as two.
type Seconds float64

var timePart = pattern.New(`^((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\pL+)\s*`)

// nanoseconds gives the length of each unit of time.
var nanoseconds = map[string]float64{
	"ns": 1, "us": 1e3, "µs": 1e3, "ms": 1e6,
	"s": 1e9, "sec": 1e9, "secs": 1e9, "second": 1e9, "seconds": 1e9,
	"m": 60e9, "min": 60e9, "mins": 60e9, "minute": 60e9, "minutes": 60e9,
	"h": 3600e9, "hr": 3600e9, "hour": 3600e9, "hours": 3600e9,
}

// UnmarshalText reads a time with or without units.
func (s *Seconds) UnmarshalText(text []byte) error {
	word := fold(string(text))
	value, err := strconv.ParseFloat(word, 64)
	if err != nil {
		var single bool
		if value, single = withUnits(word); !single {
			return fmt.Errorf("%.40q: two values, or one? Put a comma between the times of a list, "+
				"and write one time as 90s or 1m 30s", text)
		}
	}
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return fmt.Errorf("%.40q is not a time; write seconds as 30 or 30s", text)
	}
	*s = Seconds(value)
	return nil
}

// withUnits returns the seconds of a signed sum of numbers with units, or NaN. The sum is no single
// time if a unit is not smaller than the one before, or if a part after a space fills that one.
func withUnits(word string) (seconds float64, single bool) {
	rest, negative := strings.CutPrefix(strings.TrimPrefix(word, "+"), "-")
	total, unitBefore, spaced := 0.0, math.Inf(1), false
	for more := true; more; more = rest != "" {
		part := timePart().FindStringSubmatch(rest)
		if part == nil || nanoseconds[part[2]] == 0 {
			return math.NaN(), true
		}
		number, _ := strconv.ParseFloat(part[1], 64) // infinite if it is out of range
		unit := nanoseconds[part[2]]
		if unit >= unitBefore || spaced && number*unit >= unitBefore {
			return 0, false
		}
		total += math.Round(number * unit)
		unitBefore, spaced = unit, !strings.HasSuffix(part[0], part[2])
		rest = rest[len(part[0]):]
	}
	if negative {
		total = -total
	}
	return total / 1e9, true
}

// UnmarshalJSON reads a number, or a string as UnmarshalText does.
func (s *Seconds) UnmarshalJSON(data []byte) error {
	return s.UnmarshalText([]byte(strings.Trim(string(data), `"`)))
}

// Ticks returns the number of whole ticks that a time takes, rounded up.
func (s *Site) Ticks(t Seconds) int {
	return int(min(math.Ceil(float64(t/s.Tick)-1e-9), math.MaxInt32))
}
