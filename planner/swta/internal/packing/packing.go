// Package packing chooses one option from each group so that no item is in two chosen options.
//
// A choice costs the sum of its options plus a charge for each item that it leaves idle. That is the
// form a set packing problem takes under Lagrangian prices: options cost their reduced cost and idle
// items their price. Solver searches exactly, and Propagate guesses a good choice of a large problem.
package packing

// Option is a set of items at a cost, which is finite and not negative.
type Option struct {
	Items []int
	Cost  float64
}

// Problem is the options by group and the charges by item, which are finite and not negative.
// A group without options takes no part.
type Problem struct {
	Groups [][]Option
	Idle   []float64
}
