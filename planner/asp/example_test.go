package asp_test

import (
	"context"
	"fmt"
	"log"

	"example.com/parry/planner/asp"
)

func ExampleSolve() {
	in := &asp.Instance{SweepWidth: 1, MinProbability: 0.3, Areas: []asp.Area{{Width: 4, Height: 2}}}
	result, err := asp.Solve(context.Background(), in, asp.Options{Work: 100_000})
	if err != nil {
		log.Fatal(err)
	}
	for _, plan := range result.Front {
		fmt.Printf("distance %.2f, probability %.2f\n", plan.Distance, plan.Probability)
	}
	// Output:
	// distance 9.12, probability 0.39
	// distance 11.00, probability 0.63
}
