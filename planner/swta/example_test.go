package swta_test

import (
	"context"
	"encoding/json"
	"fmt"

	"example.com/parry/planner/swta"
)

// Two optional targets compete for one weapon, and the one with the higher penalty gets it.
func ExampleSolve() {
	sensors := []swta.Pair{{Resource: 0, Probability: 0.8, Cost: 1}, {Resource: 1, Probability: 0.8, Cost: 2}}
	weapons := []swta.Pair{{Resource: 0, Probability: 0.9, Cost: 10}}
	in := &swta.Instance{Sensors: 2, Weapons: 1, Targets: []swta.Target{
		{Threshold: 0.85, Sensors: sensors, Weapons: weapons, Penalty: new(20.0)},
		{Threshold: 0.85, Sensors: sensors, Weapons: weapons, Penalty: new(50.0)},
	}}
	result, err := swta.Solve(context.Background(), in, swta.Options{Work: 10_000})
	if err != nil {
		fmt.Println(err)
		return
	}
	targets, _ := json.Marshal(result.Targets)
	fmt.Println(result.Objective, string(targets))
	// Output: 33 [{"sensors":[],"weapons":[]},{"sensors":[0,1],"weapons":[0]}]
}
