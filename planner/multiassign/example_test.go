package multiassign_test

import (
	"context"
	"fmt"

	"example.com/parry/planner/multiassign"
)

// Three sensors see two objects; the last also has a false plot. The weights are distances between plots.
func ExampleSolve() {
	in := &multiassign.Instance{
		Sizes: []int{2, 2, 3},
		Pairs: []multiassign.Pair{
			{First: 0, Second: 1, Weights: []float64{9, 1, 2, 8}},
			{First: 0, Second: 2, Weights: []float64{7, 6, 1, 1, 5, 9}},
			{First: 1, Second: 2, Weights: []float64{2, 6, 8, 9, 5, 1}},
		},
	}
	result, err := multiassign.Solve(context.Background(), in, multiassign.Options{Method: "greedy+sdv+3-opt"})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(result.Objective, result.Vectors)
	// Output: 8 [[0 1 2] [1 0 0]]
}
