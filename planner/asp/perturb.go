package asp

import (
	"math/rand/v2"
	"slices"
)

const (
	maxRuined = 10 // areas that one perturbation takes out
	maxBridge = 30 // areas in each of the two runs that one perturbation swaps
)

// perturb changes the tour at random, so that the descent can leave a local optimum.
func (d *descent) perturb(random *rand.Rand) {
	if areas := len(d.tour) - 2; areas >= 2 && random.IntN(3) == 0 {
		d.doubleBridge(random)
	} else {
		d.ruinAndRecreate(random)
	}
}

// doubleBridge swaps two adjacent runs of areas.
func (d *descent) doubleBridge(random *rand.Rand) {
	areas := len(d.tour) - 2
	first := 1 + random.IntN(areas-1)
	last := first + random.IntN(min(maxBridge, areas-first))
	d.move(first, last, last+1+random.IntN(min(maxBridge, areas-last)), random.IntN(2) == 0)
}

// ruinAndRecreate takes out the areas nearest to a random one and puts them back in random order: the
// first with a random pattern, each at its cheapest place.
func (d *descent) ruinAndRecreate(random *rand.Rand) {
	areas := len(d.tour) - 2
	center := d.tour[1+random.IntN(areas)].entry
	ruined := make([]int, 1+random.IntN(min(maxRuined, areas)))
	for i := range ruined {
		nearest := 1
		for at := 2; at < len(d.tour)-1; at++ {
			if center.dist(d.tour[at].entry) < center.dist(d.tour[nearest].entry) {
				nearest = at
			}
		}
		ruined[i] = d.tour[nearest].area
		d.tour = slices.Delete(d.tour, nearest, nearest+1)
		d.wake(nearest - 1)
	}
	random.Shuffle(len(ruined), func(i, j int) { ruined[i], ruined[j] = ruined[j], ruined[i] })
	for i, area := range ruined {
		patterns := d.net.patterns[area]
		if i == 0 {
			patterns = patterns[random.IntN(len(patterns)):][:1]
		}
		gap, best, _ := d.tour.cheapestInsertion(patterns)
		d.insert(gap, best)
	}
	d.budget.Spend(4 * len(ruined) * areas)
}
