package arena

import "math"

// Vec is a point or a direction. It stands in for donburi's Vec2 so that a round
// plays the same on every processor. Some fuse a product with a sum and round
// once, unless a conversion comes between; and math.Sin differs in its last bit.
type Vec struct{ X, Y float64 }

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y} }

// Sub returns v - w.
func (v Vec) Sub(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y} }

// Scale returns v times k.
func (v Vec) Scale(k float64) Vec { return Vec{float64(v.X * k), float64(v.Y * k)} }

// Len returns the length of v.
func (v Vec) Len() float64 { return math.Sqrt(float64(v.X*v.X) + float64(v.Y*v.Y)) }

// Unit returns the direction of v, which is to the right if it has none.
func (v Vec) Unit() Vec {
	if length := v.Len(); length > 0 {
		return v.Scale(1 / length)
	}
	return Vec{1, 0}
}

// ease returns v moved a share of the way to w.
func (v Vec) ease(w Vec, share float64) Vec { return v.Add(w.Sub(v).Scale(share)) }

// turn returns v rotated by steps of 7.5 degrees, clockwise on the screen.
func (v Vec) turn(steps int) Vec {
	const cos, sin = 0.9914448613738104, 0.13052619222005157
	for range (steps%fullTurn + fullTurn) % fullTurn {
		v = v.Scale(cos).Add(Vec{-v.Y, v.X}.Scale(sin))
	}
	return v
}

const fullTurn = 48
