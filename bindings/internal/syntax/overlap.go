package syntax

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// None is the part of an axis or a dpad that has no control.
var None input.Control

// Whole returns the control that c is, or is a part of.
func Whole(c input.Control) input.Control {
	whole, _ := c.Split()
	return whole
}

// IsSwitches reports whether c is of a d-pad or hat, whose directions are controls of their own.
func IsSwitches(c input.Control) bool { return c.Kind() == input.KindDPad || c.Kind() == input.KindHat }

// Broad returns a control on either side and on any model. Controls that overlap have the same.
func Broad(c input.Control) input.Control { return c.EitherSide().On(input.Model{}) }

// Overlap reports whether one press can be both controls: Shift is also
// ShiftLeft, and a raw control is also that control on one model, or on one device of it.
func Overlap(a, b input.Control) bool {
	covers := func(wide, narrow input.Control) bool {
		return wide == narrow.EitherSide() || wide == narrow.On(wide.Model()) && wide.Model().Includes(narrow.Model())
	}
	return a == b || a.Kind() == b.Kind() && (covers(a, b) || covers(b, a))
}

// OverlapAll reports whether each of some controls overlaps one of all.
func OverlapAll(all, some []input.Control) bool {
	for _, c := range some {
		if !slices.ContainsFunc(all, func(other input.Control) bool { return Overlap(c, other) }) {
			return false
		}
	}
	return true
}

// MovedBy reports whether working some controls moves b. Here a whole control
// overlaps its parts.
func (b Binding) MovedBy(worked []input.Control) bool {
	moves := func(c input.Control) bool {
		return c != None && slices.ContainsFunc(worked, func(w input.Control) bool {
			return Overlap(c, w) || Overlap(Whole(c), w) || Overlap(c, Whole(w))
		})
	}
	if b.Form == FormChord {
		return !slices.ContainsFunc(b.Controls, func(c input.Control) bool { return !moves(c) })
	}
	return slices.ContainsFunc(b.Controls, moves)
}
