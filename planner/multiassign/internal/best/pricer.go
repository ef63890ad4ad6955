package best

import (
	"cmp"
	"math"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/planner/multiassign/internal/cover"
	"example.com/parry/planner/multiassign/internal/model"
)

// pricer finds a row's vectors of least net cost, which is the weight less the prices of the items.
// It goes through the vectors depth first and stores only those it keeps. For decomposable weights
// it carries the terms between the prefix and every later index, and skips prefixes that cannot
// lead below the cutoff. A row takes O(n^(s-1)) at worst.
type pricer struct {
	*terms
	shape  cover.Shape
	budget *budget.Budget
	// order is the dimension of each level: the anchor, then the others ascending.
	order []int
	// lines[level][later] holds, for each index of a later level, its joined terms with the levels before.
	lines [model.MaxDimensions][model.MaxDimensions][]float64
	// among is the least join of the pairs within a level and those after it.
	among [model.MaxDimensions]float64
	// prunes says that smaller terms never make a greater weight.
	prunes bool

	prices  [model.MaxDimensions][]float64 // by level
	dearest [model.MaxDimensions]float64   // the highest price of each level
	vector  model.Vector
	kept    []cover.Column
	most    int
	cutoff  float64
}

func newPricer(t *terms, shape cover.Shape) *pricer {
	m := t.m
	p := &pricer{terms: t, shape: shape, order: []int{m.Anchor}, prunes: m.Kind != model.Dense}
	for d := range m.Sizes {
		if d != m.Anchor {
			p.order = append(p.order, d)
		}
	}
	for level := range p.order {
		p.among[level] = m.Neutral()
		for later := level; later < len(p.order); later++ {
			p.lines[level][later] = slices.Repeat([]float64{m.Neutral()}, m.Sizes[p.order[later]])
		}
	}
	for _, pair := range m.Pairs {
		p.prunes = p.prunes && (m.Kind != model.Product || pair.Min >= 0)
		for level := range 1 + min(slices.Index(p.order, pair.First), slices.Index(p.order, pair.Second)) {
			p.among[level] = m.Join(p.among[level], pair.Min)
		}
	}
	return p
}

// setPrices takes the price of every item. Those of the rows must be 0.
func (p *pricer) setPrices(prices []float64) {
	for level, d := range p.order {
		p.prices[level] = prices[p.shape.First[d]:p.shape.First[d+1]]
		p.dearest[level] = slices.Max(p.prices[level])
	}
}

// cheapest returns up to most vectors of a row that cost less than the cutoff, cheapest first and
// valid until the next call. All the row's other vectors cost at least rest. It reports false if
// the budget ends.
func (p *pricer) cheapest(row, most int, cutoff float64) (columns []cover.Column, rest float64, ok bool) {
	p.kept, p.most, p.cutoff = p.kept[:0], most, cutoff
	ok = p.extend(0, row, p.m.Neutral(), 0)
	p.trim()
	return p.kept, p.cutoff, ok
}

// extend goes through all vectors that have the present prefix and then an index at a level.
func (p *pricer) extend(level, index int, joined, paid float64) bool {
	m, last := p.m, len(p.order)-1
	p.vector[p.order[level]] = index
	paid += p.prices[level][index]
	work := 2 + len(p.prices[last])/8
	if m.Kind != model.Dense {
		joined = m.Join(joined, p.lines[level][level][index])
		for later := level + 1; later <= last; later++ {
			p.join(p.lines[level+1][later], p.lines[level][later], p.order[level], index, p.order[later])
		}
		work *= last - level
	}
	if !p.budget.Spend(work) {
		return false
	}
	if level++; level == last {
		p.collect(joined, paid)
		return true
	}
	ahead := p.screen(level, joined, paid)
	for next := range p.prices[level] {
		if !(p.prunes && ahead.least(m, p.lines[level][level][next], p.prices[level][next]) >= p.cutoff) &&
			!p.extend(level, next, joined, paid) {
			return false
		}
	}
	return true
}

// outlook is the best case for everything in a vector but the index of one level.
type outlook struct{ joined, paid float64 }

// least returns a lower bound on the net cost with an index of the given terms and price.
func (o outlook) least(m *model.Model, terms, price float64) float64 {
	joined := m.Join(o.joined, terms)
	if m.Kind == model.RoundedSum {
		return joined - 0.5 - o.paid - price
	}
	return m.Finish(joined) - o.paid - price
}

// screen returns the outlook for the indices of a level. Where terms add up, a later index's terms
// and price are taken together, which is much tighter.
func (p *pricer) screen(level int, joined, paid float64) outlook {
	m := p.m
	o := outlook{m.Join(joined, p.among[level]), paid}
	for later := level + 1; p.prunes && later < len(p.order); later++ {
		line := p.lines[level][later]
		if m.Kind == model.Root || m.Kind == model.Product {
			o.joined, o.paid = m.Join(o.joined, slices.Min(line)), o.paid+p.dearest[later]
			continue
		}
		least := math.Inf(1)
		for j, price := range p.prices[later] {
			least = min(least, line[j]-price)
		}
		o.joined += least
	}
	return o
}

// collect tries every index of the last level.
func (p *pricer) collect(joined, paid float64) {
	m, last := p.m, len(p.order)-1
	line, dim := p.lines[last][last], p.order[last]
	if m.Kind == model.Dense {
		p.along(line, &p.vector, dim)
	}
	for j, price := range p.prices[last][:len(line)] {
		if net := m.Finish(m.Join(joined, line[j])) - paid - price; net < p.cutoff {
			p.vector[dim] = j
			p.kept = append(p.kept, column(&p.vector, net))
			if len(p.kept) == 2*p.most {
				p.trim()
			}
		}
	}
}

// trim sorts the kept vectors, drops the surplus, and lowers the cutoff to the cheapest dropped.
func (p *pricer) trim() {
	p.budget.Spend(8 * len(p.kept))
	slices.SortFunc(p.kept, func(a, b cover.Column) int { return cmp.Compare(a.Cost, b.Cost) })
	if len(p.kept) > p.most {
		p.kept, p.cutoff = p.kept[:p.most], p.kept[p.most].Cost
	}
}

func column(v *model.Vector, cost float64) cover.Column {
	c := cover.Column{Cost: cost}
	for d, index := range v {
		c.Vector[d] = int32(index)
	}
	return c
}

func vector(c *cover.Column) (v model.Vector) {
	for d, index := range c.Vector {
		v[d] = int(index)
	}
	return v
}
