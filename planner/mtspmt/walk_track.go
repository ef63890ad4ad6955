package mtspmt

import "math"

// bucketsPerVisit is about the most buckets of steps that a track has for each visit of a mean tour.
const bucketsPerVisit = 8

// track is a tour in which the place of any step is found in constant time.
type track struct {
	*class
	// stops begin with the home, and end with nil.
	stops []*stop
	legs  []float64 // by place, to the next stop
	// index holds by bucket the place of the last stop that begins before the bucket's first step is over.
	index     []int32
	firstStep int
	shift     uint // a bucket has 1<<shift steps
}

// newTrack returns an empty track for a span of steps.
func newTrack(c *class, first, last, meanVisits int) track {
	t := track{class: c, stops: []*stop{&c.home, nil}, firstStep: first}
	for (last-first)>>t.shift > bucketsPerVisit*(meanVisits+1) {
		t.shift++
	}
	t.index = make([]int32, (last-first)>>t.shift+1)
	return t
}

func (t *track) visits() []*stop { return t.stops[1 : len(t.stops)-1] }

func (t *track) set(stops []*stop) {
	t.stops, t.legs = stops, t.legs[:0]
	bucket := 0
	for place, next := range stops[1:] {
		t.legs = append(t.legs, t.way(stops[place], next))
		end := math.MaxInt
		if next != nil {
			end = next.first - t.firstStep
		}
		for ; bucket < len(t.index) && bucket<<t.shift < end; bucket++ {
			t.index[bucket] = int32(place)
		}
	}
}

// at returns the place of the last visit that begins at a step or before, or 0 for the home.
func (t *track) at(step int) int {
	if step < t.firstStep {
		return 0
	}
	place := int(t.index[min((step-t.firstStep)>>t.shift, len(t.index)-1)])
	for t.shift > 0 && t.stops[place+1] != nil && t.stops[place+1].first <= step {
		place++
	}
	return place
}

// way is the leg to a stop, or nothing where the tour ends.
func (t *track) way(from, to *stop) float64 {
	if to == nil {
		return 0
	}
	return t.leg(from, to)
}

// tooFar reports, without a root, whether a stop after a place surely adds more than a limit.
func (t *track) tooFar(place int, s *stop, limit float64) bool {
	return !within(t.stops[place], s, t.legs[place]+limit, t.stretch*t.stretch)
}

// detour returns what a stop between two others adds to the cost, or infinity.
func (t *track) detour(before, s, after *stop) float64 {
	return t.leg(before, s) + s.cost + t.way(s, after) - t.way(before, after)
}
