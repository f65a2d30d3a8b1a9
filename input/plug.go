package input

import (
	"slices"

	"github.com/ohashi-go/ohashi/input/internal/slots"
)

// replug makes the devices match the feeds: departures first, then arrivals.
func (h *Hub) replug() {
	h.replugged = false
	for _, f := range h.feeds {
		if f.device != nil && !h.shows(f) {
			h.detach(f.device)
		}
	}
	h.feeds = slices.DeleteFunc(h.feeds, func(f *Feed) bool { return f.gone })
	for _, f := range h.feeds {
		if f.device == nil && h.shows(f) {
			h.attach(f)
		}
	}
	h.revise()
}

func (h *Hub) shows(f *Feed) bool {
	return !f.gone && !f.unplugged && !f.ignored && (!f.yields || !h.claimed)
}

func (h *Hub) attach(f *Feed) {
	h.lastID++
	d := newDevice(h.lastID, f)
	f.device = d
	for slot := range d.slots {
		d.slots[slot].Value, d.slots[slot].Raw = 0, 0
		f.state.Touch(slot)
	}
	d.configure()
	h.devices = append(h.devices, d)
	if h.world != nil {
		d.entity = h.world.Create(DeviceComponent)
		DeviceComponent.Set(h.world.Entry(d.entity), d)
	}
	h.emit(Event{Kind: EventAdded, Device: d.id})
}

func (d *Device) noteInitial() {
	if slices.ContainsFunc(d.slots, func(s slots.Slot) bool { return s.Raw != 0 }) {
		d.initial = make([]float64, len(d.slots))
		for slot := range d.slots {
			d.initial[slot] = d.slots[slot].Raw
		}
	}
}

func (h *Hub) detach(d *Device) {
	if !d.feed.gone {
		d.stopRumble()
	}
	d.feed.device = nil
	for slot := range d.slots {
		d.slots[slot].Value = 0
	}
	// A copy, since callers may still be ranging over what Devices returned.
	h.devices = slices.DeleteFunc(slices.Clone(h.devices), func(other *Device) bool { return other == d })
	if h.world != nil {
		h.world.Remove(d.entity)
	}
	h.emit(Event{Kind: EventRemoved, Device: d.id})
}

// release gives up a feed, which can then be connected anew.
func (h *Hub) release(f *Feed) {
	h.feeds = slices.DeleteFunc(h.feeds, func(other *Feed) bool { return other == f })
	if f.device != nil {
		h.detach(f.device)
	}
	if f.hub, f.unplugged = nil, false; f.sensors != nil {
		held := f.sensors.latest
		f.sensors = newSensors()
		f.sensors.latest = held
	}
	h.revise()
}

func (h *Hub) revise() {
	markAuxiliaries(h.devices)
	h.revision++
}
