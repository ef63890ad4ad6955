package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/asp"
)

func aspProblem() problem {
	var opt asp.Options
	return solver[asp.Instance, asp.Result]{
		problemInfo: problemInfo{"asp", "Aerial surveillance of rectangles", asp.Methods()},
		example:     "  parry solve asp areas.json --max-distance 200",
		flags: func(c *cobra.Command) {
			c.Flags().Float64Var(&opt.MaxDistance, "max-distance", 0, "give only the most probable plan within this distance (maximin)")
			c.Flags().BoolVar(&opt.Shortest, "shortest", false, "give only the shortest plan (minisum)")
		},
		read: asp.Read,
		size: func(in *asp.Instance) string { return fmt.Sprintf("%d areas", len(in.Areas)) },
		solve: func(ctx context.Context, in *asp.Instance, f solveFlags) (asp.Result, error) {
			opt.Method, opt.Seed, opt.Work = f.method, f.seed, f.work
			return asp.Solve(ctx, in, opt)
		},
		verdict: func(r asp.Result) anytime.Verdict { return r.Verdict },
		print: func(w io.Writer, r asp.Result) {
			fmt.Fprintln(w, "  distance  probability  visits (area:along:corner:strips)")
			for _, plan := range r.Front {
				fmt.Fprintf(w, "%10.3f  %11.4f ", plan.Distance, plan.Probability)
				for _, v := range plan.Visits {
					fmt.Fprintf(w, " %d:%s:%s:%d", v.Area, v.Along, v.Corner, v.Strips)
				}
				fmt.Fprintln(w)
			}
		},
	}.problem()
}
