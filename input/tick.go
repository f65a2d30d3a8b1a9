package input

import "github.com/ohashi-go/ohashi/input/internal/slots"

// This file is the way of a change from a backend to its device.

// Update polls the backends and moves every device on by one tick.
func (h *Hub) Update() {
	h.tick, h.elapsed, h.resumed = h.tick+1, 0, false
	if len(h.claimedTouches) > 0 {
		h.forgetLifted()
	}
	unfocused := false
	for _, port := range h.ports {
		port.backend.Poll(port)
		unfocused = unfocused || port.unfocused
	}
	h.clock.Advance(h.tps, h.elapsed)
	if focused := !unfocused || h.ignoreFocus; focused != h.Focused() {
		h.setFocus(focused)
	}
	if h.resumed {
		h.stopRumble()
	}
	if h.steam != nil {
		h.steam.update(h)
	}
	if h.replugged {
		h.replug()
	}
	for _, f := range h.feeds {
		f.commit()
	}
	if h.shaking {
		h.mixEffects()
	}
	if h.listening() {
		h.deliver()
	}
}

// commit hands this tick's changes to the device.
func (f *Feed) commit() {
	d := f.device
	if d == nil {
		f.state.Commit(func(int, float64) {})
		if f.sensors != nil {
			f.sensors.waiting = f.sensors.waiting[:0]
		}
		return
	}
	if f.state.Dirty() || len(d.presses) > 0 {
		d.update()
	}
	if f.sensors != nil {
		d.takeMotion()
	}
}

// update takes in the feed's changes for this tick.
func (d *Device) update() {
	d.presses = d.presses[:0]
	d.wheel.NextTick()
	d.feed.state.Commit(d.report)
	if d.mapper != nil && d.mapper.stale {
		d.remap(d.store)
	}
	if d.connectedAt == d.feed.hub.tick {
		d.noteInitial()
	}
}

// report takes in one slot from the feed. A mapping line overrides the
// backend's own idea of the standard layout.
func (d *Device) report(slot int, raw float64) {
	if d.mapper == nil {
		d.store(slot, raw)
	} else if slot >= rawSlots {
		d.store(slot, raw)
		d.mapper.stale = true
	}
}

// store sets a slot, and notes what that means.
func (d *Device) store(slot int, raw float64) {
	s, hub := &d.slots[slot], d.feed.hub
	was := s.Value
	if s.Traits&(slots.Axis|slots.Movement) != 0 {
		raw = d.interpret(slot, raw)
	}
	if raw == s.Raw && (raw == 0 || s.Traits&slots.Movement == 0) {
		return
	}
	d.write(slot, raw)
	switch {
	case s.Traits&slots.Notches != 0:
		if d.live() && d.wheel.Turn(slot-wheelSlots, raw, hub.tick, &hub.clock) {
			d.presses = append(d.presses, int32(slot))
		}
	case s.Traits&slots.Presses != 0 && was < pressed && s.Value >= pressed && !d.findsHeld():
		d.presses = append(d.presses, int32(slot))
	}
	if hub.listening() {
		hub.changed = append(hub.changed, change{d, slot})
	}
}

// write sets a slot, and calibrates it.
func (d *Device) write(slot int, raw float64) {
	s := &d.slots[slot]
	s.Raw, s.Value = raw, raw
	if s.Traits&slots.Axis != 0 {
		index, hub := d.layout.slots[slot].index, d.feed.hub
		if raw != 0 {
			d.reported |= 1 << index
		}
		if raw == slots.HatRest || d.reported>>index&1 == 0 {
			s.Value = 0
			return
		}
		d.rests[index].Report(raw, d.connectedAt == hub.tick, &hub.clock, &hub.axisRule)
	}
	if d.calibration != nil {
		s.Value = d.calibration[slot].Apply(raw, d.layout.slots[slot].kind == KindTrigger)
	}
}
