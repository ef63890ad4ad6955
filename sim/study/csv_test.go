package study

import (
	"slices"
	"testing"
)

func TestTextNeverBecomesAFormula(t *testing.T) {
	row := Row{Error: "@a\nb", Sweep: []Setting{{"x", "-5"}, {"y", "-5+A1"}}}
	row.Scenario, row.Strategy = "=1+1", "exec:a; +b"
	cells := csvCells(&row, []Sweep{{Name: "x"}, {Name: "y"}})
	got := slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
	if want := []string{"'=1+1", "exec:a;' +b", "0", "-5", "'-5+A1", "'@a b"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
