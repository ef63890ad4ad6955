package scenarios

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// Seconds is a time. In a file it is a number of seconds, or has units: 30, 30s, 250ms, 1m30s.
type Seconds float64

// UnmarshalText reads a time with or without units.
func (s *Seconds) UnmarshalText(text []byte) error {
	word := strings.ToLower(strings.ReplaceAll(string(text), " ", ""))
	value, err := strconv.ParseFloat(word, 64)
	if err != nil {
		var d time.Duration
		d, err = time.ParseDuration(word)
		value = d.Seconds()
	}
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return fmt.Errorf("%q is not a time; write seconds as 30 or 30s", text)
	}
	*s = Seconds(value)
	return nil
}

// UnmarshalJSON reads a number, or a string as UnmarshalText does.
func (s *Seconds) UnmarshalJSON(data []byte) error {
	return s.UnmarshalText([]byte(strings.Trim(string(data), `"`)))
}

// Ticks returns the number of whole ticks that a time takes, rounded up.
func (s *Site) Ticks(t Seconds) int {
	return int(min(math.Ceil(float64(t/s.Tick)-1e-9), math.MaxInt32))
}
