package input

import (
	"math"

	"github.com/ohashi-go/ohashi/input/internal/slots"
)

// update takes in the feed's changes for this tick.
func (d *Device) update() {
	d.presses = d.presses[:0]
	d.wheel.NextTick()
	d.feed.state.Commit(d.report)
	if d.mapper != nil && d.mapper.stale {
		d.remap(d.store)
	}
	if d.connectedAt == d.feed.hub.tick {
		for slot := range d.slots {
			d.initial[slot] = d.slots[slot].Raw
		}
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

// interpret returns what a report of a raw axis or of movement stands for.
func (d *Device) interpret(slot int, raw float64) float64 {
	s, hub, index := &d.slots[slot], d.feed.hub, int(d.layout.slots[slot].index)
	switch {
	case s.Traits&slots.Axis == 0:
		if s.Traits&slots.Notches == 0 && hub.justReturned() {
			return 0
		}
	case raw == slots.Lost: // 0 would be half gas
		if rest := d.rests[index].Settle(&hub.clock, &hub.axisRule); math.Abs(rest.At) > hub.axisRule.End {
			return rest.At
		}
		return 0
	case raw == slots.HatRest || d.isHatAxis(index):
		d.turnHatAxis(index, raw)
	}
	return raw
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

// fetch brings a slot that nobody follows up to date. When it changed is
// unknown, so that is no press and no event.
func (d *Device) fetch(slot int) {
	switch raw, stale := d.feed.state.Fetch(slot, d.feed.hub.tick); {
	case !stale || d.mapper != nil && slot < rawSlots:
	case d.slots[slot].Traits&slots.Movement != 0:
		d.store(slot, raw)
	case d.slots[slot].Traits&slots.Axis != 0:
		d.write(slot, d.interpret(slot, raw))
	default:
		d.write(slot, raw)
	}
}

// follow has a slot read by every poll from now on.
func (d *Device) follow(slot int) {
	if d.mapper == nil || slot >= rawSlots { // a mapping's inputs are followed already
		d.fetch(slot)
		d.feed.state.Follow(slot)
	}
}

// wantAll brings every slot up to date, and has the next poll read them all.
func (d *Device) wantAll() { d.feed.state.WantAll(d.feed.hub.tick, d.fetch) }

// findsHeld reports whether what is down on this tick was down before anybody
// looked. A keyboard that is there from the start has never been plugged in.
func (d *Device) findsHeld() bool {
	hub := d.feed.hub
	return hub.resumed || d.connectedAt == hub.tick && (d.info.Class == Gamepad || d.connectedAt > 0)
}

// unfolded returns the control in a slot, as a hat's direction if it is one.
func (d *Device) unfolded(slot int) Control {
	if at := slot - len(d.slots); at >= 0 {
		return JoyHat(d.ownHats()).Part(hatOrder[at])
	}
	if at := slot - d.layout.first[KindHat]; d.info.FoldedHats && at >= 0 && at < 4*d.ownHats() {
		return JoyHat(at / 4).Part(hatOrder[at%4])
	}
	return d.layout.control(slot)
}
