package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/parry/internal/input"
	"example.com/parry/planner/anytime"
	"example.com/parry/planner/swta"
)

func swtaProblem() problem {
	var threshold float64
	var cmd *cobra.Command
	return solver[swta.Instance, swta.Result]{
		problemInfo: problemInfo{"swta", "Sensor-weapon-target assignment", swta.Methods()},
		table:       "an S-WTA case",
		example:     "  parry solve swta case.txt --threshold 0.9",
		flags: func(c *cobra.Command) {
			cmd = c
			c.Flags().Float64Var(&threshold, "threshold", 0.85, "probability required for every target; a JSON file has its own")
		},
		read: func(name string, data []byte) (*swta.Instance, error) {
			if !(threshold >= 0 && threshold <= 1) {
				return nil, input.Errorf("--threshold %g is not a probability between 0 and 1", threshold)
			}
			in, err := swta.Read(name, data)
			if err == nil && cmd.Flags().Changed("threshold") {
				in.SetThreshold(threshold)
			}
			return in, err
		},
		size: func(in *swta.Instance) string {
			return fmt.Sprintf("%d sensors, %d weapons and %d targets", in.Sensors, in.Weapons, len(in.Targets))
		},
		solve: func(ctx context.Context, in *swta.Instance, f solveFlags) (swta.Result, error) {
			return swta.Solve(ctx, in, swta.Options{Method: f.method, Seed: f.seed, Work: f.work})
		},
		verdict: func(r swta.Result) anytime.Verdict { return r.Verdict },
		print: func(w io.Writer, r swta.Result) {
			fmt.Fprintf(w, "objective  %.4f\n", r.Objective)
			for target, a := range r.Targets {
				fmt.Fprintf(w, "target %d: sensors %v, weapons %v\n", target, a.Sensors, a.Weapons)
			}
		},
	}.problem()
}
