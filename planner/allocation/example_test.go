package allocation_test

import (
	"context"
	"fmt"

	"example.com/parry/planner/allocation"
)

func ExampleSolve() {
	in := &allocation.Instance{
		Red: []allocation.Red{{Goal: 1.2}, {Goal: 0.6}},
		Blue: []allocation.Blue{{
			Cost: 600, Division: 27, DivisionLoss: [2]float64{0.1, 0.12},
			Options: []allocation.Attack{{Red: 0, Attrition: 2.2}, {Red: 1, Attrition: 2.1}},
		}},
	}
	result, err := allocation.Solve(context.Background(), in, allocation.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%s %g %.2f\n", result.Status, result.Objective, result.Fractions)
	// Output: optimal 600 [[0.67 0.33]]
}
