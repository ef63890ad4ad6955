package swta

// heldPairs returns the candidates that a plan gives to target t.
func heldPairs(p *plan, t int) (held [kinds][]candidate) {
	var count [kinds]int
	for _, r := range p.columns[t].resources {
		if r < p.sensors {
			count[sensor]++
		} else {
			count[weapon]++
		}
	}
	for k, list := range p.targets[t].candidates {
		for i := 0; len(held[k]) < count[k]; i++ {
			if r := list[i].resource; p.taken[r] && p.owner[r] == t {
				held[k] = append(held[k], list[i])
			}
		}
	}
	return held
}

// missWithout returns the probability that all pairs miss but the one at an index, which may be -1.
func missWithout(pairs []candidate, index int) float64 {
	miss := 1.0
	for i, c := range pairs {
		if i != index {
			miss *= c.miss
		}
	}
	return miss
}

// columnOfPairs joins a target's sensors and weapons.
func columnOfPairs(held [kinds][]candidate) (joined column) {
	for _, pairs := range held {
		for _, c := range pairs {
			joined = column{append(joined.resources, c.resource), joined.cost + c.cost}
		}
	}
	return joined
}
