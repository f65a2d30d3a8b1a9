package bindings

import (
	"fmt"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Source is what can be bound: an [input.Control] or a [Binding]. Any other
// type is read from its text.
type Source interface {
	// String returns the text that [Parse] reads.
	String() string
	Class() input.Class
}

// Binding is one way to drive an action: one or more controls, and the steps
// that shape their value. It never changes; its methods return new bindings.
// Mistakes are reported when it meets its action, by [Check].
type Binding struct{ syntax syntax.Binding }

// Form says how a binding's controls combine.
type Form uint8

// The forms.
const (
	FormControl = Form(syntax.FormControl) // one control
	FormChord   = Form(syntax.FormChord)   // all held together
	FormAxis    = Form(syntax.FormAxis)    // negative, positive
	FormDPad    = Form(syntax.FormDPad)    // up, down, left, right
	FormStick   = Form(syntax.FormStick)   // x, y
)

// String returns the value in lower-case words.
func (f Form) String() string {
	return enum.Name(f, "control", "chord", "axis", "dpad", "stick")
}

// The usual two sets of four keys. They are positions, so WASD is ZQSD on a French keyboard.
var (
	WASD   = keyPad(ebiten.KeyW, ebiten.KeyS, ebiten.KeyA, ebiten.KeyD)
	Arrows = keyPad(ebiten.KeyArrowUp, ebiten.KeyArrowDown, ebiten.KeyArrowLeft, ebiten.KeyArrowRight)
)

func keyPad(up, down, left, right ebiten.Key) Binding {
	return DPad(input.Key(up), input.Key(down), input.Key(left), input.Key(right))
}

// From returns a source as a binding, so that steps can follow:
//
//	bindings.From(input.RightStick).Curve(2).InvertY()
func From(source Source) Binding {
	switch s := source.(type) {
	case Binding:
		return s
	case input.Control:
		return Binding{syntax.Of(s)}
	case nil:
		return Binding{}
	}
	b, _ := Parse(source.String()) // Check refuses the zero Binding
	return b
}

// Chord is on while all its controls are down, up to 8. Modifiers must go down
// no later than the rest, which may come in any order.
//
// If the last is a vector, or an axis on an action that is no button, the chord
// passes its value while the others are down, and hides it from shorter bindings.
func Chord(controls ...input.Control) Binding { return combine(FormChord, controls...) }

// Axis makes an axis of two controls. Either may be the zero Control.
func Axis(negative, positive input.Control) Binding { return combine(FormAxis, negative, positive) }

// DPad makes a vector of four controls, cut to length 1. Any may be the zero Control.
func DPad(up, down, left, right input.Control) Binding {
	return combine(FormDPad, up, down, left, right)
}

// Stick makes a vector of two axes, with a stick's dead zone.
func Stick(x, y input.Control) Binding { return combine(FormStick, x, y) }

func combine(form Form, controls ...input.Control) Binding {
	return Binding{syntax.New(syntax.Form(form), controls...)}
}

// Parse reads a binding: a source, then any steps, each after a "|", as in
// "Ctrl+S", "dpad(W, S, A, D)" or "Joy.Axis2 | range(1, -1)". Letter case and
// spaces around punctuation do not matter. A hyphen after a modifier is a "+", as
// in "Ctrl-S", and a mark where a control belongs is that key, as in "Ctrl++".
func Parse(text string) (Binding, error) {
	b, err := syntax.Parse(text)
	return Binding{b}, err
}

// Check returns an error that names both if a source cannot drive an action.
func Check(action actions.Action, source Source) error {
	if action == nil || action.Set() == nil {
		return fmt.Errorf("%v is bound to an action that was never declared", source)
	}
	return From(source).syntax.Check(action)
}

// Form returns how the binding's controls combine.
func (b Binding) Form() Form { return Form(b.syntax.Form) }

// Controls returns the binding's controls, in the order of its form. A part
// that is none is the zero Control.
func (b Binding) Controls() []input.Control { return slices.Clone(b.syntax.Controls) }

// Class returns the class of the devices that the binding is for.
func (b Binding) Class() input.Class { return b.syntax.Class() }

// Equal reports whether two bindings have the same controls and steps.
func (b Binding) Equal(other Binding) bool { return b.syntax.Equal(other.syntax) }

// String returns the text that [Parse] reads, such as "axis(A, D) | socd(last)".
func (b Binding) String() string { return b.syntax.String() }

func wrapAll(list []syntax.Binding) (wrapped []Binding) {
	if list != nil {
		wrapped = make([]Binding, len(list))
	}
	for i, b := range list {
		wrapped[i] = Binding{b}
	}
	return wrapped
}

func unwrapAll[S Source](sources []S) []syntax.Binding {
	list := make([]syntax.Binding, len(sources))
	for i, source := range sources {
		list[i] = From(source).syntax
	}
	return list
}
