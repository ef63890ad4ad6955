package swta

import (
	"cmp"

	"example.com/parry/internal/input"
	"example.com/parry/internal/stream"
)

// maxGeneratedPairs limits a generated instance. The paper's largest has 360,000.
const maxGeneratedPairs = 1_000_000

// Recipe describes a random instance. A zero field takes its default.
type Recipe struct {
	// Sensors and Weapons each default to one and a half times the targets. Fewer make a shortage.
	Sensors, Weapons int
	// Targets defaults to 40. Times the sensors and weapons together, it is at most 1,000,000.
	Targets int
	// Threshold is that of every target; the default is 0.85.
	Threshold float64
	// Penalty, if positive, makes every target optional, at a penalty between half of it and all of it.
	Penalty float64
	Seed    uint64
}

// Generate draws an instance as in section VI-A of Wang et al. Every pair is allowed. Costs are uniform
// from 1 to 1,000, detection probabilities from 0.50 to 0.95 and destruction probabilities from 0.72 to
// 0.96. As in the authors' files, costs are whole and probabilities have two decimals. Without a penalty
// the instance need not have a solution.
func Generate(r Recipe) (*Instance, error) {
	r.Targets, r.Threshold = cmp.Or(r.Targets, 40), cmp.Or(r.Threshold, defaultThreshold)
	ample := (3*min(max(r.Targets, 1), maxGeneratedPairs/2) + 1) / 2
	r.Sensors, r.Weapons = cmp.Or(r.Sensors, ample), cmp.Or(r.Weapons, ample)
	if err := r.validate(); err != nil {
		return nil, err
	}
	in := &Instance{Sensors: r.Sensors, Weapons: r.Weapons, Targets: make([]Target, r.Targets)}
	for t := range in.Targets {
		random := stream.New(r.Seed, "generate", "swta", t)
		draw := func(count, lowPercent, highPercent int) []Pair {
			pairs := make([]Pair, count)
			for i := range pairs {
				percent := lowPercent + random.IntN(highPercent-lowPercent+1)
				pairs[i] = Pair{Resource: i, Probability: float64(percent) / 100, Cost: float64(1 + random.IntN(1000))}
			}
			return pairs
		}
		in.Targets[t] = Target{Threshold: r.Threshold, Sensors: draw(r.Sensors, 50, 95), Weapons: draw(r.Weapons, 72, 96)}
		if r.Penalty > 0 {
			in.Targets[t].Penalty = new(r.Penalty * float64(50+random.IntN(51)) / 100)
		}
	}
	return in, nil
}

func (r Recipe) validate() error {
	var faults input.Faults
	for i, count := range []int{r.Sensors, r.Weapons, r.Targets} {
		if count < 1 || count > maxGeneratedPairs {
			faults.Addf([]string{"sensors", "weapons", "targets"}[i], "must be from 1 to %d, not %d", maxGeneratedPairs, count)
		}
	}
	if pairs := int64(r.Sensors+r.Weapons) * int64(r.Targets); len(faults) == 0 && pairs > maxGeneratedPairs {
		faults.Addf("targets", "%d sensors, %d weapons and %d targets make %d pairs, and the limit is %d",
			r.Sensors, r.Weapons, r.Targets, pairs, maxGeneratedPairs)
	}
	if !(r.Threshold > 0 && r.Threshold <= 1) {
		faults.Addf("threshold", "must be above 0 and at most 1, not %v", r.Threshold)
	}
	if !validCost(r.Penalty) {
		faults.Addf("penalty", costRule, r.Penalty)
	}
	return faults.Err()
}
