// Package geom is the geometry that the world, the solvers and the renderer share.
package geom

import (
	"encoding/json"
	"fmt"
	"math"
)

// Vec is a point or a direction: X east, Y north, Z up. Points of the plane have Z = 0.
// Its JSON form is [x, y] or [x, y, z].
type Vec struct{ X, Y, Z float64 }

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }

// Sub returns v - w.
func (v Vec) Sub(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y, v.Z - w.Z} }

// Scale returns v times f.
func (v Vec) Scale(f float64) Vec { return Vec{v.X * f, v.Y * f, v.Z * f} }

// Dot returns the scalar product.
func (v Vec) Dot(w Vec) float64 { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }

// Len returns the Euclidean length.
func (v Vec) Len() float64 { return math.Sqrt(v.Dot(v)) }

// Dist returns the Euclidean distance to w.
func (v Vec) Dist(w Vec) float64 { return v.Sub(w).Len() }

// Flat returns the point of the plane below v.
func (v Vec) Flat() Vec { return Vec{X: v.X, Y: v.Y} }

// Lerp returns the point at the given share of the way to w.
func (v Vec) Lerp(w Vec, share float64) Vec { return v.Add(w.Sub(v).Scale(share)) }

// Unit returns the direction of v. The zero vector points up.
func (v Vec) Unit() Vec {
	length := v.Len()
	if length == 0 {
		return Vec{Z: 1}
	}
	return v.Scale(1 / length)
}

// Finite reports whether no coordinate is NaN or infinite.
func (v Vec) Finite() bool {
	sum := v.Dot(v)
	return !math.IsNaN(sum) && !math.IsInf(sum, 0)
}

// MarshalJSON writes [x, y], or [x, y, z] off the plane.
func (v Vec) MarshalJSON() ([]byte, error) {
	if v.Z == 0 {
		return json.Marshal([2]float64{v.X, v.Y})
	}
	return json.Marshal([3]float64{v.X, v.Y, v.Z})
}

// UnmarshalJSON reads [x, y] or [x, y, z].
func (v *Vec) UnmarshalJSON(data []byte) error {
	var c []float64
	if err := json.Unmarshal(data, &c); err != nil {
		return err
	}
	if len(c) != 2 && len(c) != 3 {
		return fmt.Errorf("a point has 2 or 3 coordinates, not %d", len(c))
	}
	c = append(c, 0)
	*v = Vec{c[0], c[1], c[2]}
	return nil
}
