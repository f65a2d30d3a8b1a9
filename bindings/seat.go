package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
)

// SeatComponent holds a player's [Seat].
var SeatComponent = donburi.NewComponentType[Seat]()

// Seat is which devices a player holds. The [System] fills it according to its
// [Seating], and a game can do so by hand. Changes count from the next tick.
type Seat struct {
	// Index is the player's number, from 0. Lower seats are filled first.
	Index int
	// Muted makes all the player's controls read as up, as while a screen is open.
	Muted bool
	// Everyone makes this no player, but a listener to every device under any
	// seating: a title screen, say, that anybody can work.
	Everyone bool
	// Shadow, if set, makes this no player, but a listener to the devices of that
	// entity's seat, even while it is muted. While that seat has none, it hears
	// the devices that nobody holds.
	Shadow donburi.Entity

	// The slices are replaced and never changed, so a Seat can be copied.
	devices  []*input.Device
	missing  []input.Info
	last     *input.Device
	used     bool // it has had a device
	lent     bool // its devices are all there are, by solo seating
	byHand   bool
	keyboard bool // it shares every keyboard
}

// Devices returns the devices that the seat holds. The slice is shared, and
// must not be changed.
func (s *Seat) Devices() []*input.Device { return slices.Clip(s.devices) }

// Joined reports whether the seat has had a device since it was made or left.
func (s *Seat) Joined() bool { return s.used }

// Missing describes the devices that the seat has lost and waits for. Under
// [Solo] seating that is only the device last used, until the player uses
// another. The slice is shared, and must not be changed.
func (s *Seat) Missing() []input.Info { return slices.Clip(s.missing) }

// LastDevice returns the device that the player last used, for prompts. Drift
// and a nudged mouse do not count, nor do controls that the table does not
// bind. Until one is used it is the seat's first gamepad, else its keyboard,
// else nil. It may have been disconnected.
func (s *Seat) LastDevice() *input.Device {
	if s.last != nil || len(s.devices) == 0 {
		return s.last
	}
	return s.devices[max(slices.IndexFunc(s.devices, isGamepad), 0)]
}

// Add seats a device by hand. Other seats may hold it too. Under [Solo] seating
// the seat then no longer gets every device, until [Seat.Leave].
func (s *Seat) Add(d *input.Device) {
	if d.Attached() {
		s.takeOver()
		s.take(d)
	}
}

// Remove takes a device from the seat. That is no loss, so the seat does not wait for it.
func (s *Seat) Remove(d *input.Device) {
	s.byHand, s.lent = true, false
	s.keyboard = s.keyboard && isGamepad(d)
	s.devices = without(s.devices, d)
	if s.last == d {
		s.last = nil
	}
}

// ShareKeyboard is [Seat.Add] for every keyboard, those to come included. Give
// each player who shares it a table with other keys. Under [Join] seating a pad
// can still take the seat, once no empty one is left.
func (s *Seat) ShareKeyboard() {
	s.takeOver()
	s.keyboard, s.used = true, true
}

// Leave frees the seat's devices and makes it as new, for the next to join.
func (s *Seat) Leave() {
	*s = Seat{Index: s.Index, Muted: s.Muted, Everyone: s.Everyone, Shadow: s.Shadow}
}

func (s *Seat) isPlayer() bool { return !s.Everyone && s.Shadow == donburi.Null }

// takeOver drops the devices that solo seating had lent the seat.
func (s *Seat) takeOver() {
	if s.lent {
		s.Leave()
	}
	s.byHand = true
}

// take adds a device, in place of a missing one of its class.
func (s *Seat) take(d *input.Device) (regained bool) {
	if slices.Contains(s.devices, d) {
		return false
	}
	waited := len(s.missing)
	at := slices.IndexFunc(s.missing, func(lost input.Info) bool { return sameUnit(lost, d.Info()) })
	if at < 0 {
		at = s.missesClass(d.Info().Class)
	}
	if at >= 0 {
		s.missing = slices.Concat(s.missing[:at], s.missing[at+1:])
	} else if len(s.devices) == 0 {
		s.missing = nil // it goes on with another kind of device
	}
	s.devices, s.used = append(slices.Clip(s.devices), d), true
	if regained = len(s.missing) < waited; regained && !s.last.Attached() {
		s.last = d
	}
	return regained
}

// missesClass returns the place of the first missing device of a class, or -1.
func (s *Seat) missesClass(class input.Class) int {
	return slices.IndexFunc(s.missing, func(lost input.Info) bool { return lost.Class == class })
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
