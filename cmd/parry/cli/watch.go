package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"example.com/parry/render"
	"example.com/parry/render/window"
)

func watchCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:     "watch [SOURCE]",
		Short:   "Watch a run in a window",
		Example: "  parry watch barrage --strategy fcfs-time --seed 7",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			name := append(args, defaultScenario)[0]
			run, err := flags.open(name)
			if err != nil {
				return err
			}
			defer run.Close()
			if err = window.Watch(cmd.Context(), run); errors.Is(err, window.ErrNoDisplay) {
				return fmt.Errorf("%w\n'parry export %s -o run.gif' needs none", err, name)
			}
			return err
		},
	}
	flags.register(cmd)
	return cmd
}

// watchOrExport is the program without a command.
func watchOrExport(cmd *cobra.Command) error {
	run, err := defaultRun().open(defaultScenario)
	if err != nil {
		return err
	}
	if err = window.Watch(cmd.Context(), run); !errors.Is(err, window.ErrNoDisplay) {
		return err
	}
	path, err := filepath.Abs(unusedName("parry-"+defaultScenario, ".gif"))
	if err != nil {
		return err
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "There is no display, so the run goes to a GIF.")
	if err := export(cmd, run, path, render.Options{}); err != nil {
		return err
	}
	return printSummary(cmd.OutOrStdout(), run.Summary())
}

// unusedName returns a file name that overwrites nothing.
func unusedName(stem, extension string) string {
	name := stem + extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
		name = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}
