// Package syntax is a binding as a value: its forms, its text, and its mistakes.
package syntax

import (
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// Binding is one or more controls, and the steps that shape their value. Its
// slices are shared, and never change.
type Binding struct {
	Form     Form
	Controls []input.Control
	Steps    []shape.Step
}

// Form says how a binding's controls combine.
type Form uint8

// The forms.
const (
	FormControl Form = iota // one control
	FormChord               // all held together
	FormAxis                // negative, positive
	FormDPad                // up, down, left, right
	FormStick               // x, y
)

// forms describes those that are written as calls.
var forms = [...]struct {
	name  string
	parts []input.Part // what each control stands for
	usage string
}{
	FormAxis:  {"axis", []input.Part{input.Neg, input.Pos}, "axis(negative, positive)"},
	FormDPad:  {"dpad", []input.Part{input.Up, input.Down, input.Left, input.Right}, "dpad(up, down, left, right)"},
	FormStick: {"stick", []input.Part{input.X, input.Y}, "stick(x, y)"},
}

// Parts returns what each control of an axis, a dpad or a stick stands for.
func (f Form) Parts() []input.Part { return forms[f].parts }

// New returns a binding with no steps. A chord of one control is that control.
func New(form Form, controls ...input.Control) Binding {
	if form == FormChord && len(controls) == 1 {
		form = FormControl
	}
	return Binding{Form: form, Controls: slices.Clone(controls)}
}

// Of returns the binding of one control.
func Of(c input.Control) Binding { return New(FormControl, c) }

// Then returns b with further steps.
func (b Binding) Then(steps ...shape.Step) Binding {
	b.Steps = append(slices.Clip(b.Steps), steps...)
	return b
}

// WithStepsOf adds those steps of the binding that b replaces which fit b. A
// range never does, since it describes the old control.
func (b Binding) WithStepsOf(old Binding) Binding {
	for _, s := range old.Steps {
		if !s.IsRange() && b.checkStep(s) == nil {
			b = b.Then(s)
		}
	}
	return b
}

// Class returns the class of the devices that the binding is for.
func (b Binding) Class() input.Class {
	for _, c := range b.Controls {
		if c != None {
			return c.Class()
		}
	}
	return input.Gamepad
}

// Equal reports whether two bindings have the same controls and steps.
func (b Binding) Equal(other Binding) bool {
	return b.SameSource(other) && slices.Equal(b.Steps, other.Steps)
}

// SameSource is Equal without the steps.
func (b Binding) SameSource(other Binding) bool {
	if b.Form != other.Form || len(b.Controls) != len(other.Controls) {
		return false
	}
	if b.Form == FormChord {
		return !slices.ContainsFunc(other.Controls, func(c input.Control) bool { return !slices.Contains(b.Controls, c) })
	}
	return slices.Equal(b.Controls, other.Controls)
}

// String returns the text that [Parse] reads.
func (b Binding) String() string {
	names := make([]string, len(b.Controls))
	for i, c := range b.Controls {
		names[i] = c.String()
	}
	text := strings.Join(names, "+")
	if name := forms[b.Form].name; name != "" {
		text = name + "(" + strings.Join(names, ", ") + ")"
	} else if text == "" {
		text = None.String()
	}
	for _, s := range b.Steps {
		text += " | " + s.String()
	}
	return text
}

// IsEmpty reports whether b has no control.
func (b Binding) IsEmpty() bool {
	return !slices.ContainsFunc(b.Controls, func(c input.Control) bool { return c != None })
}

// IsVector reports whether b has two dimensions.
func (b Binding) IsVector() bool {
	return b.Form == FormDPad || b.Form == FormStick || b.last().IsVector()
}

// last returns the only control, or a chord's last one, or None.
func (b Binding) last() input.Control {
	if b.Form > FormChord || len(b.Controls) == 0 {
		return None
	}
	return b.Controls[len(b.Controls)-1]
}

// Passed splits a chord that passes its last control to an action of some kind into
// that control, with the steps, and those that must be held. Any other binding comes
// back whole. On a button, an axis that could always be a chord's switch stays one.
func (b Binding) Passed(kind actions.Kind) (value Binding, held []input.Control) {
	last := b.last()
	if b.Form == FormChord && (isNoSwitch(last) || isSigned(last) && (kind != actions.KindButton || b.IsRanged())) {
		return Of(last).Then(b.Steps...), b.Controls[:len(b.Controls)-1]
	}
	return b, nil
}

// isSigned reports whether c is one dimension that runs both ways.
func isSigned(c input.Control) bool {
	_, part := c.Split()
	return part == input.X || part == input.Y || part == input.Z ||
		part == input.Whole && (c.Kind() == input.KindJoyAxis || c.Kind() == input.KindPinch)
}

// isNoSwitch reports whether c is a vector, or the two switches of one's X or Y.
func isNoSwitch(c input.Control) bool { return c.IsVector() || IsSwitches(c) && isSigned(c) }

// Has reports whether b has a step of some kind.
func (b Binding) Has(kind shape.Kind) bool {
	return slices.ContainsFunc(b.Steps, func(s shape.Step) bool { return s.Kind == kind })
}

// IsRaw reports whether b has a numbered control.
func (b Binding) IsRaw() bool { return slices.ContainsFunc(b.Controls, input.Control.IsRaw) }

// IsStandard reports whether b is of the standard pad's controls alone.
func (b Binding) IsStandard() bool { return b.Class() == input.Gamepad && !b.IsRaw() }

// IsMomentary reports whether b is never down for longer than a tick.
func (b Binding) IsMomentary() bool {
	brief := func(c input.Control) bool {
		return c.Kind() == input.KindWheel || c.Kind() == input.KindSwipe || c == input.PointerTap || c == input.PointerDoubleTap
	}
	return b.Form <= FormChord && slices.ContainsFunc(b.Controls, brief)
}

// IsRanged reports whether b has a range step.
func (b Binding) IsRanged() bool { return b.Has(shape.Range) }

// HasOpposites reports whether b is made of switches that can be held against each other.
func (b Binding) HasOpposites() bool { return b.Form == FormAxis || b.Form == FormDPad }

// Only returns the control of a binding that is one control, and otherwise None.
func (b Binding) Only() input.Control {
	if b.Form != FormControl || len(b.Controls) == 0 {
		return None
	}
	return b.Controls[0]
}

// Uses reports whether b has a control of some kind.
func (b Binding) Uses(kind input.Kind) bool {
	return slices.ContainsFunc(b.Controls, func(c input.Control) bool { return c.Kind() == kind })
}

// SpelledOut writes a d-pad or hat, or its X or Y, as the switches it is made of.
func (b Binding) SpelledOut() Binding {
	whole, part := b.Only().Split()
	if !IsSwitches(whole) {
		return b
	}
	up, down, left, right := whole.Part(input.Up), whole.Part(input.Down), whole.Part(input.Left), whole.Part(input.Right)
	switch part {
	case input.Whole:
		return New(FormDPad, up, down, left, right).Then(b.Steps...)
	case input.X:
		return New(FormAxis, left, right).Then(b.Steps...)
	case input.Y:
		return New(FormAxis, up, down).Then(b.Steps...)
	}
	return b
}

// WithSticksSwapped returns b with the two standard sticks exchanged.
func (b Binding) WithSticksSwapped() Binding {
	b.Controls = slices.Clone(b.Controls)
	for i, c := range b.Controls {
		switch whole, part := c.Split(); whole {
		case input.LeftStick:
			b.Controls[i] = input.RightStick.Part(part)
		case input.RightStick:
			b.Controls[i] = input.LeftStick.Part(part)
		}
	}
	return b
}
