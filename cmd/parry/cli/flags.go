package cli

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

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

// lookaheadFlag overrides a scenario's lookahead, if it is given.
type lookaheadFlag struct{ ticks *int }

func (f *lookaheadFlag) register(cmd *cobra.Command) {
	cmd.Flags().Var(f, "lookahead", "steps before its start at which a moving target becomes known (default 3)")
}

func (f *lookaheadFlag) Type() string { return "int" }

func (f *lookaheadFlag) String() string { return "" }

func (f *lookaheadFlag) Set(text string) error {
	ticks, err := strconv.Atoi(text)
	if err != nil || ticks < 0 {
		return errors.New("must be a whole number, 0 or more")
	}
	f.ticks = &ticks
	return nil
}
