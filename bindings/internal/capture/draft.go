package capture

import (
	"slices"
	"sort"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// draft makes a binding for an action of some kind out of gestures.
type draft struct {
	kind      actions.Kind
	old       syntax.Binding // the one to be replaced, if any
	oneWay    bool
	modifiers []input.Control // held, for a button's chord
	parts     []input.Control
	result    syntax.Binding
}

func (d *draft) complete() bool { return !d.result.IsEmpty() }

func (d *draft) wantsPedal() bool { return d.kind != actions.KindVector && len(d.parts) == 0 }

// take reports whether a gesture was progress.
func (d *draft) take(g gesture) bool {
	switch {
	case g.kind == gestureStir:
		return true
	case g.kind == gesturePedal:
		if !d.wantsPedal() {
			return false
		}
		d.result = syntax.Of(g.control).Then(shape.Step{Kind: shape.Range, A: g.rest, B: g.end})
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
	sort.Slice(keys, func(i, j int) bool { return keys[i].Modifier() < keys[j].Modifier() })
	return slices.Compact(keys)
}

func (d *draft) takeForAxis(c input.Control) bool {
	whole, part := c.Split()
	switch first := len(d.parts) == 0; {
	case d.oneWay:
		d.result = syntax.Of(c)
	case first && c.Kind() == input.KindStick && (part == input.Left || part == input.Right):
		d.result = syntax.Of(whole.Part(input.X))
	case first && c.Kind() == input.KindStick:
		d.result = syntax.Of(whole.Part(input.Y))
	case first && c.Kind() == input.KindJoyAxis:
		d.result = syntax.Of(whole)
	case first:
		d.parts = append(d.parts, c)
	default:
		d.result = syntax.New(syntax.FormAxis, d.parts[0], c)
	}
	return true
}

func (d *draft) takeForVector(c input.Control) bool {
	switch {
	case len(d.parts) == 0 && syntax.Whole(c).IsVector():
		d.result = syntax.Of(syntax.Whole(c))
	case len(d.parts) > 0 && d.parts[0].Kind() == input.KindJoyAxis:
		return c.Kind() == input.KindJoyAxis && d.takeForRawStick(c)
	default:
		if d.parts = append(d.parts, c); len(d.parts) == 4 {
			d.result = syntax.New(syntax.FormDPad, d.parts[0], d.parts[1], d.parts[2], d.parts[3])
		}
	}
	return true
}

// takeForRawStick follows a raw stick through up, down and left. A player who goes
// to the other axis at once is understood too: of a stick's two, x has the lower number.
func (d *draft) takeForRawStick(c input.Control) bool {
	first := d.parts[0]
	switch {
	case syntax.Whole(c) == syntax.Whole(first):
		d.parts = append(d.parts, c)
	case len(d.parts) == 2:
		d.result = rawStick(c, first, isHalf(c, input.Pos), isHalf(first, input.Pos))
	case first.Index() < c.Index(): // right, then down
		d.result = rawStick(first, c, isHalf(first, input.Neg), isHalf(c, input.Neg))
	default: // up, then sideways
		d.result = rawStick(c, first, false, isHalf(first, input.Pos))
	}
	return true
}

func isHalf(c input.Control, half input.Part) bool { return c == c.Part(half) }

func rawStick(x, y input.Control, invertX, invertY bool) syntax.Binding {
	b := syntax.New(syntax.FormStick, syntax.Whole(x), syntax.Whole(y))
	return b.Then(shape.Mover{InvertX: invertX, InvertY: invertY}.Inversions()...)
}

func (d *draft) awaiting() input.Part {
	switch {
	case d.kind == actions.KindButton || d.oneWay || d.complete():
		return input.Whole
	case d.kind == actions.KindAxis:
		return syntax.FormAxis.Parts()[len(d.parts)]
	}
	return syntax.FormDPad.Parts()[len(d.parts)]
}
