package input

import "github.com/yohamta/donburi"

// DeviceComponent is on the entity that a [Hub] keeps for each connected device.
var DeviceComponent = donburi.NewComponentType[Device]()

// DeviceID identifies one connection. Ids count up from 1 and are never reused
// by their hub.
type DeviceID int

// Device is one connection of a gamepad, or of a keyboard with its mouse. Its
// state changes only in [Hub.Update].
//
// A nil or disconnected Device is safe to use, and reads as rest.
type Device struct {
	feed        *Feed
	connectedAt int
	mapper      *mapper // or nil

	presses []int32 // the slots that went down on this tick
	wheel   wheel

	// By slot.
	raw         []float64     // before calibration
	calibration []Calibration // or nil
	values      []float64     // the same array as raw, if there is no calibration
	initial     []float64

	reported    uint64 // a bit for each raw axis
	id          DeviceID
	info        Info
	layout      layout
	setup       Setup
	entity      donburi.Entity
	playerIndex int // plus one
	rumbling    bool
}

func newDevice(id DeviceID, f *Feed) *Device {
	slots := len(f.next)
	return &Device{
		id: id, info: f.info, feed: f, layout: f.layout, connectedAt: f.hub.tick,
		raw: make([]float64, slots), initial: make([]float64, slots),
		presses: make([]int32, 0, 16),
	}
}

// ID returns the id of this connection, or 0 for a nil device.
func (d *Device) ID() DeviceID {
	if d == nil {
		return 0
	}
	return d.id
}

// Info describes the device as its mapping and setup have made it. It still
// does so after a disconnection.
func (d *Device) Info() Info {
	if d == nil {
		return Info{}
	}
	return d.info
}

// Attached reports whether this connection still lasts.
func (d *Device) Attached() bool { return d != nil && d.feed != nil && d.feed.device == d }

// Entity returns the device's entity, or [donburi.Null] if it has none.
func (d *Device) Entity() donburi.Entity {
	if !d.Attached() {
		return donburi.Null
	}
	return d.entity
}

// PlayerIndex returns the player that the device belongs to, counted from 0,
// or -1. Package bindings sets it from the seats.
func (d *Device) PlayerIndex() int {
	if d == nil {
		return -1
	}
	return d.playerIndex - 1
}

// SetPlayerIndex says which player the device belongs to. A negative index
// means none. A pad with player lights shows it.
func (d *Device) SetPlayerIndex(index int) {
	if index = max(index, -1); !d.Attached() || index == d.PlayerIndex() {
		return
	}
	d.playerIndex = index + 1
	if lights, ok := d.feed.output.(interface{ SetPlayerIndex(index int) }); ok {
		lights.SetPlayerIndex(index)
	}
}

// isQuiet reports whether update would have nothing to do.
func (d *Device) isQuiet() bool { return len(d.feed.dirty) == 0 && len(d.presses) == 0 }

// update takes in the feed's changes for this tick.
func (d *Device) update() {
	d.presses = d.presses[:0]
	d.wheel.notched = 0
	d.feed.commit()
	if d.mapper != nil && d.mapper.stale {
		d.remap(d.store)
	}
	if d.connectedAt == d.feed.hub.tick {
		copy(d.initial, d.raw)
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

// catchUp is report for a slot that nobody was following. When it changed is
// unknown, so that is no press and no event.
func (d *Device) catchUp(slot int, raw float64) {
	if d.mapper == nil || slot >= rawSlots {
		d.write(slot, raw)
	}
}

// store sets a slot, and notes what that means.
func (d *Device) store(slot int, raw float64) {
	c, was := d.layout.control(slot), d.values[slot]
	if raw == d.raw[slot] && (raw == 0 || !c.IsMovement()) {
		return
	}
	d.write(slot, raw)
	switch {
	case c.kind == KindWheel:
		if d.live() && d.wheel.turn(c.Index(), raw) {
			d.presses = append(d.presses, int32(slot))
		}
	case kinds[c.kind].presses && was < pressed && d.values[slot] >= pressed && !d.justPlugged():
		d.presses = append(d.presses, int32(slot))
	}
	if d.feed.hub.listening() {
		d.feed.hub.changed = append(d.feed.hub.changed, change{d, slot})
	}
}

func (d *Device) write(slot int, raw float64) {
	d.raw[slot], d.values[slot] = raw, raw
	c := d.layout.slots[slot]
	if c.kind == KindJoyAxis && raw != 0 {
		d.reported |= 1 << c.index
	}
	if d.calibration != nil && (c.kind != KindJoyAxis || d.reported>>c.index&1 != 0) {
		d.values[slot] = d.calibration[slot].apply(raw, c.kind == KindTrigger)
	}
}

// justPlugged reports whether the state is what the device connected with.
// A keyboard that is there from the start has never been plugged in.
func (d *Device) justPlugged() bool {
	return d.connectedAt == d.feed.hub.tick && (d.info.Class == Gamepad || d.connectedAt > 0)
}

// unfolded returns the control in a slot, as a hat's direction if it is one.
func (d *Device) unfolded(slot int) Control {
	if at := slot - d.layout.first[KindHat]; d.info.FoldedHats && at >= 0 && at < 4*d.info.Hats {
		return JoyHat(at / 4).Part(hatOrder[at%4])
	}
	return d.layout.control(slot)
}

// wheel adds fractions of a notch up to whole ones, for each direction.
type wheel struct {
	notched uint8 // a bit for each direction, on this tick
	partial [4]float64
}

func (w *wheel) turn(direction int, amount float64) (notched bool) {
	const slack = 1e-6 // ten tenths must make one
	if amount == 0 {
		return false
	}
	w.partial[direction^1] = 0
	sum := w.partial[direction] + amount
	whole := float64(int(sum + slack))
	w.partial[direction] = sum - whole
	if whole > 0 {
		w.notched |= 1 << direction
	}
	return whole > 0
}
