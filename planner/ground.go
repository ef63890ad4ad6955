package planner

import (
	"cmp"
	"context"
	"slices"

	"example.com/parry/internal/lanchester"
	"example.com/parry/planner/allocation"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

const (
	groundWork = 300_000
	// groundReview is how often the allocation is solved again as the units wear each other down.
	groundReview scenarios.Seconds = 5
)

// groundLayer divides the own ground units over the ground targets found, by solving a target allocation.
// Each target is to be worn down to its goal within one battle's time from when it is first attacked.
type groundLayer struct {
	settings
	// reach lists the pairs of a unit and a target that the last plan could choose from.
	reach [][2]int
	due   int
	// deadlines holds the tick by which a target under attack should be defeated.
	deadlines map[int]int
}

// groundProblem is an allocation instance with the ground units and targets behind its indices.
type groundProblem struct {
	allocation.Instance
	units, targets []int
}

func (l *groundLayer) command(ctx context.Context, obs, _ *sim.Observation, orders *sim.Orders) error {
	var reach [][2]int
	for i, unit := range obs.GroundUnits {
		spec := &obs.Site.GroundUnits[i]
		for t, target := range obs.GroundTargets {
			if !unit.Disabled && unit.Strength > 0 && !target.Defeated() && spec.At.Dist(target.At) <= spec.Range {
				reach = append(reach, [2]int{i, t})
			}
		}
	}
	if slices.Equal(reach, l.reach) && (obs.Tick < l.due || len(reach) == 0) {
		return nil
	}
	l.reach, l.due = reach, obs.Tick+obs.Site.Ticks(groundReview)
	shares := make([][]sim.Share, len(obs.GroundUnits))
	if len(reach) > 0 {
		if err := l.allocate(ctx, obs, shares); err != nil {
			return err
		}
		orders.Solves.Allocation++
	}
	for i, unit := range obs.GroundUnits {
		if !unit.Disabled && !slices.Equal(shares[i], unit.Shares) {
			orders.Allocations = append(orders.Allocations, sim.AllocationOrder{Unit: i, Shares: shares[i]})
		}
	}
	return nil
}

// allocate meets as many goals as it can, at the least cost. A unit that is left over then attacks the
// target that it can do most against among those whose goal is out of reach for now.
func (l *groundLayer) allocate(ctx context.Context, obs *sim.Observation, shares [][]sim.Share) error {
	p := l.problem(obs)
	opt := allocation.Options{Seed: uint64(obs.Tick), Work: l.budget(groundWork)}
	if l.warm {
		opt.Warm = p.solution(obs)
	}
	result, err := allocation.Solve(ctx, &p.Instance, opt)
	if err != nil {
		return err
	}
	deadlines := map[int]int{}
	for b, fractions := range result.Fractions {
		for n, fraction := range fractions {
			if id := p.targets[p.Blue[b].Options[n].Red]; fraction > 0 {
				shares[p.units[b]] = append(shares[p.units[b]], sim.Share{Target: id, Fraction: fraction})
				deadlines[id] = obs.Tick + l.ticksLeft(obs, id)
			}
		}
	}
	for b, blue := range p.Blue {
		unmet := slices.IndexFunc(blue.Options, func(o allocation.Attack) bool { return deadlines[p.targets[o.Red]] == 0 })
		if len(shares[p.units[b]]) == 0 && unmet >= 0 {
			shares[p.units[b]] = []sim.Share{{Target: p.targets[blue.Options[unmet].Red], Fraction: 1}}
		}
	}
	l.deadlines = deadlines
	return nil
}

// ticksLeft returns the time left to defeat a target: a whole battle's, unless one is under way.
func (l *groundLayer) ticksLeft(obs *sim.Observation, id int) int {
	if left := l.deadlines[id] - obs.Tick; left > 0 {
		return max(left, obs.Site.Ticks(min(groundReview, obs.Site.Battle)))
	}
	return obs.Site.Ticks(obs.Site.Battle)
}

func (l *groundLayer) problem(obs *sim.Observation) *groundProblem {
	p, penalty := &groundProblem{}, 1.0 // One goal outweighs the cost of all units.
	for _, spec := range obs.Site.GroundUnits {
		penalty += spec.Cost
	}
	red, options := map[int]int{}, make([][]allocation.Attack, len(obs.GroundUnits))
	for _, pair := range l.reach {
		spec, target := &obs.Site.GroundUnits[pair[0]], &obs.GroundTargets[pair[1]]
		if _, known := red[target.ID]; !known {
			red[target.ID], p.targets = len(p.Red), append(p.targets, target.ID)
			p.Red = append(p.Red, allocation.Red{Goal: target.Strength - target.Goal, Penalty: &penalty})
		}
		seconds := float64(l.ticksLeft(obs, target.ID)) * float64(obs.Site.Tick)
		rate := spec.FirepowerAt(spec.At.Dist(target.At))
		options[pair[0]] = append(options[pair[0]], allocation.Attack{
			Red:             red[target.ID],
			Attrition:       lanchester.Attrition(obs.GroundUnits[pair[0]].Strength, rate, target.Strength, target.Firepower, seconds),
			CombinationGain: [2]float64{spec.CombinationGain.Two, spec.CombinationGain.Three},
		})
	}
	offered := make([]int, len(p.Red))
	for unit, list := range options {
		if len(list) > 0 {
			p.Blue, p.units = append(p.Blue, p.blue(&obs.Site.GroundUnits[unit], list, offered)), append(p.units, unit)
		}
	}
	return p
}

// blue keeps as many of a unit's options as a division code can hold, best first. It prefers targets
// that it can do much against, and that few other units were offered.
func (p *groundProblem) blue(spec *scenarios.GroundUnit, options []allocation.Attack, offered []int) allocation.Blue {
	worth := func(o allocation.Attack) float64 { return o.Attrition / p.Red[o.Red].Goal / float64(1+offered[o.Red]) }
	slices.SortStableFunc(options, func(a, b allocation.Attack) int { return cmp.Compare(worth(b), worth(a)) })
	codes := [...][]int{1: {10, 20, 30}, 2: {10, 27}, 3: {10, 27, 31}}[spec.Pieces] // by the number of options
	options = options[:min(len(options), len(codes))]
	for _, o := range options {
		offered[o.Red]++
	}
	return allocation.Blue{
		Cost: spec.Cost, Division: codes[len(options)-1], Options: options,
		DivisionLoss: [2]float64{spec.DivisionLoss.Two, spec.DivisionLoss.Three},
	}
}

// solution restates the shares in force, for a warm start.
func (p *groundProblem) solution(obs *sim.Observation) *allocation.Solution {
	warm := &allocation.Solution{Fractions: make([][]float64, len(p.Blue))}
	for b, blue := range p.Blue {
		warm.Fractions[b] = make([]float64, len(blue.Options))
		for _, share := range obs.GroundUnits[p.units[b]].Shares {
			if n := slices.IndexFunc(blue.Options, func(o allocation.Attack) bool { return p.targets[o.Red] == share.Target }); n >= 0 {
				warm.Fractions[b][n] = share.Fraction
			}
		}
	}
	return warm
}
