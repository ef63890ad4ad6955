package report_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"example.com/parry/planner"
	"example.com/parry/render/report"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

func ExampleRun() {
	scenario, err := scenarios.Parse("quiet.yaml", []byte("{version: 1, name: quiet, duration: 1s}"))
	if err != nil {
		log.Fatal(err)
	}
	strategy, err := planner.New("rolling")
	if err != nil {
		log.Fatal(err)
	}
	run, err := sim.NewRun(scenario, strategy, "rolling", 1)
	if err != nil {
		log.Fatal(err)
	}
	folder, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	err = report.Run(context.Background(), run, filepath.Join(folder, "quiet.html"), report.Options{})
	fmt.Println(run.Summary().Duration, err)
	// Output: 1 <nil>
}
