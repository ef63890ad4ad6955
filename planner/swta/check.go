package swta

import (
	"fmt"
	"slices"
)

// checkTolerance is how far a probability may fall short of its threshold through rounding.
const checkTolerance = 1e-9

// Check returns the objective of a solution, penalties included, or the first rule that it breaks.
// It shares no code with the methods.
func Check(in *Instance, sol Solution) (objective float64, err error) {
	if err := in.Validate(); err != nil {
		return 0, err
	}
	if len(sol.Targets) != len(in.Targets) {
		return 0, fmt.Errorf("the solution has %d targets, the instance %d", len(sol.Targets), len(in.Targets))
	}
	usedSensors, usedWeapons := make([]bool, in.Sensors), make([]bool, in.Weapons)
	for t, target := range in.Targets {
		given := sol.Targets[t]
		if len(given.Sensors)+len(given.Weapons) == 0 && target.Penalty != nil {
			objective += *target.Penalty
			continue
		}
		detect, sensorCost, err := checkSet(target.Sensors, given.Sensors, usedSensors)
		if err != nil {
			return 0, fmt.Errorf("target %d: sensor %w", t, err)
		}
		destroy, weaponCost, err := checkSet(target.Weapons, given.Weapons, usedWeapons)
		if err != nil {
			return 0, fmt.Errorf("target %d: weapon %w", t, err)
		}
		if p := detect * destroy; p == 0 || p < target.Threshold-checkTolerance {
			return 0, fmt.Errorf("target %d: probability %.6g is below the threshold %v", t, p, target.Threshold)
		}
		objective += sensorCost + weaponCost
	}
	return objective, nil
}

// checkSet marks the chosen resources as used and returns their joint probability and cost.
func checkSet(allowed []Pair, chosen []int, used []bool) (probability, cost float64, err error) {
	miss := 1.0
	for _, r := range chosen {
		i := slices.IndexFunc(allowed, func(p Pair) bool { return p.Resource == r })
		if i < 0 {
			return 0, 0, fmt.Errorf("%d is not allowed", r)
		}
		if used[r] {
			return 0, 0, fmt.Errorf("%d is used twice", r)
		}
		used[r] = true
		miss *= 1 - allowed[i].Probability
		cost += allowed[i].Cost
	}
	return 1 - miss, cost, nil
}
