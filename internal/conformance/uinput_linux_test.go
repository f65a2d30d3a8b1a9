package conformance_test

import (
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

// kernelBench plugs real devices, for whichever backend finds them.
type kernelBench struct{ finder input.Backend }

func (b kernelBench) backend() input.Backend         { return b.finder }
func (kernelBench) tick(t *testing.T, update func()) { kernel.Tick(t, update) }

func (kernelBench) plug(t *testing.T, info input.Info) hardware {
	if info.Standard {
		return kernelHardware{uinput.Plug(t, uinput.Xbox360())}
	}
	return kernelHardware{uinput.Plug(t, uinput.FlightStick())}
}

// The codes of an Xbox 360 pad, in the order of padButtons and padAxes.
var (
	xboxKeys = []uinput.Key{
		uinput.BtnSouth, uinput.BtnEast, uinput.BtnX, uinput.BtnY, uinput.BtnSelect, uinput.BtnMode, uinput.BtnStart,
		uinput.BtnThumbL, uinput.BtnThumbR, uinput.BtnTL, uinput.BtnTR,
	}
	xboxAxes = []uinput.Abs{uinput.AbsX, uinput.AbsY, uinput.AbsRX, uinput.AbsRY, uinput.AbsZ, uinput.AbsRZ}
)

type kernelHardware struct{ *uinput.Device }

func (h kernelHardware) unplug() { h.Unplug() }

func (h kernelHardware) setHat(mask uint8) {
	h.Hat(int(mask>>1&1)-int(mask>>3&1), int(mask>>2&1)-int(mask&1))
}

func (h kernelHardware) motors() (left, right float64) {
	r := h.NextRumble()
	return r.Strong, r.Weak
}

func (h kernelHardware) set(c input.Control, value float64) {
	key := h.Release
	if value != 0 {
		key = h.Press
	}
	switch c.Kind() {
	case input.KindJoyButton:
		key(uinput.JoyButton(c.Index()))
	case input.KindJoyAxis:
		h.Move(uinput.FlightStick().Axes[c.Index()].Code, value)
	case input.KindStick, input.KindTrigger:
		h.Move(xboxAxes[slices.Index(padAxes, c)], rawPosition(c, value))
	case input.KindDPad:
		_, part := c.Split()
		h.setHat(uint8(value) << slices.Index([]input.Part{input.Up, input.Right, input.Down, input.Left}, part))
	default:
		key(xboxKeys[slices.Index(padButtons, c)])
	}
}
