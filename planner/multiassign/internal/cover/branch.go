package cover

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"sort"

	"example.com/parry/internal/budget"
)

// absent marks the dimensions that a column for leaving one item unused does not touch.
const absent = -1

// Branch enumerates the assignments made of the columns whose cost is at most the limit, and
// reports whether it finished within the budget. Costs are nonnegative, and leaving a spare item
// unused costs the negative of its price. Each assignment goes to found, which returns the limit
// from then on. The columns are reordered.
//
// The search is depth-first and branches on the item with the fewest columns left. Columns are
// sorted by cost and kept in bitsets, so that the ones too dear are a suffix and an item's cheapest
// is its first bit. A node takes O(items × columns / 64).
func Branch(b *budget.Budget, shape Shape, columns []Column, prices []float64, limit float64, found func([]Column) float64) bool {
	columns = append(columns, unusedColumns(shape, prices)...)
	slices.SortFunc(columns, func(x, y Column) int { return cmp.Compare(x.Cost, y.Cost) })
	words := (len(columns) + 63) / 64
	t := tree{
		budget: b, shape: shape, columns: columns, prices: prices, words: words, limit: limit, found: found,
		holds:   make([]uint64, words*shape.Items()),
		covered: make([]bool, shape.Items()),
	}
	all := make([]uint64, words)
	for c, column := range columns {
		all[c/64] |= 1 << (c % 64)
		for d, index := range column.Vector[:len(shape.Sizes)] {
			if index != absent {
				t.holding(shape.First[d] + int(index))[c/64] |= 1 << (c % 64)
			}
		}
	}
	return b.Spend(16*len(columns)) && t.explore(all, 0, 0)
}

// unusedColumns returns a column for each spare item that covers this item alone.
func unusedColumns(shape Shape, prices []float64) []Column {
	var columns []Column
	for d, size := range shape.Sizes {
		for i := 0; shape.Spare(d) && i < size; i++ {
			column := Column{Cost: -prices[shape.First[d]+i]}
			for e := range column.Vector {
				column.Vector[e] = absent
			}
			column.Vector[d] = int32(i)
			columns = append(columns, column)
		}
	}
	return columns
}

type tree struct {
	budget  *budget.Budget
	shape   Shape
	columns []Column
	prices  []float64
	words   int
	limit   float64
	found   func([]Column) float64
	holds   []uint64   // for each item, the set of its columns
	levels  [][]uint64 // for each depth, room for the set of open columns
	covered []bool
	chosen  []Column
}

func (t *tree) holding(item int) []uint64 { return t.holds[item*t.words : (item+1)*t.words] }

// explore searches below a node whose open columns clash with no chosen one.
func (t *tree) explore(open []uint64, depth int, cost float64) bool {
	if len(t.chosen) == t.shape.Rows() {
		for item, covered := range t.covered {
			if !covered {
				cost -= t.prices[item]
			}
		}
		if cost <= t.limit {
			t.limit = t.found(t.chosen)
		}
		return t.budget.Spend(len(t.covered))
	}
	item, others, work := t.scarcest(open, t.limit-cost)
	if !t.budget.Spend(work) {
		return false
	}
	if item == absent {
		return true
	}
	if depth == len(t.levels) {
		t.levels = append(t.levels, make([]uint64, t.words))
	}
	for w, word := range t.holding(item)[:len(open)] {
		for word &= open[w]; word != 0; word &= word - 1 {
			column := &t.columns[w*64+bits.TrailingZeros64(word)]
			if cost+others+column.Cost > t.limit {
				return true
			}
			if !t.descend(column, open, depth, cost+column.Cost) {
				return false
			}
		}
	}
	return true
}

// descend explores the child in which the column is chosen.
func (t *tree) descend(column *Column, open []uint64, depth int, cost float64) bool {
	affordable := sort.Search(len(open), func(w int) bool { return cost+t.columns[w*64].Cost > t.limit })
	rest := t.levels[depth][:affordable]
	copy(rest, open)
	vector := column.Vector[:len(t.shape.Sizes)]
	for d, index := range vector {
		if index != absent {
			item := t.shape.First[d] + int(index)
			t.covered[item] = true
			for w, word := range t.holding(item)[:len(rest)] {
				rest[w] &^= word
			}
		}
	}
	for w := affordable - 1; w >= 0 && rest[w] != 0; {
		last := bits.Len64(rest[w]) - 1
		if cost+t.columns[w*64+last].Cost <= t.limit {
			break
		}
		rest[w] &^= 1 << last
	}
	before := len(t.chosen)
	if vector[t.shape.Anchor] != absent {
		t.chosen = append(t.chosen, *column)
	}
	finished := t.explore(rest, depth+1, cost)
	t.chosen = t.chosen[:before]
	for d, index := range vector {
		if index != absent {
			t.covered[t.shape.First[d]+int(index)] = false
		}
	}
	return finished
}

// scarcest returns the uncovered item with the fewest open columns, and the least that the other
// items of its dimension will cost. The item is absent where some dimension cannot be covered for
// the slack.
func (t *tree) scarcest(open []uint64, slack float64) (item int, others float64, work int) {
	fewest := math.MaxInt
	work = 4 + len(open)/2
	for d := range t.shape.Sizes {
		sum, own := 0.0, -1.0
		for i := t.shape.First[d]; i < t.shape.First[d+1]; i++ {
			if t.covered[i] {
				continue
			}
			work += 1 + len(open)/16
			first, count := intersect(open, t.holding(i), fewest)
			if count == 0 {
				return absent, 0, work
			}
			least := t.columns[first].Cost
			if sum += least; sum > slack {
				return absent, 0, work
			}
			if count < fewest {
				item, fewest, own = i, count, least
			}
		}
		if own >= 0 {
			others = sum - own
		}
	}
	return item, others, work
}

// intersect returns the first member of both sets and their number, counted no further than enough.
func intersect(a, b []uint64, enough int) (first, count int) {
	b = b[:len(a)]
	w := 0
	for w < len(a) && a[w]&b[w] == 0 {
		w++
	}
	if w == len(a) {
		return absent, 0
	}
	first = w*64 + bits.TrailingZeros64(a[w]&b[w])
	for ; w < len(a) && count < enough; w++ {
		count += bits.OnesCount64(a[w] & b[w])
	}
	return first, count
}
