// Package seating decides which player has which device.
package seating

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// Holding is the devices of one seat. The zero value is empty.
type Holding struct {
	// The slices are replaced and never changed, so a Holding can be copied.
	devices  []*input.Device
	missing  []input.Info
	last     *input.Device
	used     bool // it has had a device
	lent     bool // its devices are all there are, by solo seating
	byHand   bool
	keyboard bool // it shares every keyboard
}

// Devices returns the devices that are held. The slice is shared.
func (h *Holding) Devices() []*input.Device { return slices.Clip(h.devices) }

// Missing describes the devices that are waited for. The slice is shared.
func (h *Holding) Missing() []input.Info { return slices.Clip(h.missing) }

// Joined reports whether the seat has had a device.
func (h *Holding) Joined() bool { return h.used }

// Lent reports whether the seat has every device, by solo seating.
func (h *Holding) Lent() bool { return h.lent }

// Used returns the device that the player last used, or nil.
func (h *Holding) Used() *input.Device { return h.last }

// Last is Used, or else the first gamepad, or else the keyboard.
func (h *Holding) Last() *input.Device {
	if h.last != nil || len(h.devices) == 0 {
		return h.last
	}
	return h.devices[max(slices.IndexFunc(h.devices, isGamepad), 0)]
}

// Add seats a device by hand.
func (h *Holding) Add(d *input.Device) {
	if d.Attached() {
		h.takeOver()
		h.take(d)
	}
}

// Remove takes a device away by hand.
func (h *Holding) Remove(d *input.Device) {
	h.byHand, h.lent = true, false
	h.keyboard = h.keyboard && isGamepad(d)
	h.devices = without(h.devices, d)
	if h.last == d {
		h.last = nil
	}
}

// ShareKeyboard is Add for every keyboard, those to come included.
func (h *Holding) ShareKeyboard() {
	h.takeOver()
	h.keyboard, h.used = true, true
}

// sameAs reports whether nothing has happened to either since one was copied from
// the other, apart from which device was used last.
func (h *Holding) sameAs(other *Holding) bool {
	return len(h.devices) == len(other.devices) && (len(h.devices) == 0 || &h.devices[0] == &other.devices[0]) &&
		len(h.missing) == len(other.missing) &&
		h.used == other.used && h.lent == other.lent && h.byHand == other.byHand && h.keyboard == other.keyboard
}

func (h *Holding) use(d *input.Device) {
	if h.last = d; h.lent {
		h.missing = nil
	}
}

// takeOver drops the devices that solo seating had lent the seat.
func (h *Holding) takeOver() {
	if h.lent {
		*h = Holding{}
	}
	h.byHand = true
}

// take adds a device, in place of a missing one of its class.
func (h *Holding) take(d *input.Device) (regained bool) {
	if slices.Contains(h.devices, d) {
		return false
	}
	waited := len(h.missing)
	at := slices.IndexFunc(h.missing, func(lost input.Info) bool { return sameUnit(lost, d.Info()) })
	if at < 0 {
		at = h.missesClass(d.Info().Class)
	}
	if at >= 0 {
		h.missing = slices.Concat(h.missing[:at], h.missing[at+1:])
	} else if len(h.devices) == 0 {
		h.missing = nil // it goes on with another kind of device
	}
	h.devices, h.used = append(slices.Clip(h.devices), d), true
	if regained = len(h.missing) < waited; regained && !h.last.Attached() {
		h.last = d
	}
	return regained
}

// missesClass returns the place of the first missing device of a class, or -1.
func (h *Holding) missesClass(class input.Class) int {
	return slices.IndexFunc(h.missing, func(lost input.Info) bool { return lost.Class == class })
}

// sameUnit reports whether a device may be the one that was lost. A pad's
// motion sensor has the pad's model, but no buttons.
func sameUnit(lost, found input.Info) bool {
	pressable := func(i input.Info) bool { return i.Standard || i.Buttons > 0 }
	return lost.Class == found.Class && lost.Model() == found.Model() && pressable(lost) == pressable(found) &&
		(lost.Serial == found.Serial || lost.Serial == "" || found.Serial == "")
}

func isGamepad(d *input.Device) bool { return d.Info().Class == input.Gamepad }

func without(devices []*input.Device, d *input.Device) []*input.Device {
	return slices.DeleteFunc(slices.Clone(devices), func(other *input.Device) bool { return other == d })
}
