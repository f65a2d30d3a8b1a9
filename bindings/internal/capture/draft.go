package capture

import (
	"cmp"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// draft makes a binding for an action of some kind out of gestures.
type draft struct {
	kind      actions.Kind
	old       syntax.Binding  // the one to be replaced, if any
	modifiers []input.Control // held, for a button's chord
	parts     []input.Control
	result    syntax.Binding
}

func (d *draft) complete() bool { return !d.result.IsEmpty() }

// take reports whether a gesture was progress.
func (d *draft) take(g gesture) bool {
	switch {
	case g.kind == gestureStir:
		return true
	case g.kind == gesturePedal:
		if d.kind == actions.KindVector || len(d.parts) > 0 {
			return false
		}
		d.result = syntax.Of(g.control).Then(shape.Step{Kind: shape.Range, A: g.rest, B: -g.rest})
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
		d.result = syntax.Of(d.modifiers[0])
	case g.kind == gestureRelease:
		if d.result = syntax.New(syntax.FormChord, d.eitherSides()...); len(d.result.Controls) == 1 { // both Shifts
			d.result = syntax.Of(g.control)
		}
	case g.control.Modifier() != 0:
		d.modifiers = append(d.modifiers, g.control)
	default:
		d.result = syntax.New(syntax.FormChord, append(d.eitherSides(), g.control)...)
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
		d.result = syntax.Of(whole.Part(input.X))
	case first && c.Kind() == input.KindStick:
		d.result = syntax.Of(whole.Part(input.Y))
	case first && (c.Kind() == input.KindJoyAxis || c.Kind() == input.KindTrigger && d.replacesPedal()):
		d.result = syntax.Of(whole)
	case first:
		d.parts = append(d.parts, c)
	default:
		d.result = syntax.New(syntax.FormAxis, d.parts[0], c)
	}
	return true
}

// replacesPedal reports whether the axis has been running from 0 to 1, like a
// throttle. Then one trigger is all of it, and otherwise one half.
func (d *draft) replacesPedal() bool {
	return d.old.Only().Kind() == input.KindTrigger || d.old.IsRanged()
}

func (d *draft) takeForVector(c input.Control) bool {
	switch {
	case len(d.parts) == 0 && syntax.Whole(c).IsVector():
		d.result = syntax.Of(syntax.Whole(c))
	case d.hasRawX():
		if c.Kind() != input.KindJoyAxis || syntax.Whole(c) == syntax.Whole(d.parts[0]) {
			return false
		}
		d.result = rawStick(d.parts[0], c)
	default:
		if d.parts = append(d.parts, c); len(d.parts) == 4 {
			d.result = syntax.New(syntax.FormDPad, d.parts[0], d.parts[1], d.parts[2], d.parts[3])
		}
	}
	return true
}

func (d *draft) hasRawX() bool { return len(d.parts) > 0 && d.parts[0].Kind() == input.KindJoyAxis }

// rawStick makes a stick of the halves that point right and down.
func rawStick(right, down input.Control) syntax.Binding {
	b := syntax.New(syntax.FormStick, syntax.Whole(right), syntax.Whole(down))
	if _, half := right.Split(); half == input.Neg {
		b = b.Then(shape.Step{Kind: shape.InvertX})
	}
	if _, half := down.Split(); half == input.Neg {
		b = b.Then(shape.Step{Kind: shape.InvertY})
	}
	return b
}

func (d *draft) awaiting() input.Part {
	switch {
	case d.kind == actions.KindButton || d.complete():
		return input.Whole
	case d.kind == actions.KindAxis:
		return syntax.FormAxis.Parts()[len(d.parts)]
	}
	return syntax.FormDPad.Parts()[len(d.parts)] // after a raw x, that is Down too
}

// Replaced returns the binding in a slot of a list, with the steps that a new one
// should keep. The inversions of a captured stick say which way its axes ran, so
// those of the game's defaults take their place.
func Replaced(list, defaults []syntax.Binding, index int) syntax.Binding {
	if index >= len(list) {
		return syntax.Binding{}
	}
	old := list[index]
	if old.Form != syntax.FormStick || slices.ContainsFunc(defaults, old.Equal) {
		return old
	}
	inverts := func(s shape.Step) bool { return s.Kind == shape.InvertX || s.Kind == shape.InvertY }
	old.Steps = slices.DeleteFunc(slices.Clone(old.Steps), inverts)
	if index < len(defaults) {
		old = old.Then(slices.DeleteFunc(slices.Clone(defaults[index].Steps), func(s shape.Step) bool { return !inverts(s) })...)
	}
	return old
}
