// Package cover treats a multidimensional assignment as an exact cover: choose listed vectors, the
// columns, so that each item of the smallest dimensions is in exactly one and any other item in at
// most one. It knows nothing of where the weights come from.
package cover

import "slices"

// Shape numbers the items of all dimensions in one sequence.
type Shape struct {
	Sizes []int
	// First is the number of each dimension's first item, followed by the count of all items.
	First []int
	// Anchor is the first of the smallest dimensions. Its items are called rows.
	Anchor int
}

// NewShape returns the numbering for dimensions of the given sizes.
func NewShape(sizes []int) Shape {
	first := make([]int, len(sizes)+1)
	for d, size := range sizes {
		first[d+1] = first[d] + size
	}
	return Shape{Sizes: sizes, First: first, Anchor: slices.Index(sizes, slices.Min(sizes))}
}

// Rows returns the number of vectors in an assignment.
func (s Shape) Rows() int { return s.Sizes[s.Anchor] }

// Items returns the number of items in all dimensions.
func (s Shape) Items() int { return s.First[len(s.Sizes)] }

// Spare reports whether an assignment leaves items of the dimension unused.
func (s Shape) Spare(dim int) bool { return s.Sizes[dim] > s.Rows() }

// Column is a vector, as an index into each dimension, with a cost.
type Column struct {
	Vector [8]int32
	Cost   float64
}
