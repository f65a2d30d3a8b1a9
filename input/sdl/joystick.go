package sdl

import (
	"math/bits"
	"strings"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/internal/evdev"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// opened is a device that SDL has open.
type opened struct {
	sdl    *library
	thread *thread
	handle handle
	id     int32 // SDL's instance id
}

// joystick is one connected device. It passes on each change as it came, which
// is how the feed sees a tap shorter than a tick.
type joystick struct {
	opened
	description
	output  *output
	sensors *sensors
	feed    *input.Feed
	raw     mapping.Raw
	pad     *pad // nil without the standard layout

	// quiet has a bit for each axis that has sent no event yet. SDL sends none
	// for where an axis starts, so a pedal at rest would read as half down.
	quiet uint64

	unplug      *evdev.UnplugWatch // nil unless SDL reads it from Linux's /dev/input
	holdingBack bool               // releases, since it seems about to go
}

func newJoystick(o opened, d description) (*joystick, error) {
	info, axes := d.info, uint64(1)<<d.info.Axes-1
	j := &joystick{opened: o, description: d, output: newOutput(o, d.driver()), quiet: axes, raw: mapping.Raw{
		Axes:    make([]float64, info.Axes),
		Buttons: make([]bool, info.Buttons),
		Hats:    make([]uint8, info.Hats),
		Silent:  axes,
	}}
	if line, _, err := mapping.ParseLenient(d.line); err == nil {
		j.pad, info.Standard = &pad{line: line.ByPlace()}, true
	}
	var err error
	j.feed, err = input.NewFeed(info, j.output)
	return j, err
}

// start is called once the hub has taken the feed.
func (j *joystick) start(s *sensors) {
	j.sensors = s
	j.readSwitches()
	if j.sdl.GetJoystickPath == nil {
		return
	}
	if path := j.sdl.GetJoystickPath(j.handle); strings.HasPrefix(path, "/dev/input/event") {
		j.unplug = evdev.WatchUnplug(path)
	}
}

func (j *joystick) close() {
	j.unplug.Close()
	j.feed.Disconnect()
	j.output.close()
	j.sensors.close()
	j.sdl.CloseJoystick(j.handle)
}

func (j *joystick) take(from event) {
	kind, e := from.kind(), from.control()
	switch i := int(e.index); {
	case kind == joyAxisMotion && i < len(j.raw.Axes):
		j.quiet &^= 1 << i
		j.setAxis(i, e.x)
	case kind == joyButtonUp && j.unplug.Leaving():
		j.holdingBack = true
	case (kind == joyButtonDown || kind == joyButtonUp) && i < len(j.raw.Buttons):
		j.setButton(i, e.state)
	case kind == joyHatMotion && i < len(j.raw.Hats):
		j.setHat(i, e.state)
	case kind == sensorUpdate:
		j.sensors.take(from.sensor(), j.feed)
	case kind == joyBallMotion:
		j.feed.SetVector(input.JoyBall(i), float64(e.x), float64(e.y))
	}
}

// readSwitches takes in what no event will bring, such as what SDL knew before this
// connection, if something else in the process has the joystick open.
func (j *joystick) readSwitches() {
	for i := range j.raw.Buttons {
		j.setButton(i, j.sdl.GetJoystickButton(j.handle, int32(i)))
	}
	for i := range j.raw.Hats {
		j.setHat(i, j.sdl.GetJoystickHat(j.handle, int32(i)))
	}
}

// finishPoll does what no event brings about.
func (j *joystick) finishPoll() {
	j.readQuietAxes()
	j.output.sendWaiting()
	j.sensors.finishPoll(j.feed)
	if j.holdingBack && !j.unplug.Leaving() {
		j.holdingBack = false
		j.readSwitches()
	}
}

func (j *joystick) readQuietAxes() {
	for left := j.quiet; left != 0; left &= left - 1 {
		i := bits.TrailingZeros64(left)
		if value := j.sdl.GetJoystickAxis(j.handle, int32(i)); unit(value) != j.raw.Axes[i] {
			j.setAxis(i, value)
		}
	}
}

func (j *joystick) setAxis(i int, value int16) {
	j.raw.Axes[i] = unit(value)
	j.raw.Silent &^= 1 << i
	j.feed.Set(input.JoyAxis(i), j.raw.Axes[i])
	j.pad.follow(&j.raw, j.feed)
}

func (j *joystick) setButton(i int, state uint8) {
	j.raw.Buttons[i] = state != 0
	j.feed.Set(input.JoyButton(i), float64(state))
	j.pad.follow(&j.raw, j.feed)
}

func (j *joystick) setHat(i int, mask uint8) {
	j.raw.Hats[i] = mask
	j.feed.SetHat(i, mask)
	j.pad.follow(&j.raw, j.feed)
}

// unit keeps 0 at 0, and reaches both -1 and 1.
func unit(axis int16) float64 { return max(float64(axis)/axisMax, -1) }
