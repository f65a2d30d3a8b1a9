package bindings

import (
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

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
type Binding struct {
	form     Form
	controls []input.Control
	steps    []step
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

// String returns the value in lower-case words.
func (f Form) String() string {
	return enum.Name(f, "control", "chord", "axis", "dpad", "stick")
}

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
		return Binding{controls: []input.Control{s}}
	case nil:
		return Binding{}
	}
	b, _ := Parse(source.String()) // Check refuses the zero Binding
	return b
}

// Chord is on while all its controls are down, up to 8. Modifiers must go down
// no later than the rest, which may come in any order.
func Chord(controls ...input.Control) Binding {
	if len(controls) == 1 {
		return From(controls[0])
	}
	return Binding{form: FormChord, controls: slices.Clone(controls)}
}

// Axis makes an axis of two controls. Either may be the zero Control.
func Axis(negative, positive input.Control) Binding {
	return Binding{form: FormAxis, controls: []input.Control{negative, positive}}
}

// DPad makes a vector of four controls, cut to length 1. Any may be the zero Control.
func DPad(up, down, left, right input.Control) Binding {
	return Binding{form: FormDPad, controls: []input.Control{up, down, left, right}}
}

// Stick makes a vector of two axes, with a stick's dead zone.
func Stick(x, y input.Control) Binding {
	return Binding{form: FormStick, controls: []input.Control{x, y}}
}

// Form returns how the binding's controls combine.
func (b Binding) Form() Form { return b.form }

// Controls returns the binding's controls, in the order of its form. A part
// that is none is the zero Control.
func (b Binding) Controls() []input.Control { return slices.Clone(b.controls) }

// Class returns the class of the devices that the binding is for.
func (b Binding) Class() input.Class {
	for _, c := range b.controls {
		if c != none {
			return c.Class()
		}
	}
	return input.Gamepad
}

// Equal reports whether two bindings have the same controls and steps.
func (b Binding) Equal(other Binding) bool {
	return b.sameSource(other) && slices.Equal(b.steps, other.steps)
}

// String returns the text that [Parse] reads, such as "axis(A, D) | socd(last)".
func (b Binding) String() string {
	names := make([]string, len(b.controls))
	for i, c := range b.controls {
		names[i] = c.String()
	}
	text := strings.Join(names, "+")
	if name := forms[b.form].name; name != "" {
		text = name + "(" + strings.Join(names, ", ") + ")"
	} else if text == "" {
		text = none.String()
	}
	for _, s := range b.steps {
		text += " | " + s.String()
	}
	return text
}

var none input.Control

func (b Binding) sameSource(other Binding) bool {
	if b.form != other.form || len(b.controls) != len(other.controls) {
		return false
	}
	if b.form == FormChord {
		return containsAll(b.controls, other.controls, func(x, y input.Control) bool { return x == y })
	}
	return slices.Equal(b.controls, other.controls)
}

func containsAll(all, some []input.Control, same func(a, b input.Control) bool) bool {
	for _, c := range some {
		if !slices.ContainsFunc(all, func(other input.Control) bool { return same(c, other) }) {
			return false
		}
	}
	return true
}

func (b Binding) isEmpty() bool {
	return !slices.ContainsFunc(b.controls, func(c input.Control) bool { return c != none })
}

func (b Binding) isVector() bool {
	return b.form == FormDPad || b.form == FormStick || b.form == FormControl && b.only().IsVector()
}

// hasOpposites reports whether b is made of switches that can be held against each other.
func (b Binding) hasOpposites() bool { return b.form == FormAxis || b.form == FormDPad }

// only returns the control of a binding that is one control, and otherwise none.
func (b Binding) only() input.Control {
	if b.form != FormControl || len(b.controls) == 0 {
		return none
	}
	return b.controls[0]
}

func (b Binding) uses(kind input.Kind) bool {
	return slices.ContainsFunc(b.controls, func(c input.Control) bool { return c.Kind() == kind })
}

// spelledOut writes a d-pad or hat, or its X or Y, as the switches it is made of.
func (b Binding) spelledOut() Binding {
	whole, part := b.only().Split()
	if !isSwitches(whole) {
		return b
	}
	up, down, left, right := whole.Part(input.Up), whole.Part(input.Down), whole.Part(input.Left), whole.Part(input.Right)
	long := b
	switch part {
	case input.Whole:
		long = DPad(up, down, left, right)
	case input.X:
		long = Axis(left, right)
	case input.Y:
		long = Axis(up, down)
	}
	long.steps = b.steps
	return long
}

func isSwitches(c input.Control) bool { return c.Kind() == input.KindDPad || c.Kind() == input.KindHat }
