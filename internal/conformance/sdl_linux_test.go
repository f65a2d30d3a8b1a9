package conformance_test

import (
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
)

func TestSDLConformsWithItsVirtualJoysticks(t *testing.T) {
	sdlrig.Library(t)
	conform(t, subject{open: func(t *testing.T) bench { return sdlBench{sdlrig.Open(t)} }})
	sdlrig.Repeat(t, "^"+t.Name()+"$")
}

type sdlBench struct{ *sdlrig.Rig }

func (b sdlBench) backend() input.Backend         { return b.Backend }
func (sdlBench) tick(_ *testing.T, update func()) { update() }

func (b sdlBench) plug(_ *testing.T, info input.Info) hardware {
	if info.Standard {
		info.Type, info.Buttons, info.Axes = input.TypeGamepad, len(padButtons), len(padAxes)
	}
	return sdlHardware{b.Attach(info)}
}

type sdlHardware struct{ *sdlrig.Joystick }

func (h sdlHardware) setHat(mask uint8) { h.SetHat(0, mask) }
func (h sdlHardware) unplug()           { h.Detach() }
func (h sdlHardware) motors() (left, right float64) {
	return h.Output().Motors[0], h.Output().Motors[1]
}

func (h sdlHardware) set(c input.Control, value float64) {
	switch c.Kind() {
	case input.KindJoyButton:
		h.SetButton(c.Index(), value)
	case input.KindJoyAxis:
		h.SetAxis(c.Index(), value)
	case input.KindStick, input.KindTrigger:
		h.SetAxis(slices.Index(padAxes, c), rawPosition(c, value))
	default:
		h.SetButton(slices.Index(padButtons, c), value)
	}
}
