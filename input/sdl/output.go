package sdl

import (
	"errors"
	"fmt"
	"image/color"

	"github.com/ohashi-go/ohashi/input"
)

// output is the [input.Output] of one joystick.
type output struct {
	opened
	body, triggers motors
}

func newOutput(o opened, d driver) *output {
	return &output{
		opened:   o,
		body:     motors{opened: o, send: o.sdl.RumbleJoystick, patient: d == rawInput},
		triggers: motors{opened: o, send: o.sdl.RumbleJoystickTriggers, patient: d == rawInput},
	}
}

func (o *output) Rumble(r input.Rumble) error         { return o.body.run(r) }
func (o *output) RumbleTriggers(r input.Rumble) error { return o.triggers.run(r) }

func (o *output) SetLED(c color.RGBA) (err error) {
	o.thread.do(func() { err = o.sdl.check("sdl: setting the LED", o.sdl.SetJoystickLED(o.handle, c.R, c.G, c.B)) })
	return err
}

func (o *output) Battery() (input.Battery, error) {
	var battery input.Battery
	var known bool
	o.thread.do(func() { battery, known = o.sdl.battery(o.handle) })
	if !known {
		return input.Battery{}, fmt.Errorf("sdl: the device has not told its battery level: %w", errors.ErrUnsupported)
	}
	return battery, nil
}

func (o *output) SetPlayerIndex(index int) {
	const most = 255 // SDL keeps an array as long as the highest index
	if o.sdl.SetJoystickPlayerIndex != nil && index <= most {
		o.thread.do(func() { o.sdl.SetJoystickPlayerIndex(o.handle, int32(index)) })
	}
}

func (o *output) sendWaiting() {
	o.body.sendWaiting()
	o.triggers.sendWaiting()
}

func (o *output) close() {
	o.body.forget()
	o.triggers.forget()
}
