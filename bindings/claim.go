package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// claim is what two actions cannot both have: a binding without its steps, or
// one part of a dpad or axis.
type claim struct {
	Binding
	part int // or wholeBinding
}

const wholeBinding = -1

func (b Binding) claims() []claim {
	if !b.hasOpposites() {
		return []claim{{Binding{form: b.form, controls: b.controls}, wholeBinding}}
	}
	var claims []claim
	for i, c := range b.controls {
		if c != none {
			claims = append(claims, claim{Binding{controls: b.controls[i : i+1]}, i})
		}
	}
	return claims
}

func claimsOf(list []Binding) []claim {
	var claims []claim
	for _, b := range list {
		claims = append(claims, b.claims()...)
	}
	return claims
}

func (c claim) meets(other claim) bool {
	return c.form == other.form && len(c.controls) == len(other.controls) &&
		containsAll(c.controls, other.controls, overlap) && containsAll(other.controls, c.controls, overlap)
}

func (c claim) meetsAny(list []Binding) bool { return slices.ContainsFunc(claimsOf(list), c.meets) }

// overlap reports whether one press can be both controls: Shift is also
// ShiftLeft, and a raw control is also that control on one model.
func overlap(a, b input.Control) bool {
	covers := func(wide, narrow input.Control) bool {
		return wide == narrow.EitherSide() || wide == narrow.On(input.Model{})
	}
	return a == b || a.Kind() == b.Kind() && (covers(a, b) || covers(b, a))
}

// broadly returns the whole of a control, on either side and on any model.
func broadly(c input.Control) input.Control { return wholeOf(c.EitherSide().On(input.Model{})) }
