package bench

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"
)

func costCell(cost float64, known bool) string { return numberCell(cost, 1, known) }

func lengthCell(length float64, known bool) string { return numberCell(length, 2, known) }

func numberCell(value float64, decimals int, known bool) string {
	if !known {
		return "-"
	}
	return fmt.Sprintf("%.*f", decimals, value)
}

// excesses collects by how many percent values lie above their references.
type excesses []float64

// add returns the cell of one value. A value that is not known, or has no reference, does not count.
func (e *excesses) add(value, reference float64, known bool) string {
	if !known || reference <= 0 {
		return "-"
	}
	*e = append(*e, 100*(value/reference-1))
	return fmt.Sprintf("%+.2f%%", (*e)[len(*e)-1])
}

func (e excesses) report(t *Table, what string) {
	if len(e) == 0 {
		return
	}
	t.findf("%s: mean %+.2f%%, lowest %+.2f%%, highest %+.2f%% (%d cases)", what, stat.Mean(e, nil), slices.Min(e), slices.Max(e), len(e))
}

func meanCell(e excesses) string {
	if len(e) == 0 {
		return "-"
	}
	return fmt.Sprintf("%.2f%%", max(0, stat.Mean(e, nil)))
}
