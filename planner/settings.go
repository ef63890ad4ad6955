package planner

import (
	"math"

	"example.com/parry/scenarios"
)

// forever is longer than any run.
const forever = scenarios.Seconds(math.MaxInt32)

// settings are what tells one built-in strategy from another.
type settings struct {
	// tourMethod and assignMethod name the MTSPMT and S-WTA methods; empty is the default one.
	tourMethod, assignMethod string
	// horizon is how far ahead shots are planned.
	horizon scenarios.Seconds
	// commit is how soon a shot must begin to be safe from re-planning.
	commit scenarios.Seconds
	// work is the budget of one solve.
	work int64
}

func rolling() settings {
	return settings{horizon: 30, work: 200_000}
}

// firstCome never revises a shot, and assigns interceptors greedily.
func firstCome(method string) settings {
	s := rolling()
	s.tourMethod, s.assignMethod, s.commit = method, "greedy", forever
	return s
}
