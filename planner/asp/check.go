package asp

import (
	"fmt"
	"math"
)

// Check flies a plan strip by strip and returns its distance and its least probability of detection,
// or the first rule that it breaks. It reads only the plan's visits, and shares no geometry with the
// methods.
func Check(in *Instance, plan Plan) (distance, probability float64, err error) {
	if err := in.Validate(); err != nil {
		return 0, 0, err
	}
	if len(plan.Visits) != len(in.Areas) {
		return 0, 0, fmt.Errorf("the plan has %d visits for %d areas", len(plan.Visits), len(in.Areas))
	}
	searched := make([]bool, len(in.Areas))
	here := in.origin()
	probability = 1
	for i, visit := range plan.Visits {
		if visit.Area < 0 || visit.Area >= len(in.Areas) {
			return 0, 0, fmt.Errorf("visit %d: there is no area %d", i, visit.Area)
		}
		if searched[visit.Area] {
			return 0, 0, fmt.Errorf("visit %d: area %d is searched twice", i, visit.Area)
		}
		searched[visit.Area] = true
		area := in.Areas[visit.Area]
		strips := area.Strips(visit)
		if strips == nil {
			return 0, 0, fmt.Errorf("visit %d: %d strips along %q from corner %q is not a pattern",
				i, visit.Strips, visit.Along, visit.Corner)
		}
		spacing := strips[0].Spacing
		if len(strips) > 1 && spacing < in.SweepWidth-tolerance {
			return 0, 0, fmt.Errorf("visit %d: spacing %g is below the sweep width %g", i, spacing, in.SweepWidth)
		}
		detection := 1 - math.Exp(-in.SweepWidth/spacing)
		if required := max(in.MinProbability, area.MinProbability); detection < required-tolerance {
			return 0, 0, fmt.Errorf("visit %d: probability %g is below the required %g", i, detection, required)
		}
		probability = min(probability, detection)
		for _, strip := range strips {
			distance += here.Dist(strip.From) + strip.From.Dist(strip.To)
			here = strip.To
		}
	}
	return distance + here.Dist(in.Base.Flat()), probability, nil
}
