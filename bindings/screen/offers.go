package screen

import (
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// madeControls are those that Ohashi works out, and no device lists.
var madeControls = []input.Control{
	input.MouseLook, input.PointerPosition, input.PointerPress, input.PointerTap, input.PointerDoubleTap, input.PointerLongPress,
	input.PointerDrag, input.PointerSwipe, input.PointerPinch, input.PointerTwist, input.PointerPan, input.PadGyro,
}

// controlsOf returns the whole controls of the owner's devices of a class. With no
// such device, it is those that every keyboard or standard pad has.
func (v *visit) controlsOf(class input.Class) (controls []input.Control) {
	devices := v.devices(class)
	if len(devices) == 0 {
		var typical input.Virtual
		_, _ = typical.Attach(input.Info{Class: class, Standard: class == input.Gamepad, Features: input.FeatureMotion}) // it is within every limit
		hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&typical}})
		hub.Update()
		devices = hub.Devices()
	}
	for _, d := range devices {
		for _, c := range append(d.AppendControls(nil), madeControls...) {
			if c.IsRaw() {
				c = c.On(d.Info().Model())
			}
			if d.Info().Has(c) && !d.Covers(c) && !slices.Contains(controls, c) {
				controls = append(controls, c)
			}
		}
	}
	slices.SortStableFunc(controls, func(a, b input.Control) int { return rank(a) - rank(b) })
	return controls
}

// rank puts the mouse first, then letters and digits, and the least used keys last.
func rank(c input.Control) int {
	switch name := c.String(); {
	case c.Kind() != input.KindKey:
		return 0
	case len(name) == 1, strings.HasPrefix(name, "Digit"):
		return 1
	case name[0] == 'F', strings.HasPrefix(name, "Num"):
		return 3
	}
	return 2
}

// offers returns the bindings that suit a slot's kind of action.
func offers(controls []input.Control, slot bindings.Slot) (list []bindings.Binding) {
	kind := slot.Action.Kind()
	add := func(c input.Control, parts ...input.Part) {
		for _, part := range parts {
			list = append(list, bindings.From(c.Part(part)))
		}
	}
	for _, c := range controls {
		rawAxis := c.Kind() == input.KindJoyAxis
		switch {
		case kind == actions.KindVector && rawAxis && c.Index()%2 == 1:
			list = append(list, bindings.Stick(input.JoyAxis(c.Index()-1).On(c.Model()), c))
		case kind == actions.KindVector, kind == actions.KindAxis && (rawAxis || c.Kind() == input.KindTrigger || c.Kind() == input.KindPinch):
			add(c, input.Whole)
		case c.Kind() == input.KindPosition:
		case kind == actions.KindAxis && c.IsVector():
			add(c, input.X, input.Y)
		case kind == actions.KindAxis, c.IsMovement() && c.Kind() != input.KindWheel && !c.IsRaw():
		case c.IsVector():
			add(c, input.Up, input.Down, input.Left, input.Right)
		case rawAxis:
			add(c, input.Neg, input.Pos)
		default:
			add(c, input.Whole)
		}
	}
	return append(list, composites(slot)...)
}

var faceButtons = bindings.DPad(input.PadNorth, input.PadSouth, input.PadWest, input.PadEast)

// composites are the usual ways to make a vector or an axis of buttons.
func composites(slot bindings.Slot) (list []bindings.Binding) {
	pads := []bindings.Binding{faceButtons}
	if slot.Class == input.Keyboard {
		ijkl := bindings.DPad(input.Key(ebiten.KeyI), input.Key(ebiten.KeyK), input.Key(ebiten.KeyJ), input.Key(ebiten.KeyL))
		pads = []bindings.Binding{bindings.WASD, bindings.Arrows, ijkl}
	}
	for _, pad := range pads {
		switch c := pad.Controls(); slot.Action.Kind() {
		case actions.KindVector:
			list = append(list, pad)
		case actions.KindAxis:
			list = append(list, bindings.Axis(c[2], c[3]), bindings.Axis(c[0], c[1]))
		}
	}
	return list
}
