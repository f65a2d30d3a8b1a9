package input

import (
	"fmt"
	"slices"
)

// Feed is a backend's side of a device. What is set here shows on the [Device]
// after the hub's next update. A value stays until it is changed, except
// movement, which adds up and lasts one tick. A press that is released before
// that update is still down for one tick.
//
// A control that the device lacks is ignored. NaN and infinity count as 0, and
// other values are cut to their range.
type Feed struct {
	info   Info
	output Output
	layout layout
	next   []pending // by slot
	dirty  []int32   // slots to commit

	hub       *Hub
	device    *Device // nil while it does not appear
	gone      bool
	unplugged bool // by Hub.Unplug
	yields    bool // to a backend that claims the gamepads

	poller // for backends whose reads are costly
}

// pending is what one slot has been told since the last tick.
type pending struct {
	value float64
	peak  float64 // of a press that began since then
	dirty bool
}

// NewFeed returns a feed for [Port.Connect]. output may be nil if info has no
// features. The error is for counts past their limits.
func NewFeed(info Info, output Output) (*Feed, error) {
	if err := info.validate(); err != nil {
		return nil, fmt.Errorf("device %q: %w", info.Name, err)
	}
	info.completeIdentity()
	info.Mapped = false
	if output == nil {
		info.Features = 0
	}
	f := &Feed{info: info, output: output, layout: newLayout(&info)}
	f.next = make([]pending, len(f.layout.controls))
	f.dirty = make([]int32, 0, len(f.next))
	return f, nil
}

// Set sets a control of one dimension, or a part of a vector. A modifier for
// either side sets its left key.
func (f *Feed) Set(c Control, value float64) {
	if !f.info.Has(c) {
		return
	}
	if left, _, ok := c.Sides(); ok {
		c = left
	}
	if slot, ok := f.layout.slot(c); ok {
		f.put(slot, value)
		return
	}
	// The rest are views: a direction of an axis, or an axis of four switches.
	weight := parts[c.part]
	if weight.oneWay {
		value = max(value, 0)
	}
	for i, p := range c.kind.slotOrder() {
		if along := weight.x*parts[p].x + weight.y*parts[p].y; along != 0 {
			f.put(f.layout.start(c)+i, along*value)
		}
	}
}

// SetVector sets both dimensions of a vector.
func (f *Feed) SetVector(c Control, x, y float64) {
	if c.IsVector() {
		f.Set(c.Part(X), x)
		f.Set(c.Part(Y), y)
	}
}

// SetHat sets a hat from a sum of 1 up, 2 right, 4 down and 8 left.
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

func (f *Feed) put(slot int, value float64) {
	t, next := f.layout.traits(slot), &f.next[slot]
	value = t.clean(value)
	switch {
	case t.movement:
		value = t.clean(next.value + value)
	case t.presses && value >= pressed && (next.value < pressed || next.peak > 0):
		next.peak = max(next.peak, value)
	}
	if value != next.value {
		next.value = value
		f.touch(slot)
	}
}

func (f *Feed) touch(slot int) {
	if next := &f.next[slot]; !next.dirty {
		next.dirty = true
		f.dirty = append(f.dirty, int32(slot))
	}
}

// releasing reports whether a key or button is about to come up.
func (f *Feed) releasing() bool {
	return slices.ContainsFunc(f.dirty, func(slot int32) bool { return f.layout.traits(int(slot)).digital && f.next[slot].value == 0 })
}

// commit hands this tick's changes to the device. A short tap or a movement
// stays dirty, since the next tick must take it back.
func (f *Feed) commit() {
	again := f.dirty[:0]
	for _, slot := range f.dirty {
		next := &f.next[slot]
		value := next.value
		if next.peak > 0 && value < pressed {
			value = next.peak
		} else if f.layout.traits(int(slot)).movement {
			next.value = 0
		}
		next.peak, next.dirty = 0, value != next.value
		if next.dirty {
			again = append(again, slot)
		}
		if f.device != nil {
			f.device.report(int(slot), value)
		}
	}
	f.dirty = again
}
