// Package milp holds mixed-integer linear models, writes them in the CPLEX LP format, and solves
// them with the program CBC. Every model is a minimization.
package milp

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/parry/internal/input"
)

// The size limits. CBC needs gigabytes for a model of this size, and does not solve it.
const (
	// MaxVariables is the most variables in a model.
	MaxVariables = 1_000_000
	// MaxTerms is the most terms in all rows together. An empty row counts as one.
	MaxTerms = 8_000_000
	// maxNumber bounds costs, coefficients and finite bounds: beyond it, CBC's tolerances mean nothing.
	maxNumber = 1e13
)

// Var is a variable's index in its model, in Options.Start and in Result.Values. They count from 0.
type Var int32

// Term is a variable times a coefficient.
type Term struct {
	Var  Var
	Coef float64
}

// Sense relates a row's sum to its right-hand side.
type Sense string

// The senses.
const (
	AtMost  Sense = "<="
	AtLeast Sense = ">="
	Equal   Sense = "="
)

type variable struct {
	name               string
	lower, upper, cost float64
	integer            bool
}

type row struct {
	name  string
	terms []Term
	sense Sense
	side  float64
}

// Model is a linear objective to minimize, and rows. The zero value is an empty model.
// After its first fault, such as passing a size limit, a model ignores all additions and Err,
// WriteLP and Solve return that fault. Loops that could run long should therefore look at Err.
type Model struct {
	variables []variable
	rows      []row
	terms     int
	constant  float64
	err       error
}

// Err returns the first fault in building the model.
func (m *Model) Err() error { return m.err }

// Len returns the number of variables.
func (m *Model) Len() int { return len(m.variables) }

// Binary adds a variable that is 0 or 1, with its cost in the objective. Names are distinct, begin
// with a letter, go on with letters, digits and underscores, and are not keywords of the LP format.
func (m *Model) Binary(name string, cost float64) Var { return m.Integer(name, 0, 1, cost) }

// Integer adds a whole-numbered variable. Its bounds may be infinite.
func (m *Model) Integer(name string, lower, upper, cost float64) Var {
	return m.add(variable{name, lower, upper, cost, true})
}

// Continuous adds a real variable. Its bounds may be infinite.
func (m *Model) Continuous(name string, lower, upper, cost float64) Var {
	return m.add(variable{name, lower, upper, cost, false})
}

func (m *Model) add(v variable) Var {
	m.admit(v.name, v.cost)
	if !math.IsInf(v.lower, -1) {
		m.admit(v.name, v.lower)
	}
	if !math.IsInf(v.upper, 1) {
		m.admit(v.name, v.upper)
	}
	m.limit(len(m.variables)+1, MaxVariables, "variables")
	if m.err == nil && v.lower > v.upper {
		m.err = fmt.Errorf("milp: %s has bounds from %g to %g", v.name, v.lower, v.upper)
	}
	if m.err != nil {
		return 0
	}
	m.variables = append(m.variables, v)
	return Var(len(m.variables) - 1)
}

// AddConstant adds to the objective's constant.
func (m *Model) AddConstant(value float64) {
	m.constant += value
	m.admit("the objective", m.constant)
}

// Row adds a constraint. It copies the terms, which may be none or repeat a variable.
// The name is spelled like a variable's but need not be distinct: the row's number is appended.
func (m *Model) Row(name string, terms []Term, sense Sense, side float64) {
	if m.err != nil {
		return
	}
	sorted := slices.Clone(terms)
	slices.SortStableFunc(sorted, func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
	merged := sorted[:0]
	for _, t := range sorted {
		m.admit(name, t.Coef)
		if last := len(merged) - 1; last >= 0 && merged[last].Var == t.Var {
			merged[last].Coef += t.Coef
		} else {
			merged = append(merged, t)
		}
	}
	m.admit(name, side)
	m.terms += max(1, len(merged))
	m.limit(m.terms, MaxTerms, "terms")
	m.rows = append(m.rows, row{name, merged, sense, side})
}

func (m *Model) admit(where string, number float64) {
	if m.err == nil && (math.IsNaN(number) || math.Abs(number) > maxNumber) {
		m.err = input.Errorf("the integer model needs the number %g in %s, but its limit is %g", number, where, maxNumber)
	}
}

func (m *Model) limit(count, most int, what string) {
	if m.err == nil && count > most {
		m.err = input.Errorf("the instance is too large for the integer model, whose limit is %d %s", most, what)
	}
}

// Evaluate returns the objective of one value per variable, and whether the values are whole where
// they must be and keep all bounds and rows within a relative 1e-6.
func (m *Model) Evaluate(values []float64) (objective float64, feasible bool) {
	const tolerance = 1e-6
	if len(values) != len(m.variables) {
		return 0, false
	}
	objective, feasible = m.constant, true
	for i, v := range m.variables {
		x, slack := values[i], tolerance*max(1, math.Abs(values[i]))
		objective += v.cost * x
		feasible = feasible && x >= v.lower-slack && x <= v.upper+slack && (!v.integer || x == math.Round(x))
	}
	for _, r := range m.rows {
		excess, size := -r.side, 1.0
		for _, t := range r.terms {
			product := t.Coef * values[t.Var]
			excess, size = excess+product, max(size, math.Abs(product))
		}
		if r.sense != AtLeast && excess > tolerance*size || r.sense != AtMost && excess < -tolerance*size {
			return objective, false
		}
	}
	return objective, feasible
}
