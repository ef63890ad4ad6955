package geom

import "math"

const degree = math.Pi / 180

// Move returns the point reached from one point on the straight way to another, after at most reach.
func Move(from, to Vec, reach float64) Vec {
	distance := from.Dist(to)
	if distance <= reach {
		return to
	}
	return from.Lerp(to, reach/distance)
}

// Angle returns the angle between two unit vectors in degrees. It is accurate for tiny angles too.
func Angle(a, b Vec) float64 {
	return 2 * math.Asin(min(1, a.Dist(b)/2)) / degree
}

// Turn returns the unit vector reached from one unit vector on the great circle to another,
// after at most the given degrees.
func Turn(from, to Vec, degrees float64) Vec {
	if Angle(from, to) <= degrees {
		return to
	}
	side := to.Sub(from.Scale(from.Dot(to)))
	if side.Len() < 1e-9 { // Opposite directions: every great circle is as short as any other.
		side = Vec{X: -from.Y, Y: from.X}
		if side.Len() < 1e-9 {
			side = Vec{X: 1}
		}
	}
	sin, cos := math.Sincos(degrees * degree)
	return from.Scale(cos).Add(side.Unit().Scale(sin)).Unit()
}

// Direction returns the unit vector at an azimuth, clockwise from north, and an elevation, in degrees.
func Direction(azimuth, elevation float64) Vec {
	east, north := math.Sincos(azimuth * degree)
	up, level := math.Sincos(elevation * degree)
	return Vec{east * level, north * level, up}
}

// Rotate turns v anticlockwise about the vertical axis by the given degrees.
func Rotate(v Vec, degrees float64) Vec {
	sin, cos := math.Sincos(degrees * degree)
	return Vec{v.X*cos - v.Y*sin, v.X*sin + v.Y*cos, v.Z}
}

// Project returns where p lies beside the line through a and b: the share of the way from a to b
// of its foot, and its distance from the line.
func Project(p, a, b Vec) (share, offset float64) {
	way := b.Sub(a)
	if length2 := way.Dot(way); length2 > 0 {
		share = p.Sub(a).Dot(way) / length2
	}
	return share, p.Dist(a.Lerp(b, share))
}
