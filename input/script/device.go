package script

import (
	"errors"
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

const (
	keyboardName = "keyboard" // of the device whose controls need no name before them
	maxDevices   = 256        // of each class
)

// device is one that the script has connected.
type device struct {
	info  input.Info
	feed  *input.Feed
	line  int
	accel input.Vec3 // for the samples of its gyro
}

func builtInKeyboard() input.Info {
	return input.Info{Name: "Keyboard and mouse", Class: input.Keyboard, Virtual: true}
}

func (p *Player) connect(args []word) error {
	name := args[0].text
	if name == "" || strings.ContainsAny(name, ":=@") {
		return fmt.Errorf("%.60q cannot name a device: want a word such as p1", name)
	}
	if d := p.devices[strings.ToLower(name)]; d != nil {
		return fmt.Errorf("device %.60q is connected already; disconnect it first, or choose another name", name)
	}
	info, err := parseInfo(name, args[1].text, args[2:])
	if err != nil {
		return err
	}
	return p.plug(name, info)
}

func (p *Player) plug(name string, info input.Info) error {
	peers := 0
	for _, d := range p.devices {
		if d.info.Class == info.Class {
			peers++
		}
	}
	if peers == maxDevices {
		return fmt.Errorf("device %.60q is past the limit of %d devices at once", name, maxDevices)
	}
	feed, err := input.NewFeed(info, silentOutput{})
	if err != nil {
		return err
	}
	d := &device{info: info, feed: feed, line: max(p.ahead.line, 1)}
	p.devices[strings.ToLower(name)] = d
	p.arriving = append(p.arriving, d)
	return nil
}

func (p *Player) disconnect(args []word) error {
	d, err := p.device(args[0].text)
	if err != nil {
		return err
	}
	d.feed.Disconnect()
	delete(p.devices, strings.ToLower(args[0].text))
	p.arriving = slices.DeleteFunc(p.arriving, func(other *device) bool { return other == d })
	return nil
}

func (p *Player) device(name string) (*device, error) {
	if d := p.devices[strings.ToLower(name)]; d != nil {
		return d, nil
	}
	return nil, unknown("device", name, slices.Sorted(maps.Keys(p.devices)))
}

func (p *Player) setAll(words []word) error {
	for _, w := range words {
		if err := p.set(w); err != nil {
			return fmt.Errorf("%.60q: %w", w.text, err)
		}
	}
	return nil
}

func (p *Player) set(w word) error {
	target, value, ok := w.pair()
	if !ok {
		return errors.New("want CONTROL=VALUE, as in Space=1")
	}
	name, control := splitTarget(target)
	c, err := input.ParseControl(control)
	if err != nil {
		return err
	}
	d, err := p.device(name)
	if err != nil {
		return err
	}
	if !d.info.Has(c) {
		return fmt.Errorf("device %.60q lacks %v: %s", name, c, d.whyLacks(c))
	}
	if !d.feed.Takes(c) {
		return fmt.Errorf("%v is worked out from other controls: set the mouse, a touch or Joy.Gyro", c)
	}
	return d.set(c, value)
}

// splitTarget cuts "p1:Pad.South" in two. A colon after an @ is part of a model.
func splitTarget(text string) (name, control string) {
	if name, control, ok := strings.Cut(text, ":"); ok && !strings.Contains(name, "@") {
		return name, control
	}
	return keyboardName, text
}

func (d *device) whyLacks(c input.Control) string {
	switch info := &d.info; {
	case info.Class == input.Keyboard:
		return fmt.Sprintf("put a gamepad's name first, as in p1:%v", c)
	case c.Class() == input.Keyboard:
		return "it is no keyboard"
	case c.Kind() == input.KindSensor || c.Kind() == input.KindGyro:
		return "connect it with features=motion"
	case !c.IsRaw():
		return "a joystick is set by its Joy controls, even if it has a mapping"
	case info.Has(c.On(input.Model{})):
		return fmt.Sprintf("its model is %v", info.Model())
	default:
		return fmt.Sprintf("it has axes=%d buttons=%d hats=%d balls=%d, counted from 0", info.Axes, info.Buttons, info.Hats, info.Balls)
	}
}

func (d *device) set(c input.Control, value string) error {
	switches := c.Kind() == input.KindHat || c.Kind() == input.KindDPad
	switch {
	case c.Kind() == input.KindSensor:
		return d.setSensor(c, value)
	case !c.IsVector():
		v, err := decimal(value)
		if err == nil {
			d.feed.Set(c, v)
		}
		return err
	case switches && !strings.Contains(value, ","):
		return d.setMask(c, value)
	}
	x, y, err := vector(value)
	if err == nil {
		d.feed.SetVector(c, x, y)
	}
	return err
}

// setSensor takes X,Y,Z, or one number for a part. A time after the gyro's three makes them a sample.
func (d *device) setSensor(c input.Control, value string) (err error) {
	whole, part := c.Split()
	axes, fields := []input.Part{input.X, input.Y, input.Z}, strings.Split(value, ",")
	sampled := c == input.JoyGyro && len(fields) == 4
	var sample input.Motion
	if part != input.Whole {
		axes = []input.Part{part}
	} else if sampled {
		sample.Elapsed, err = time.ParseDuration(strings.ToLower(fields[3]))
	}
	if err != nil || len(fields) != len(axes) && !sampled {
		return errors.New("want X,Y,Z, as in Joy.Gyro=0,90,0, or one sample, as in Joy.Gyro=0,90,0,4ms")
	}
	into := &sample.Gyro
	if whole == input.JoyAccel {
		into = &d.accel
	}
	numbers := map[input.Part]*float64{input.X: &into.X, input.Y: &into.Y, input.Z: &into.Z}
	for i, axis := range axes {
		if numbers[axis] == nil {
			return fmt.Errorf("set %v by X, Y and Z", whole)
		}
		if *numbers[axis], err = decimal(fields[i]); err != nil {
			return err
		}
		d.feed.Set(whole.Part(axis), *numbers[axis])
	}
	if sample.Accel = d.accel; sampled {
		d.feed.AddMotion(sample)
	}
	return nil
}

func (d *device) setMask(c input.Control, value string) error {
	v, err := decimal(value)
	mask := int(min(max(finite(v), 0), 15))
	if err != nil || float64(mask) != finite(v) {
		return errors.New("want a sum of 1 up, 2 right, 4 down and 8 left")
	}
	for bit, part := range [...]input.Part{input.Up, input.Right, input.Down, input.Left} {
		d.feed.Set(c.Part(part), float64(mask>>bit&1))
	}
	return nil
}

// silentOutput takes all output, so that a game acts as it did with the recorded device.
type silentOutput struct{}

func (silentOutput) Rumble(input.Rumble) error         { return nil }
func (silentOutput) RumbleTriggers(input.Rumble) error { return nil }
func (silentOutput) SetLED(color.RGBA) error           { return nil }
func (silentOutput) Battery() (input.Battery, error)   { return input.Battery{Level: 1}, nil }
