package cover

import (
	"slices"
	"testing"

	"example.com/parry/internal/budget"
)

func TestAscendPricesAContestedItem(t *testing.T) {
	// Both rows want index 0 of the second dimension; the cheaper way out costs 3.
	shape := NewShape([]int{2, 2, 3})
	rows := [][]Column{{triple(0, 0, 0, 0), triple(0, 1, 0, 5)}, {triple(1, 0, 1, 0), triple(1, 1, 1, 3)}}
	prices := make([]float64, shape.Items())
	if value := Ascend(budget.New(t.Context(), 1e6, 0), shape, rows, prices, 5); value < 2.99 || value > 3+1e-9 {
		t.Errorf("dual value %v, want 3", value)
	}
	if slices.Max(prices[shape.First[2]:]) > 0 {
		t.Errorf("a spare item has a positive price: %v", prices)
	}
}
