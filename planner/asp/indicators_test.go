package asp

import (
	"math"
	"testing"
)

// frontOfPairs makes plans from pairs of distance and probability.
func frontOfPairs(values ...float64) (front []Plan) {
	for i := 0; i < len(values); i += 2 {
		front = append(front, Plan{Distance: values[i], Probability: values[i+1]})
	}
	return front
}

func TestIndicatorsOfFrontsThatCanBeCheckedByEye(t *testing.T) {
	// Up to its nadir (40, 0.3) the reference covers 20 x 0.2 and 10 x 0.1.
	reference := frontOfPairs(10, 0.3, 20, 0.5, 30, 0.6, 40, 0.7)
	worse := frontOfPairs(11, 0.3, 25, 0.5, 28, 0.55, 40, 0.7)
	for claim, values := range map[string][2]float64{
		"the volume is a staircase":           {Hypervolume(reference, 40, 0.3), 5},
		"a farther corner adds the end plans": {Hypervolume(reference, 50, 0.2), 4 + 6 + 2 + 1},
		"plans beyond the corner add nothing": {Hypervolume(reference, 25, 0.4), 0.5},
		"order and dominated plans are moot":  {Hypervolume(frontOfPairs(30, 0.6, 35, 0.4, 20, 0.5), 40, 0.3), 5},
		"no plans cover nothing":              {Hypervolume(nil, 40, 0.3), 0},
		"the reference has ratio 1":           {HypervolumeRatio(reference, reference), 1},
		"a worse front has less":              {HypervolumeRatio(worse, reference), (15*0.2 + 12*0.05) / 5},
		"two plans are counted instead":       {HypervolumeRatio(worse, frontOfPairs(10, 0.3, 40, 0.7)), 0.5},
		"the reference has distance 0":        {GenerationalDistance(reference, reference), 0},
		"only equal probabilities are paired": {GenerationalDistance(worse, reference), (10 + 25 + 0) / 3.0},
		"a shorter plan deviates too":         {GenerationalDistance(frontOfPairs(19, 0.5000001), reference), 5},
	} {
		if got, want := values[0], values[1]; !(math.Abs(got-want) < 1e-9) {
			t.Errorf("%s: got %g, want %g", claim, got, want)
		}
	}
	if got := GenerationalDistance(frontOfPairs(20, 0.45), reference); !math.IsNaN(got) {
		t.Errorf("without any pair the distance is %g", got)
	}
}

func TestIndicatorsLeaveTheOrderOfPlansAlone(t *testing.T) {
	front := frontOfPairs(30, 0.6, 20, 0.5, 10, 0.3)
	HypervolumeRatio(front, front)
	GenerationalDistance(front, front)
	if front[0].Distance != 30 {
		t.Errorf("the front became %v", front)
	}
}
