package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
)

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

// Cursor makes a vector action a position. The stick moves it from where it is, at
// speed device-independent pixels a second at full tilt, inside [Seat.Bounds]. It
// starts at their centre. A pointer on the same action takes it over by moving.
func (b Binding) Cursor(speed float64) Binding { return b.then(shape.Cursor, speed, 0) }

// Toward turns a position into the direction from [Seat.Anchor], of length 1. Of it
// and the action's other bindings, the one that moved last has the action.
func (b Binding) Toward() Binding { return b.then(shape.Toward, 0, 0) }

// Speed turns a rate into a distance: so much a second at full tilt. That is added
// to the action's other bindings.
func (b Binding) Speed(perSecond float64) Binding { return b.then(shape.Speed, perSecond, 0) }

// Flick makes a stick a flick stick, whose x is added to the action's other bindings.
// Pushed to its rim it turns by its angle from up, in degrees clockwise, over 100 ms.
// From then on it turns as the stick does. The player's stick settings do not apply.
func (b Binding) Flick() Binding { return b.then(shape.Flick, 0, 0) }

// HasStep reports whether the binding has a step that is written so, such as "flick".
func (b Binding) HasStep(name string) bool {
	return slices.ContainsFunc(b.syntax.Steps, func(s shape.Step) bool { return s.Kind.Name() == name })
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
