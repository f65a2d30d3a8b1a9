package input

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/enum"
)

// Modifiers is a set of modifier keys, without their sides.
type Modifiers uint8

// The modifiers.
const (
	ModCtrl Modifiers = 1 << iota
	ModShift
	ModAlt
	ModMeta
)

// String returns such as "Ctrl+Shift", or "none".
func (m Modifiers) String() string { return enum.Bits(m, "+", "Ctrl", "Shift", "Alt", "Meta") }

// modifierKeys is in the order of the Modifiers bits.
var modifierKeys = [...]struct{ either, left, right ebiten.Key }{
	{ebiten.KeyControl, ebiten.KeyControlLeft, ebiten.KeyControlRight},
	{ebiten.KeyShift, ebiten.KeyShiftLeft, ebiten.KeyShiftRight},
	{ebiten.KeyAlt, ebiten.KeyAltLeft, ebiten.KeyAltRight},
	{ebiten.KeyMeta, ebiten.KeyMetaLeft, ebiten.KeyMetaRight},
}

// Modifier returns the modifier that c is, on either or one side, or 0.
func (c Control) Modifier() Modifiers {
	for i, m := range modifierKeys {
		if c == Key(m.either) || c == Key(m.left) || c == Key(m.right) {
			return 1 << i
		}
	}
	return 0
}

// EitherSide turns ShiftLeft or ShiftRight into Shift, and the other modifiers
// likewise. Any other control is returned as it is.
func (c Control) EitherSide() Control {
	for _, m := range modifierKeys {
		if c == Key(m.left) || c == Key(m.right) {
			return Key(m.either)
		}
	}
	return c
}

// Sides returns the two keys that Shift, Ctrl, Alt or Meta stands for. ok is
// false for any other control.
func (c Control) Sides() (left, right Control, ok bool) {
	for _, m := range modifierKeys {
		if c == Key(m.either) {
			return Key(m.left), Key(m.right), true
		}
	}
	return Control{}, Control{}, false
}

// Modifiers returns the modifiers that are down on a keyboard.
func (d *Device) Modifiers() Modifiers {
	var down Modifiers
	for i, m := range modifierKeys {
		if d.Pressed(Key(m.either)) {
			down |= 1 << i
		}
	}
	return down
}
