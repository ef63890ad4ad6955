package cli

import (
	"context"
	"fmt"
	"io"

	"example.com/parry/planner/anytime"
	"example.com/parry/planner/mtspmt"
)

func mtspmtProblem() problem {
	return solver[mtspmt.Instance, mtspmt.Result]{
		problemInfo: problemInfo{"mtspmt", "Multiple traveling salesmen with moving targets", mtspmt.Methods()},
		example:     "  parry solve mtspmt tours.json --time-limit 1s",
		read:        mtspmt.Read,
		size: func(in *mtspmt.Instance) string {
			return fmt.Sprintf("%d salesmen and %d targets", len(in.Salesmen), len(in.Targets))
		},
		solve: func(ctx context.Context, in *mtspmt.Instance, f solveFlags) (mtspmt.Result, error) {
			return mtspmt.Solve(ctx, in, mtspmt.Options{Method: f.method, Seed: f.seed, Work: f.work})
		},
		verdict: func(r mtspmt.Result) anytime.Verdict { return r.Verdict },
		print: func(w io.Writer, r mtspmt.Result) {
			fmt.Fprintf(w, "objective  %.4f\n", r.Objective)
			for salesman, tour := range r.Tours {
				fmt.Fprintf(w, "salesman %d (target@step):", salesman)
				for _, visit := range tour {
					fmt.Fprintf(w, " %d@%d", visit.Target, visit.Step)
				}
				fmt.Fprintln(w)
			}
		},
	}.problem()
}
