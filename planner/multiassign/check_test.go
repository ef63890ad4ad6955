package multiassign

import "testing"

func TestCheckCombinesPairsAsNamed(t *testing.T) {
	pairs := []Pair{{0, 1, []float64{9, -1.5}}, {2, 1, []float64{9, 2}}}
	for combine, want := range map[Combine]float64{"": 0.5, Sum: 0.5, RoundedSum: 1, RootSumSquares: 2.5, Product: -3} {
		in := &Instance{Sizes: []int{1, 2, 1}, Pairs: pairs, Combine: combine}
		if got, err := Check(in, Solution{[][]int{{0, 1, 0}}}); got != want || err != nil {
			t.Errorf("%q gives %v, %v; want %v", combine, got, err, want)
		}
	}
}

func TestCheckNamesTheBrokenRule(t *testing.T) {
	for want, vectors := range map[string][][]int{
		"has 1 vectors, not 2":            {{0, 0}},
		"vector 1 has 1 indices":          {{0, 0}, {1}},
		"dimension 0 has no index 2":      {{0, 0}, {2, 1}},
		"both use index 2 of dimension 1": {{0, 2}, {1, 2}},
	} {
		_, err := Check(&Instance{Sizes: []int{2, 3}}, Solution{vectors})
		wantCause(t, err, want)
	}
}
