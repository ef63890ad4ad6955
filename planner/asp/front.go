package asp

import (
	"cmp"
	"slices"
)

// Visit is the search of one area, described in the area's own frame.
type Visit struct {
	Area int `json:"area"`
	// Along is the axis that the strips are parallel to: "x" or "y".
	Along string `json:"along"`
	// Corner is where the first strip begins: "sw", "se", "nw" or "ne".
	Corner string `json:"corner"`
	// Strips is the number of strips. An even number ends on the side where it began.
	Strips int `json:"strips"`
}

// Plan is one flight over all areas.
type Plan struct {
	Distance float64 `json:"distance"`
	// Probability is the least probability of detection over the areas.
	Probability float64 `json:"probability"`
	Visits      []Visit `json:"visits"`
}

// Solution holds plans in strictly rising order of both distance and probability.
type Solution struct {
	Front []Plan `json:"front"`
}

// Differences below these are rounding.
const (
	sameProbability = 1e-10
	sameDistance    = 1e-11 // relative
)

// shorter reports whether one distance is below another by more than rounding.
func shorter(a, b float64) bool { return a < b*(1-sameDistance) }

// nondominated returns the plans that no other matches in both objectives, sorted by distance.
// It reorders its argument.
func nondominated(plans []Plan) []Plan {
	slices.SortStableFunc(plans, func(a, b Plan) int { return cmp.Compare(a.Distance, b.Distance) })
	front := []Plan{}
	for _, plan := range plans {
		if len(front) > 0 && plan.Probability <= front[len(front)-1].Probability+sameProbability {
			continue
		}
		for len(front) > 0 && !shorter(front[len(front)-1].Distance, plan.Distance) {
			front = front[:len(front)-1]
		}
		front = append(front, plan)
	}
	return front
}
