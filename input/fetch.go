package input

import (
	"math"

	"github.com/ohashi-go/ohashi/input/internal/slots"
)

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
	if at := slot - int(d.layout.first[KindHat]); d.info.FoldedHats && at >= 0 && at < 4*d.ownHats() {
		return JoyHat(at / 4).Part(hatOrder[at%4])
	}
	return d.layout.control(slot)
}
