package sim

// polyline is a path through at least one point.
type polyline []Vec

func (p polyline) length() float64 {
	total := 0.0
	for i := 1; i < len(p); i++ {
		total += p[i-1].Dist(p[i])
	}
	return total
}

// along returns the point at a distance from the start, and the unit heading there.
// Past the end it returns the last point and no heading.
func (p polyline) along(distance float64) (at, heading Vec) {
	for i := 1; i < len(p); i++ {
		leg := p[i-1].Dist(p[i])
		if distance < leg {
			return p[i-1].Lerp(p[i], distance/leg), p[i].Sub(p[i-1]).Unit()
		}
		distance -= leg
	}
	return p[len(p)-1], Vec{}
}
