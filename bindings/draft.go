package bindings

import (
	"cmp"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// draft makes a binding for an action of some kind out of gestures.
type draft struct {
	kind      actions.Kind
	old       Binding         // the one to be replaced, if any
	modifiers []input.Control // held, for a button's chord
	parts     []input.Control
	result    Binding
}

func (d *draft) complete() bool { return !d.result.isEmpty() }

// take reports whether a gesture was progress.
func (d *draft) take(g gesture) bool {
	switch {
	case g.kind == gestureStir:
		return true
	case g.kind == gesturePedal:
		if d.kind == actions.KindVector || len(d.parts) > 0 {
			return false
		}
		d.result = From(g.control).Range(g.rest, -g.rest)
		return true
	case d.kind == actions.KindButton:
		return d.takeForButton(g)
	case g.kind == gestureRelease || slices.Contains(d.parts, g.control):
		return false
	case d.kind == actions.KindAxis:
		return d.takeForAxis(g.control)
	}
	return d.takeForVector(g.control)
}

func (d *draft) takeForButton(g gesture) bool {
	switch {
	case g.kind == gestureRelease && len(d.modifiers) == 1:
		d.result = From(d.modifiers[0])
	case g.kind == gestureRelease:
		if d.result = Chord(d.eitherSides()...); len(d.result.controls) == 1 { // both Shifts
			d.result = From(g.control)
		}
	case g.control.Modifier() != 0:
		d.modifiers = append(d.modifiers, g.control)
	default:
		d.result = Chord(append(d.eitherSides(), g.control)...)
	}
	return true
}

// eitherSides returns the held modifiers without their sides, in the usual order.
func (d *draft) eitherSides() []input.Control {
	var keys []input.Control
	for _, c := range d.modifiers {
		keys = append(keys, c.EitherSide())
	}
	slices.SortFunc(keys, func(a, b input.Control) int { return cmp.Compare(a.Modifier(), b.Modifier()) })
	return slices.Compact(keys)
}

func (d *draft) takeForAxis(c input.Control) bool {
	whole, part := c.Split()
	switch first := len(d.parts) == 0; {
	case first && c.Kind() == input.KindStick && (part == input.Left || part == input.Right):
		d.result = From(whole.Part(input.X))
	case first && c.Kind() == input.KindStick:
		d.result = From(whole.Part(input.Y))
	case first && (c.Kind() == input.KindJoyAxis || c.Kind() == input.KindTrigger && d.replacesPedal()):
		d.result = From(whole)
	case first:
		d.parts = append(d.parts, c)
	default:
		d.result = Axis(d.parts[0], c)
	}
	return true
}

// replacesPedal reports whether the axis has been running from 0 to 1, like a
// throttle. Then one trigger is all of it, and otherwise one half.
func (d *draft) replacesPedal() bool {
	return d.old.only().Kind() == input.KindTrigger || slices.ContainsFunc(d.old.steps, step.isRange)
}

func (d *draft) takeForVector(c input.Control) bool {
	switch {
	case len(d.parts) == 0 && wholeOf(c).IsVector():
		d.result = From(wholeOf(c))
	case d.hasRawX():
		if c.Kind() != input.KindJoyAxis || wholeOf(c) == wholeOf(d.parts[0]) {
			return false
		}
		d.result = rawStick(d.parts[0], c)
	default:
		if d.parts = append(d.parts, c); len(d.parts) == 4 {
			d.result = DPad(d.parts[0], d.parts[1], d.parts[2], d.parts[3])
		}
	}
	return true
}

func (d *draft) hasRawX() bool { return len(d.parts) > 0 && d.parts[0].Kind() == input.KindJoyAxis }

// rawStick makes a stick of the halves that point right and down.
func rawStick(right, down input.Control) Binding {
	b := Stick(wholeOf(right), wholeOf(down))
	if _, half := right.Split(); half == input.Neg {
		b = b.InvertX()
	}
	if _, half := down.Split(); half == input.Neg {
		b = b.InvertY()
	}
	return b
}

func (d *draft) awaiting() input.Part {
	switch {
	case d.kind == actions.KindButton || d.complete():
		return input.Whole
	case d.kind == actions.KindAxis:
		return forms[FormAxis].parts[len(d.parts)]
	}
	return forms[FormDPad].parts[len(d.parts)] // after a raw x, that is Down too
}

// replaced returns the binding in a slot, with the steps that a new one should
// keep. The inversions of a captured stick say which way its axes ran, so the
// game's own take their place.
func (e *edition) replaced(slot Slot) Binding {
	list, defaults := e.list(slot.key()), e.lists[slot.key()]
	if slot.Index >= len(list) {
		return Binding{}
	}
	old := list[slot.Index]
	if old.form != FormStick || slices.ContainsFunc(defaults, old.Equal) {
		return old
	}
	inverts := func(s step) bool { return s.kind == stepInvertX || s.kind == stepInvertY }
	old.steps = slices.DeleteFunc(slices.Clone(old.steps), inverts)
	if slot.Index < len(defaults) {
		old.steps = append(old.steps, slices.DeleteFunc(slices.Clone(defaults[slot.Index].steps), func(s step) bool { return !inverts(s) })...)
	}
	return old
}
