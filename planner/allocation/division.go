package allocation

import "slices"

const (
	// maxOptions is the most red units among which a blue unit can choose.
	maxOptions = 3
	// wholeUnit is a whole unit in sixths, the common measure of halves and thirds.
	wholeUnit = 6
)

// divisionCodes are the codes of the paper's Table 1.
var divisionCodes = []int{10, 20, 21, 22, 23, 24, 25, 26, 27, 30, 31}

// shares holds the sixths of a blue unit that go to each of its options.
type shares [maxOptions]int

// used returns the sixths that are assigned.
func (s shares) used() int { return s[0] + s[1] + s[2] }

// pieces returns the number of pieces that the unit is in. An unused part is one of them.
func (s shares) pieces() int {
	return min(s[0], 1) + min(s[1], 1) + min(s[2], 1) + min(wholeUnit-s.used(), 1)
}

// divisions holds the paper's Table 1: the assignment alternatives of each code where assumption A4 is
// relaxed. The unused unit comes first, and then the whole unit on each option in turn.
var divisions = func() map[int][]shares {
	halves, lesser, greater := shares{3, 3}, shares{2, 4}, shares{4, 2}
	splits := map[int][]shares{
		21: {halves}, 22: {lesser}, 23: {greater}, 24: {lesser, greater},
		25: {halves, lesser}, 26: {halves, greater}, 27: {halves, lesser, greater},
		31: {lesser, greater, {2, 0, 4}, {4, 0, 2}, {0, 2, 4}, {0, 4, 2}, {2, 2, 2}},
	}
	table := map[int][]shares{}
	for _, code := range divisionCodes {
		list := make([]shares, 1+code/10)
		for option := range code / 10 {
			list[1+option][option] = wholeUnit
		}
		for _, split := range splits[code] {
			for kept := range 1 << maxOptions {
				part := shares{split[0] * (kept & 1), split[1] * (kept >> 1 & 1), split[2] * (kept >> 2)}
				if !slices.Contains(list, part) {
					list = append(list, part)
				}
			}
		}
		table[code] = list
	}
	return table
}()
