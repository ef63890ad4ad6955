package best

import "example.com/parry/planner/multiassign/internal/model"

// terms holds each pair of a decomposable model both ways round, so that the terms between an
// index and a whole dimension lie side by side. It never changes.
type terms struct {
	m *model.Model
	// matrices[from][to] is row-major, or nil where the model has no such pair.
	matrices [model.MaxDimensions][model.MaxDimensions][]float64
}

func newTerms(m *model.Model) *terms {
	t := &terms{m: m}
	for _, p := range m.Pairs {
		rows := m.Sizes[p.First]
		mirrored := make([]float64, len(p.Weights))
		for i := range rows {
			for j, w := range p.Weights[i*p.Columns:][:p.Columns] {
				mirrored[j*rows+i] = w
			}
		}
		t.matrices[p.First][p.Second], t.matrices[p.Second][p.First] = p.Weights, mirrored
	}
	return t
}

// join sets line to base joined with the terms between an index of one dimension and all of another.
func (t *terms) join(line, base []float64, from, index, to int) {
	matrix := t.matrices[from][to]
	if matrix == nil {
		copy(line, base)
		return
	}
	row, base := matrix[index*len(line):][:len(line)], base[:len(line)]
	if t.m.Kind == model.Product {
		for j, term := range row {
			line[j] = base[j] * term
		}
		return
	}
	for j, term := range row {
		line[j] = base[j] + term
	}
}

// along sets line to the weights of a vector with each index of one dimension, up to a constant.
func (t *terms) along(line []float64, v *model.Vector, dim int) {
	m := t.m
	if m.Kind == model.Dense {
		start, stride := m.Position(v)-v[dim]*m.Strides[dim], m.Strides[dim]
		for j := range line {
			line[j] = m.Table.At(start + j*stride)
		}
		return
	}
	others := m.Neutral()
	for k := 0; m.Kind != model.Sum && k < len(m.Pairs); k++ {
		if p := &m.Pairs[k]; p.First != dim && p.Second != dim {
			others = m.Join(others, p.At(v))
		}
	}
	for j := range line {
		line[j] = others
	}
	for from := range m.Sizes {
		if from != dim {
			t.join(line, line, from, v[from], dim)
		}
	}
	if m.Kind == model.Root || m.Kind == model.RoundedSum {
		for j, joined := range line {
			line[j] = m.Finish(joined)
		}
	}
}
