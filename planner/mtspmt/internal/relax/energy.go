package relax

import "math/bits"

// history has bit k set if a route began a visit k steps before its present one.
// Visits too long ago for its bits are forgotten, which can only lower the bound.
type history uint64

// allows reports whether a route with this history can do all that one with another can:
// its latest visit is no later than the other's, nor is its second latest, and so on.
func (h history) allows(other history) bool {
	for ; h != 0; h, other = h&(h-1), other&(other-1) {
		if other == 0 || h&-h < other&-other {
			return false
		}
	}
	return true
}

// advance returns the history at a visit that begins some steps after the last, and whether the
// energy limit allows that visit.
func (f *Fleet) advance(h history, steps int) (history, bool) {
	h = (h | 1) << steps & (1<<f.Window - 1)
	if bits.OnesCount64(uint64(h)) >= f.Limit {
		return 0, false
	}
	// The oldest visit does not matter if a visit in every step until it expires would keep the limit.
	for h != 0 {
		age := bits.Len64(uint64(h)) - 1
		if bits.OnesCount64(uint64(h))+f.Window-age > f.Limit {
			break
		}
		h &^= 1 << age
	}
	return h, true
}

// forbidBursts makes routes keep their history where a route breaks the energy limit.
func (l *labeler) forbidBursts(route []int32) {
	for i := 0; l.Limit > 0 && i+l.Limit < len(route); i++ {
		if burst := route[i : i+l.Limit+1]; l.Stops[burst[l.Limit]].First-l.Stops[burst[0]].First < l.Window {
			for _, stop := range burst[1:l.Limit] {
				l.strained[stop] = true
			}
		}
	}
}
