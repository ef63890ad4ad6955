package cli

import (
	"errors"
	"fmt"

	"example.com/parry/scenarios"
)

// secondsFlag is a time on the command line, spelled as in a scenario: 30, 30s or 250ms.
type secondsFlag struct{ *scenarios.Seconds }

func (f secondsFlag) Type() string { return "time" }

func (f secondsFlag) String() string {
	if f.Seconds == nil || *f.Seconds == 0 {
		return "0"
	}
	return fmt.Sprintf("%gs", *f.Seconds)
}

func (f secondsFlag) Set(text string) error {
	if err := f.UnmarshalText([]byte(text)); err != nil {
		return err
	}
	if *f.Seconds < 0 || *f.Seconds > 1e9 {
		return errors.New("a time lies between 0 and 1e9 seconds")
	}
	return nil
}
