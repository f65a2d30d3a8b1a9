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
	hub    *Hub
	device *Device // nil while it does not appear

	// What it has been told since the last tick.
	dirty   []int32   // the slots to commit
	next    []float64 // by slot
	pending []pending

	poller // for backends whose reads are costly

	info      Info
	output    Output
	layout    layout
	gone      bool
	unplugged bool // by Hub.Unplug
	yields    bool // to a backend that claims the gamepads
}

type pending struct {
	peak  float64 // of a press that began since the last tick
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
	slots := len(f.layout.slots)
	f.dirty, f.next, f.pending = make([]int32, 0, slots), make([]float64, slots), make([]pending, slots)
	return f, nil
}

// Set sets a control of one dimension, or a part of a vector. A modifier for
// either side sets its left key.
func (f *Feed) Set(c Control, value float64) {
	if !f.info.has(&c) {
		return
	}
	if c.kind == KindKey {
		if left, _, ok := c.Sides(); ok {
			c = left
		}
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
	switch {
	case !c.IsVector() || !f.info.has(&c):
	case kinds[c.kind].slots == 2:
		f.put(f.layout.start(c), x)
		f.put(f.layout.start(c)+1, y)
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

func (f *Feed) put(slot int, value float64) {
	t, was := f.layout.traits(slot), f.next[slot]
	if value = t.clean(value); t.movement {
		value = t.clean(was + value)
	}
	if value == was {
		return
	}
	if p := &f.pending[slot]; t.presses && value >= pressed && (was < pressed || p.peak > 0) {
		p.peak = max(p.peak, value)
	}
	f.next[slot] = value
	f.touch(slot)
}

func (f *Feed) touch(slot int) {
	if p := &f.pending[slot]; !p.dirty {
		p.dirty = true
		f.dirty = append(f.dirty, int32(slot))
	}
}

// releasing reports whether a key or button is about to come up.
func (f *Feed) releasing() bool {
	return slices.ContainsFunc(f.dirty, func(slot int32) bool { return f.layout.traits(int(slot)).digital && f.next[slot] == 0 })
}

// commit hands this tick's changes to the device. A short tap or a movement
// stays dirty, since the next tick must take it back.
func (f *Feed) commit() {
	again := f.dirty[:0]
	for _, slot := range f.dirty {
		value := f.next[slot]
		if peak := f.pending[slot].peak; peak > 0 && value < pressed {
			value = peak
		} else if f.layout.traits(int(slot)).movement {
			f.next[slot] = 0
		}
		if f.pending[slot] = (pending{dirty: value != f.next[slot]}); f.pending[slot].dirty {
			again = append(again, slot)
		}
		if f.device != nil {
			f.device.report(int(slot), value)
		}
	}
	f.dirty = again
}
