package input

import (
	"fmt"

	"github.com/ohashi-go/ohashi/input/internal/slots"
)

// Feed is a backend's side of a device. What is set here shows on the [Device]
// after the hub's next update. A value stays until it is changed, except
// movement, which adds up and lasts one tick. A press that is released before
// that update is still down for one tick, and a release that is followed by a new
// press is up for one. Setting every control to rest on each tick, and then pressing
// those that are held, does not count as that.
//
// A control that the device lacks is ignored. NaN and infinity count as its rest,
// and other values are cut to their range.
type Feed struct {
	hub     *Hub
	device  *Device     `tick:"hot"` // nil while it does not appear
	sensors *sensors    // or nil
	state   slots.Array `tick:"hot"`

	info      Info
	output    Output
	layout    layout
	onScreen  OnScreen
	gone      bool
	unplugged bool // by Hub.Unplug
	ignored   bool // as Steam asks
	yields    bool // to a backend that claims the gamepads
}

// NewFeed returns a feed for [Port.Connect]. output may be nil if info has no
// features but motion. The error is for counts past their limits.
func NewFeed(info Info, output Output) (*Feed, error) {
	if err := info.validate(); err != nil {
		return nil, fmt.Errorf("device %q: %w", info.Name, err)
	}
	info.completeIdentity()
	info.Mapped, info.Hats, info.AxisHats = false, max(info.Hats-info.AxisHats, 0), 0
	if output == nil {
		info.Features &= FeatureMotion
	}
	f := &Feed{info: info, output: output, layout: newLayout(&info)}
	f.state = f.layout.newSlots()
	if info.Features&FeatureMotion != 0 {
		f.sensors = newSensors()
	}
	return f, nil
}

// Takes reports whether a control can be set. That is any which the device has, but
// for those that are worked out from others: [PadGyro], [MouseLook] and the pointer's.
func (f *Feed) Takes(c Control) bool {
	return f.info.has(&c) && (c.kind == KindSensor || !c.isMade())
}

// Set sets a control of one dimension, or a part of a vector. A modifier for
// either side sets its left key.
func (f *Feed) Set(c Control, value float64) {
	if !f.Takes(c) {
		return
	}
	if c.kind == KindSensor {
		f.sensors.set(c, value)
		return
	}
	if c.kind == KindKey {
		if left, _, ok := c.Sides(); ok {
			c = left
		}
	}
	if slot, ok := f.layout.slot(c); ok {
		f.state.Put(slot, value)
		return
	}
	// The rest are views: a direction of an axis, or an axis of four switches.
	weight := parts[c.part]
	if weight.oneWay {
		value = max(value, 0)
	}
	for i, p := range c.kind.slotOrder() {
		if along := weight.x*parts[p].x + weight.y*parts[p].y; along != 0 {
			f.state.Put(f.layout.start(c)+i, along*value)
		}
	}
}

// SetVector sets both dimensions of a vector.
func (f *Feed) SetVector(c Control, x, y float64) {
	switch {
	case !c.IsVector() || !f.Takes(c):
	case kinds[c.kind].slots == 2:
		f.state.Put(f.layout.start(c), x)
		f.state.Put(f.layout.start(c)+1, y)
	default:
		f.Set(c.Part(X), x)
		f.Set(c.Part(Y), y)
	}
}

// SetHat sets a hat from a sum of [HatUp], [HatRight], [HatDown] and [HatLeft].
func (f *Feed) SetHat(index int, mask uint8) {
	for bit, p := range hatOrder {
		f.Set(JoyHat(index).Part(p), float64(mask>>bit&1))
	}
}

// Disconnect makes the device leave on the hub's next update, for good.
func (f *Feed) Disconnect() {
	f.gone = true
	if f.hub != nil {
		f.hub.replugged = true
	}
}

// redescribe changes what a device is called and can do, but not its controls.
func (f *Feed) redescribe(info Info) {
	if info == f.info {
		return
	}
	if f.info = info; f.device != nil {
		f.device.reshape()
	}
}
