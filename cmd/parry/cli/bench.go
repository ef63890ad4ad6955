package cli

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/parry/cmd/parry/internal/bench"
)

func benchCommand() *cobra.Command {
	var config bench.Config
	var asJSON bool
	var help strings.Builder
	help.WriteString("Measure the figures of docs/benchmarks.md. Without a suite, all run as a smoke test.\n" +
		"A name such as mtspmt stands for all suites that begin with it.\n\nSuites:")
	for _, s := range bench.Suites() {
		fmt.Fprintf(&help, "\n  %-20s %s", s.Name, s.Summary)
	}
	cmd := &cobra.Command{
		Use:     "bench [SUITE...]",
		Short:   "Measure speed and quality",
		Long:    help.String(),
		Example: "  parry bench\n  parry bench mtspmt-set --data instances",
		RunE: func(cmd *cobra.Command, args []string) error {
			suites, err := chooseSuites(args)
			if err != nil {
				return err
			}
			if len(args) == 0 {
				config.Quick = true
				fmt.Fprintln(cmd.ErrOrStderr(), "This is a smoke test at small sizes. For the real figures, name a suite: see 'parry bench --help'.")
			}
			var all struct {
				Tables []bench.Table `json:"tables"`
			}
			for _, suite := range suites {
				config.Progress = func(what string) { fmt.Fprintf(cmd.ErrOrStderr(), "%s: %s\n", suite.Name, what) }
				table, err := suite.Run(cmd.Context(), config)
				if err != nil {
					return fmt.Errorf("%s: %w", suite.Name, err)
				}
				table.Suite = suite.Name
				if all.Tables = append(all.Tables, table); !asJSON {
					if err := printTable(cmd.OutOrStdout(), suite, table); err != nil {
						return err
					}
				}
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), all)
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&config.Data, "data", "", "folder with a subfolder of instances for each set (default: generate them)")
	cmd.Flags().BoolVar(&config.Quick, "quick", false, "shrink sizes and limits to a smoke test")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}

func chooseSuites(names []string) ([]bench.Suite, error) {
	if len(names) == 0 {
		return bench.Suites(), nil
	}
	var suites []bench.Suite
	for _, name := range names {
		found, err := bench.Find(name)
		if err != nil {
			return nil, err
		}
		suites = append(suites, found...)
	}
	return suites, nil
}

func printTable(out io.Writer, suite bench.Suite, table bench.Table) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "%s: %s\n%s\n", suite.Name, suite.Summary, strings.Join(table.Columns, "\t"))
	for _, row := range table.Rows {
		fmt.Fprintln(w, strings.Join(row, "\t"))
	}
	for _, finding := range table.Findings {
		fmt.Fprintln(w, finding)
	}
	fmt.Fprintln(w)
	return w.Flush()
}
