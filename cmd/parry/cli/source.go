package cli

import (
	"github.com/spf13/cobra"

	"example.com/parry/cmd/parry/internal/source"
	"example.com/parry/planner"
	"example.com/parry/sim"
)

const defaultScenario = "outpost"

// runFlags choose one run of a scenario.
type runFlags struct {
	strategy  string
	seed      uint64
	lookahead lookaheadFlag
}

func defaultRun() runFlags { return runFlags{strategy: "rolling", seed: 1} }

func (f *runFlags) register(cmd *cobra.Command) {
	*f = defaultRun()
	cmd.Flags().StringVar(&f.strategy, "strategy", f.strategy, "strategy, with any options (see 'parry list')")
	cmd.Flags().Uint64Var(&f.seed, "seed", f.seed, "seed of the raid and of all luck")
	f.lookahead.register(cmd)
}

func (f runFlags) open(name string) (*sim.Run, error) {
	scenario, err := source.Load(name, f.lookahead.ticks)
	if err != nil {
		return nil, err
	}
	strategy, err := planner.New(f.strategy)
	if err != nil {
		return nil, err
	}
	return sim.NewRun(scenario, strategy, f.strategy, f.seed)
}
