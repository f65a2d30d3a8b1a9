package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Seating is how players get their devices. Under any, a device that returns
// finds its own seat again, if exactly one waits for such a device.
type Seating uint8

// The seatings.
const (
	// Solo gives every device to each seat that was not filled by hand.
	Solo Seating = iota
	// Join lets a free device take a seat by a key or a pad button.
	Join
	// Manual leaves seats to the game: see [Seat.Add]. It also closes a lobby.
	Manual
)

// String returns the value in lower-case words.
func (s Seating) String() string {
	return enum.Name(s, "solo", "join", "manual")
}

// lobby is what the system knows of devices and who holds them.
type lobby struct {
	seating    Seating
	revision   int             // of the hub, when playable was made
	present    []*input.Device // all of the hub's
	playable   []*input.Device // those that are not auxiliary
	free       []*input.Device // those that no player holds
	rearranged bool            // free may be out of date
	recent     []recentPress
	owners     map[input.DeviceID]*player // whose setup a device has
}

// Seating returns how players get their devices.
func (s *System) Seating() Seating { return s.seating }

// SetSeating changes how players get their devices. Leaving [Solo] empties the
// seats that it had filled.
func (s *System) SetSeating(seating Seating) { s.seating = seating }

func (s *System) updateSeats() {
	var arrivals []*input.Device
	revised := s.revision != s.hub.Revision()
	if revised {
		arrivals = s.takeStock()
	}
	for _, p := range s.players {
		if revised || !slices.Equal(p.seat.devices, p.linked.devices) {
			s.dropDetached(p)
		}
		s.furnish(p, arrivals)
	}
	for _, d := range arrivals {
		s.welcomeBack(d)
	}
}

// takeStock notes which devices there are, and returns the playable ones that are new.
func (s *System) takeStock() (arrivals []*input.Device) {
	before := s.present
	s.revision, s.present, s.playable, s.rearranged = s.hub.Revision(), s.hub.Devices(), nil, true
	for _, d := range before {
		if !d.Attached() {
			delete(s.owners, d.ID())
			s.publishDevice(d)
		}
	}
	for _, d := range s.present {
		isNew := len(before) == 0 || d.ID() > before[len(before)-1].ID()
		if isNew {
			s.publishDevice(d)
		}
		if d.Info().Auxiliary {
			continue
		}
		if s.playable = append(s.playable, d); isNew {
			arrivals = append(arrivals, d)
		}
	}
	return arrivals
}

func (s *System) dropDetached(p *player) {
	seat := p.seat
	for _, d := range seat.devices {
		if d.Attached() {
			continue
		}
		seat.devices = without(seat.devices, d)
		if seat.isPlayer() && (!seat.lent || d == seat.last) {
			seat.missing = append(slices.Clip(seat.missing), d.Info())
			s.publishSeat(p, SeatLost, d)
		}
	}
}

// furnish gives a seat the devices that it has without joining.
func (s *System) furnish(p *player, arrivals []*input.Device) {
	seat := p.seat
	p.leader = nil
	switch {
	case seat.Shadow != donburi.Null:
		p.leader = s.find(seat.Shadow) // equip hands it the devices
	case seat.Everyone || s.seating == Solo && !seat.byHand:
		for _, d := range arrivals {
			if seat.missesClass(d.Info().Class) >= 0 {
				s.seat(p, d)
			}
		}
		seat.devices, seat.used, seat.lent = s.playable, len(s.playable) > 0, true
	case seat.lent:
		seat.Leave()
	case seat.keyboard:
		for _, d := range s.playable {
			if !isGamepad(d) {
				seat.take(d)
			}
		}
	}
}

// welcomeBack seats a new device if exactly one seat waits for such a device.
func (s *System) welcomeBack(d *input.Device) {
	var waiting []*player
	for _, p := range s.players {
		if slices.ContainsFunc(p.seat.missing, func(lost input.Info) bool { return sameUnit(lost, d.Info()) }) {
			waiting = append(waiting, p)
		}
	}
	if len(waiting) == 1 {
		s.seat(waiting[0], d)
	}
}

func (s *System) seat(p *player, d *input.Device) {
	change := SeatJoined
	if p.seat.take(d) {
		change = SeatRegained
	}
	s.publishSeat(p, change, d)
}

// use notes that the player has used a device.
func (p *player) use(d *input.Device) {
	if p.leader != nil && slices.Contains(p.leader.seat.devices, d) {
		p.leader.seat.use(d)
	}
	p.seat.use(d)
}

func (s *Seat) use(d *input.Device) {
	if s.last = d; s.lent {
		s.missing = nil
	}
}
