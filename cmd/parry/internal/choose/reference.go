package choose

import (
	"bytes"
	"encoding/json"
	"math"

	"example.com/parry/internal/input"
	"example.com/parry/planner/asp"
)

// ReadReference parses a reference front: rows of cost and probability under an optional header, or
// an answer of `parry solve asp --json`, whose plans' costs are taken by the given function.
func ReadReference(name string, data []byte, cost func(asp.Plan) float64) ([]asp.Plan, error) {
	var plans []asp.Plan
	data, err := input.PlainText(name, data)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) {
		var answer asp.Solution
		if err := json.Unmarshal(data, &answer); err != nil {
			return nil, input.Faults{{File: name, Cause: "not an answer of 'parry solve asp --json': " + err.Error()}}
		}
		for _, plan := range answer.Front {
			plans = append(plans, asp.Plan{Distance: cost(plan), Probability: plan.Probability})
			if !plausible(plans[len(plans)-1]) {
				return nil, input.Faults{{File: name, Field: "front", Cause: implausible}}
			}
		}
	} else if plans, err = readRows(name, data); err != nil {
		return nil, err
	}
	if len(plans) == 0 {
		return nil, input.Faults{{File: name, Cause: "holds no front; give rows of distance,probability or a --json answer"}}
	}
	return plans, nil
}

const implausible = "a plan needs a positive distance (or duration, if that is minimized) and a probability from 0 to 1"

func plausible(plan asp.Plan) bool {
	return plan.Distance > 0 && plan.Distance < 1e100 && plan.Probability >= 0 && plan.Probability <= 1
}

func readRows(name string, data []byte) (plans []asp.Plan, err error) {
	if header, _, _ := bytes.Cut(data, []byte("\n")); bytes.Contains(bytes.ToLower(header), []byte("probability")) {
		data = data[len(header):]
	}
	numbers, err := input.NewNumbers(name, data)
	if err != nil {
		return nil, err
	}
	for numbers.Len() > 0 {
		var plan asp.Plan
		if plan.Distance, err = numbers.Float("distance"); err != nil {
			return nil, err
		}
		if plan.Probability, err = numbers.Float("probability"); err != nil {
			return nil, err
		}
		if !plausible(plan) {
			return nil, numbers.Faultf("", implausible)
		}
		plans = append(plans, plan)
	}
	return plans, nil
}

// Indicators say how near a front is to a reference front.
type Indicators struct {
	// Hypervolume is measured up to the reference's nadir.
	Hypervolume      float64 `json:"hypervolume"`
	HypervolumeRatio float64 `json:"hypervolume_ratio"`
	// GenerationalDistance is in percent, and nil if the fronts share no probability.
	GenerationalDistance *float64 `json:"generational_distance"`
}

// Against measures the front against a reference of at least one plan.
func (f Front) Against(reference []asp.Plan) *Indicators {
	cost, probability := asp.Nadir(reference)
	measured := &Indicators{Hypervolume: asp.Hypervolume(f.Plans, cost, probability), HypervolumeRatio: asp.HypervolumeRatio(f.Plans, reference)}
	if distance := asp.GenerationalDistance(f.Plans, reference); !math.IsNaN(distance) {
		measured.GenerationalDistance = &distance
	}
	return measured
}
