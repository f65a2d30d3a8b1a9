package vm

import (
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/exp/vmhost"
)

// pressedAbove is where Ebitengine takes an analog button for pressed.
const pressedAbove = 30.0 / 255

// The raw axes of an Xbox 360 pad on Linux.
const (
	rawLeftX = iota
	rawLeftY
	rawLeftTrigger
	rawRightX
	rawRightY
	rawRightTrigger
)

// rawButtons gives the raw button behind each standard one but the triggers.
var rawButtons = [...]int{
	ebiten.StandardGamepadButtonRightBottom:   0,
	ebiten.StandardGamepadButtonRightRight:    1,
	ebiten.StandardGamepadButtonRightLeft:     2,
	ebiten.StandardGamepadButtonRightTop:      3,
	ebiten.StandardGamepadButtonFrontTopLeft:  4,
	ebiten.StandardGamepadButtonFrontTopRight: 5,
	ebiten.StandardGamepadButtonCenterLeft:    6,
	ebiten.StandardGamepadButtonCenterRight:   7,
	ebiten.StandardGamepadButtonCenterCenter:  8,
	ebiten.StandardGamepadButtonLeftStick:     9,
	ebiten.StandardGamepadButtonRightStick:    10,
	ebiten.StandardGamepadButtonLeftTop:       11,
	ebiten.StandardGamepadButtonLeftRight:     12,
	ebiten.StandardGamepadButtonLeftBottom:    13,
	ebiten.StandardGamepadButtonLeftLeft:      14,
}

// LeftStick tilts a standard pad's left stick, in -1..1. Positive y is down.
func (p *Pad) LeftStick(x, y float64) {
	p.setStick(ebiten.StandardGamepadAxisLeftStickHorizontal, rawLeftX, x)
	p.setStick(ebiten.StandardGamepadAxisLeftStickVertical, rawLeftY, y)
}

// RightStick is [Pad.LeftStick] for the right stick.
func (p *Pad) RightStick(x, y float64) {
	p.setStick(ebiten.StandardGamepadAxisRightStickHorizontal, rawRightX, x)
	p.setStick(ebiten.StandardGamepadAxisRightStickVertical, rawRightY, y)
}

func (p *Pad) setStick(axis ebiten.StandardGamepadAxis, raw int, value float64) {
	p.state.StandardAxes[axis] = value
	p.SetAxis(raw, value)
}

// Set sets a standard pad's button or trigger, in 0..1.
func (p *Pad) Set(button ebiten.StandardGamepadButton, value float64) {
	down := value > pressedAbove
	p.state.StandardButtons[button] = vmhost.GamepadStandardButtonState{Pressed: down, Value: value}
	switch button {
	case ebiten.StandardGamepadButtonFrontBottomLeft:
		p.SetAxis(rawLeftTrigger, 2*value-1)
	case ebiten.StandardGamepadButtonFrontBottomRight:
		p.SetAxis(rawRightTrigger, 2*value-1)
	default:
		p.SetButton(rawButtons[button], down)
	}
}

// Press puts a standard pad's button down.
func (p *Pad) Press(button ebiten.StandardGamepadButton) { p.Set(button, 1) }

// Release lets a standard pad's button up.
func (p *Pad) Release(button ebiten.StandardGamepadButton) { p.Set(button, 0) }

// Tap runs two ticks: one with a standard pad's button down, and one with it up.
func (p *Pad) Tap(button ebiten.StandardGamepadButton) {
	p.Press(button)
	p.guest.Tick(1)
	p.Release(button)
	p.guest.Tick(1)
}
