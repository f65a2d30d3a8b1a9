package bindings

import "github.com/ohashi-go/ohashi/bindings/internal/shape"

// DeadZone reads a length up to inner as 0 and from outer on as 1, and keeps
// the angle. On a stick it replaces the usual one, which is 0.15 to 0.95.
func (b Binding) DeadZone(inner, outer float64) Binding { return b.then(shape.DeadZone, inner, outer) }

// Axial is [Binding.DeadZone] for each axis by itself.
func (b Binding) Axial(inner, outer float64) Binding { return b.then(shape.Axial, inner, outer) }

// Invert turns the value around.
func (b Binding) Invert() Binding { return b.then(shape.Invert, 0, 0) }

// InvertX turns x around.
func (b Binding) InvertX() Binding { return b.then(shape.InvertX, 0, 0) }

// InvertY turns a vector's y around.
func (b Binding) InvertY() Binding { return b.then(shape.InvertY, 0, 0) }

// Scale multiplies the value, which may then go beyond 1.
func (b Binding) Scale(factor float64) Binding { return b.then(shape.Scale, factor, 0) }

// Curve raises the magnitude to a power above 0, and keeps the direction.
func (b Binding) Curve(power float64) Binding { return b.then(shape.Curve, power, 0) }

// Range maps from to 0 and to to 1, and cuts to that, for pedals and throttles.
// An axis that has not reported yet gives 0.
func (b Binding) Range(from, to float64) Binding { return b.then(shape.Range, from, to) }

// SOCD says which of two opposite directions wins while both are held.
func (b Binding) SOCD(winner Winner) Binding {
	return b.then(shape.NeitherWins+shape.Kind(min(winner, FirstWins)), 0, 0)
}

// Winner is a choice for [Binding.SOCD].
type Winner uint8

// The choices.
const (
	NeitherWins Winner = iota // they cancel, which is the default
	LastWins
	FirstWins
)

func (b Binding) then(kind shape.Kind, first, second float64) Binding {
	return Binding{b.syntax.Then(shape.Step{Kind: kind, A: first, B: second})}
}
