package plot_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"example.com/parry/planner/mtspmt"
	"example.com/parry/render/plot"
)

func ExampleTours() {
	folder, _ := os.MkdirTemp("", "plots")
	defer os.RemoveAll(folder)

	instance, _ := mtspmt.Generate(mtspmt.Recipe{Salesmen: 2, Targets: 6})
	result, _ := mtspmt.Solve(context.Background(), instance, mtspmt.Options{Work: 10_000})
	fmt.Println(plot.Tours(filepath.Join(folder, "tours.pdf"), instance, result))
	// Output: <nil>
}
