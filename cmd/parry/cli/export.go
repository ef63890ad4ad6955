package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/parry/internal/input"
	"example.com/parry/render"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func exportCommand() *cobra.Command {
	var flags runFlags
	var path, size string
	var at scenarios.Seconds
	cmd := &cobra.Command{
		Use:     "export SOURCE -o FILE",
		Short:   "Write a picture or an animation of a run; needs no display",
		Example: "  parry export outpost -o outpost.png --at 45s --size 1600x900\n  parry export swarm -o swarm.gif",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			var opt render.Options
			if opt.Width, opt.Height, err = parseSize(size); err != nil {
				return err
			}
			if cmd.Flags().Changed("at") {
				opt.At = &at
			}
			run, err := flags.open(args[0])
			if err != nil {
				return err
			}
			defer run.Close()
			return export(cmd, run, path, opt)
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVarP(&path, "output", "o", "", "file to write; its extension sets the format")
	cmd.Flags().StringVar(&size, "size", "1280x720", "width and height in pixels")
	cmd.Flags().Var(secondsFlag{&at}, "at", "moment of a picture (default: the busiest), or start of an animation")
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	return cmd
}

func export(cmd *cobra.Command, source sim.Source, path string, opt render.Options) error {
	bar := newProgress(cmd.ErrOrStderr(), "drawing")
	opt.Progress = bar.set
	err := render.Export(cmd.Context(), source, path, opt)
	bar.clear()
	if err == nil {
		_, err = fmt.Fprintln(cmd.OutOrStdout(), "Wrote", path)
	}
	return err
}

func parseSize(size string) (width, height int, err error) {
	w, h, _ := strings.Cut(strings.ToLower(size), "x")
	width, _ = strconv.Atoi(w)
	height, _ = strconv.Atoi(h)
	if width <= 0 || height <= 0 {
		return 0, 0, input.Errorf("--size %q is not a width and a height, such as 1600x900", size)
	}
	return width, height, nil
}
