package cli

import (
	"io"

	"github.com/spf13/cobra"

	"example.com/parry/internal/atomicfile"
	"example.com/parry/scenarios"
)

func generateCommand() *cobra.Command {
	cmd := group("generate KIND", "Print a scenario to edit, or a random instance", "kind", generateScenario())
	cmd.PersistentFlags().StringP("output", "o", "", "write to this file instead of standard output")
	return cmd
}

func generateScenario() *cobra.Command {
	return &cobra.Command{
		Use:       "scenario [NAME]",
		Short:     "Print a built-in scenario as commented YAML",
		Example:   "  parry generate scenario barrage -o mine.yaml",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: scenarios.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			text, err := scenarios.Text(append(args, defaultScenario)[0])
			if err != nil {
				return err
			}
			return emit(cmd, func(w io.Writer) error {
				_, err := w.Write(text)
				return err
			})
		},
	}
}

// emit writes what was generated to the --output file, or else to standard output.
func emit(cmd *cobra.Command, write func(io.Writer) error) error {
	if path := cmd.Flag("output").Value.String(); path != "" {
		return atomicfile.Write(path, write)
	}
	return write(cmd.OutOrStdout())
}
