package milp

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"

	"example.com/parry/internal/pattern"
)

// unit names an extra variable, fixed at 1. It carries the objective's constant, which readers of
// the format treat in different ways, and stands in empty rows, which they refuse.
const unit = "constant_one"

var (
	wellSpelled = pattern.New(`^[A-Za-z]\w{0,79}$`)
	keyword     = pattern.New(`(?i)^(st|subject|bounds?|free|inf|infinity|end|sos|semis?|integers?|gen|generals?|bin|binary|binaries)$`)
)

// WriteLP writes the model in the CPLEX LP format. It writes nothing if the model has a fault.
func (m *Model) WriteLP(w io.Writer) error {
	if m.err != nil {
		return m.err
	}
	taken := map[string]bool{unit: true}
	for _, v := range m.variables {
		if taken[v.name] || !wellSpelled().MatchString(v.name) || keyword().MatchString(v.name) {
			return fmt.Errorf("milp: the variable name %q is taken or not allowed in the LP format", v.name)
		}
		taken[v.name] = true
	}
	for _, r := range m.rows {
		if !wellSpelled().MatchString(r.name) {
			return fmt.Errorf("milp: the row name %q is not allowed in the LP format", r.name)
		}
	}
	return lpWriter{Writer: bufio.NewWriter(w), model: m, scale: 1}.write()
}

// lpWriter writes one file. Its bufio.Writer keeps the first error.
type lpWriter struct {
	*bufio.Writer
	model *Model
	// forCBC replaces names by numbers and leaves out the objective's constant.
	forCBC bool
	// scale multiplies the costs.
	scale float64
}

func (w lpWriter) write() error {
	m := w.model
	// Naming every variable in the objective fixes the order of the reader's columns.
	w.text("Minimize\n objective:")
	for i, v := range m.variables {
		if !w.term(i, v.cost*w.scale, Var(i)) {
			return w.Flush()
		}
	}
	constant := m.constant
	if w.forCBC {
		constant = 0
	}
	w.text(fmt.Sprintf("\n %+g %s\nSubject To\n", constant, unit))
	for i, r := range m.rows {
		if !w.row(i, r) {
			return w.Flush()
		}
	}
	w.text(" constant: " + unit + " = 1\nBounds\n")
	for i, v := range m.variables {
		if !w.text(" " + number(v.lower) + " <= " + w.name(Var(i)) + " <= " + number(v.upper) + "\n") {
			return w.Flush()
		}
	}
	heading := "Generals\n"
	for i, v := range m.variables {
		if v.integer {
			w.text(heading + " " + w.name(Var(i)) + "\n")
			heading = ""
		}
	}
	w.text("End\n")
	return w.Flush()
}

func (w lpWriter) row(index int, r row) bool {
	if w.forCBC {
		r.name = "r"
	}
	w.text(" " + r.name + "_" + strconv.Itoa(index) + ":")
	for i, t := range r.terms {
		w.term(i, t.Coef, t.Var)
	}
	if len(r.terms) == 0 {
		w.text(" " + unit)
		r.side++
	}
	return w.text(" " + string(r.sense) + " " + number(r.side) + "\n")
}

// term writes the term at a position of a sum, and keeps lines under the format's 510 characters.
func (w lpWriter) term(position int, coef float64, v Var) bool {
	sign := " + "
	if coef < 0 {
		sign = " - "
	}
	if position > 0 && position%4 == 0 {
		sign = "\n " + sign
	}
	return w.text(sign + number(math.Abs(coef)) + " " + w.name(v))
}

// text reports whether all writes so far have succeeded. Flush returns the error.
func (w lpWriter) text(s string) bool {
	_, err := w.WriteString(s)
	return err == nil
}

func (w lpWriter) name(v Var) string {
	if w.forCBC {
		return columnName(v)
	}
	return w.model.variables[v].name
}

func columnName(v Var) string { return "x" + strconv.Itoa(int(v)) }

func number(x float64) string {
	switch {
	case math.IsInf(x, 1):
		return "+inf"
	case math.IsInf(x, -1):
		return "-inf"
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}
