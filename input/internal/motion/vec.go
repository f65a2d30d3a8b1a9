package motion

import "math"

// Vec is a vector in a pad's axes: x right, y up, z towards the player.
type Vec struct{ X, Y, Z float64 }

func (v Vec) add(w Vec) Vec        { return Vec{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }
func (v Vec) sub(w Vec) Vec        { return Vec{v.X - w.X, v.Y - w.Y, v.Z - w.Z} }
func (v Vec) scaled(k float64) Vec { return Vec{v.X * k, v.Y * k, v.Z * k} }
func (v Vec) dot(w Vec) float64    { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }
func (v Vec) length() float64      { return math.Sqrt(v.dot(v)) }
func (v Vec) largest() float64     { return max(math.Abs(v.X), math.Abs(v.Y), math.Abs(v.Z)) }

func (v Vec) cross(w Vec) Vec {
	return Vec{v.Y*w.Z - v.Z*w.Y, v.Z*w.X - v.X*w.Z, v.X*w.Y - v.Y*w.X}
}

// rotated returns v turned anticlockwise about an axis, by its length in degrees.
func (v Vec) rotated(by Vec) Vec {
	degrees := by.length()
	if degrees == 0 {
		return v
	}
	axis := by.scaled(1 / degrees)
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return v.scaled(cos).add(axis.cross(v).scaled(sin)).add(axis.scaled(axis.dot(v) * (1 - cos)))
}

// Within reports whether no part of v is beyond a limit, or is NaN.
func (v Vec) Within(limit float64) bool { return v.largest() <= limit }
