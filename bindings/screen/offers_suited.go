package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// nature is what a binding's value means before any step.
type nature uint8

const (
	tilt nature = iota
	distance
	position
	swipe
)

func natureOf(b bindings.Binding) nature {
	switch controls := b.Controls(); {
	case withKind(input.KindPosition)(b):
		return position
	case withKind(input.KindSwipe)(b):
		return swipe
	case controls[len(controls)-1].IsMovement():
		return distance
	}
	return tilt
}

// suited gives a bare binding the steps that make an action's other bindings of its
// nature mean what the game wants, as a cursor's do. ok is false if it would be a
// position where the game wants none, or none where it wants one.
func suited(b bindings.Binding, others []bindings.Binding) (_ bindings.Binding, ok bool) {
	converts := func(o bindings.Binding) bool {
		return withStep("cursor", "toward", "speed")(o) || o.HasStep("flick") && (withKind(input.KindStick)(b) || b.Form() == bindings.FormStick)
	}
	if i := slices.IndexFunc(others, func(o bindings.Binding) bool { return converts(o) && natureOf(o) == natureOf(b) }); i >= 0 {
		bare, _ := syntax.Parse(b.String()) // both were bindings already
		other, _ := syntax.Parse(others[i].String())
		b, _ = bindings.Parse(bare.WithStepsOf(other).String())
	}
	points := func(b bindings.Binding) bool {
		return b.HasStep("cursor") || natureOf(b) == position && !b.HasStep("toward")
	}
	return b, len(others) == 0 || points(b) == slices.ContainsFunc(others, points)
}
