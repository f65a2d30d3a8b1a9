package sdl

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

// longestRumble is SDL's limit.
const longestRumble = math.MaxUint16 * time.Millisecond

// batteries is indexed by SDL_JoystickPowerLevel. Each level is the top of its range.
var batteries = [...]input.Battery{{Level: 0.05}, {Level: 0.2}, {Level: 0.7}, {Level: 1}, powerWired: {Level: 1, Wired: true}}

// output is the [input.Output] of one joystick.
type output struct {
	sdl    *library
	thread *thread
	handle handle
}

func (o output) Rumble(r input.Rumble) error { return o.shake(o.sdl.JoystickRumble, r) }

func (o output) RumbleTriggers(r input.Rumble) error {
	return o.shake(o.sdl.JoystickRumbleTriggers, r)
}

func (o output) shake(rumble rumbler, r input.Rumble) error {
	strength := func(motor float64) uint16 { return uint16(math.Round(motor * math.MaxUint16)) }
	duration := min(max(r.Duration, time.Millisecond), longestRumble) // to SDL, 0 means for ever
	return o.send("sdl: rumble", func() int32 {
		return rumble(o.handle, strength(r.Left), strength(r.Right), uint32(duration.Milliseconds()))
	})
}

func (o output) SetLED(c color.RGBA) error {
	return o.send("sdl: setting the LED", func() int32 { return o.sdl.JoystickSetLED(o.handle, c.R, c.G, c.B) })
}

func (o output) Battery() (input.Battery, error) {
	var level int32
	o.thread.do(func() { level = o.sdl.JoystickCurrentPowerLevel(o.handle) })
	if level < 0 || int(level) >= len(batteries) {
		return input.Battery{}, fmt.Errorf("sdl: the device has not told its battery level: %w", errors.ErrUnsupported)
	}
	return batteries[level], nil
}

func (o output) SetPlayerIndex(index int) {
	const most = 255 // SDL keeps an array as long as the highest index
	if o.sdl.JoystickSetPlayerIndex != nil && index <= most {
		o.thread.do(func() { o.sdl.JoystickSetPlayerIndex(o.handle, int32(index)) })
	}
}

func (o output) send(doing string, call func() int32) (err error) {
	o.thread.do(func() { err = o.sdl.check(doing, call()) })
	return err
}
