package mtspmt_test

import (
	"context"
	"fmt"

	"example.com/parry/planner/mtspmt"
)

// The salesman waits for the first target to come close, then meets the second.
func ExampleSolve() {
	in := &mtspmt.Instance{
		Salesmen: []mtspmt.Salesman{{Speed: 10}},
		Targets: []mtspmt.Target{
			{Start: 1, Points: []mtspmt.Vec{{X: 9}, {X: 6}, {X: 3}}},
			{Start: 4, Points: []mtspmt.Vec{{X: 3, Y: 4}, {X: 3, Y: 8}}},
		},
	}
	result, err := mtspmt.Solve(context.Background(), in, mtspmt.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(result.Objective, result.Tours)
	// Output: 7 [[{0 3} {1 4}]]
}
