package seating

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings/internal/silence"
	"github.com/ohashi-go/ohashi/bindings/internal/twin"
	"github.com/ohashi-go/ohashi/input"
)

// Mode is the public type Seating.
type Mode uint8

// The modes.
const (
	Solo Mode = iota
	Join
	Manual
)

// Change is what happened to a seat.
type Change uint8

// The changes.
const (
	Joined Change = iota
	Lost
	Regained
)

// Lobby knows the devices, and who holds them.
type Lobby struct {
	Mode     Mode
	Hub      *input.Hub
	Seats    []*Seat
	Silenced *silence.Presses
	Twins    twin.Finder
	OnDevice func(d *input.Device) // it has come or gone
	OnSeat   func(s *Seat, change Change, d *input.Device)

	open     bool            // a seat can be joined
	present  []*input.Device // all of the hub's
	playable []*input.Device // those that are neither auxiliary nor a hidden twin
	doubted  []*input.Device // free pads whose press has not joined, as it may be an echo
	wary     bool
	presses  []input.Control // reused between ticks
}

// Playable returns the devices that can be seated. The slice is shared.
func (l *Lobby) Playable() []*input.Device { return l.playable }

// Update drops the devices that have left, and seats those that need no press.
// It has work only after a change of the devices, the seats or the mode.
func (l *Lobby) Update() {
	arrivals := l.takeStock()
	for _, s := range l.Seats {
		l.dropDetached(s)
		l.furnish(s, arrivals)
	}
	for _, d := range arrivals {
		l.welcomeBack(d)
	}
	l.findOpen()
}

// Settle ends a change. It gives each device the index of the lowest seat that
// holds it, and hands shadows their devices.
func (l *Lobby) Settle() {
	var free []*input.Device
	for _, d := range l.playable {
		if holder := l.holder(d); holder != nil {
			d.SetPlayerIndex(holder.Index)
		} else {
			d.SetPlayerIndex(-1)
			free = append(free, d)
		}
	}
	for _, s := range l.Seats {
		switch {
		case s.Shadow == donburi.Null:
		case s.Leader != nil && len(s.Leader.devices) > 0:
			s.devices = s.Leader.devices
		default:
			s.devices = free
		}
		s.seen = *s.Holding
	}
	l.findOpen()
}

func (l *Lobby) findOpen() {
	l.open = l.Mode == Join && l.lowest((*Seat).isOpen) != nil
	l.Twins.SetLobby(l.open)
}

// takeStock notes which devices there are, and returns the playable ones that are new.
func (l *Lobby) takeStock() (arrivals []*input.Device) {
	before := l.present
	l.present, l.playable = l.Hub.Devices(), nil
	for _, d := range before {
		if !d.Attached() {
			l.OnDevice(d)
		}
	}
	for _, d := range l.present {
		isNew := len(before) == 0 || d.ID() > before[len(before)-1].ID()
		if isNew {
			l.OnDevice(d)
		}
		if d.Info().Auxiliary {
			continue
		}
		if l.playable = append(l.playable, d); isNew {
			arrivals = append(arrivals, d)
		}
	}
	l.setPads(l.playable)
	l.playable = slices.DeleteFunc(l.playable, l.Twins.Hidden)
	return arrivals
}

func (l *Lobby) dropDetached(s *Seat) {
	for _, d := range s.devices {
		if d.Attached() {
			continue
		}
		s.devices = without(s.devices, d)
		if s.IsPlayer() && (!s.lent || d == s.last) {
			s.missing = append(slices.Clip(s.missing), d.Info())
			l.OnSeat(s, Lost, d)
		}
	}
}

// furnish gives a seat the devices that it has without joining.
func (l *Lobby) furnish(s *Seat, arrivals []*input.Device) {
	s.Leader = nil
	switch {
	case s.Shadow != donburi.Null: // Settle hands it the devices
		if at := slices.IndexFunc(l.Seats, func(other *Seat) bool { return other.Entity == s.Shadow }); at >= 0 {
			s.Leader = l.Seats[at]
		}
	case s.Everyone || l.Mode == Solo && !s.byHand:
		for _, d := range arrivals {
			if s.missesClass(d.Info().Class) >= 0 {
				l.seat(s, d)
			}
		}
		s.devices, s.used, s.lent = l.playable, len(l.playable) > 0, true
	case s.lent:
		*s.Holding = Holding{}
	case s.keyboard:
		for _, d := range l.playable {
			if !isGamepad(d) {
				s.take(d)
			}
		}
	}
}

// welcomeBack seats a new device if exactly one seat waits for such a device.
func (l *Lobby) welcomeBack(d *input.Device) {
	var waiting []*Seat
	for _, s := range l.Seats {
		if slices.ContainsFunc(s.missing, func(lost input.Info) bool { return sameUnit(lost, d.Info()) }) {
			waiting = append(waiting, s)
		}
	}
	if len(waiting) == 1 {
		l.seat(waiting[0], d)
	}
}

func (l *Lobby) seat(s *Seat, d *input.Device) {
	change := Joined
	if s.take(d) {
		change = Regained
	}
	l.OnSeat(s, change, d)
}

func (l *Lobby) holder(d *input.Device) *Seat {
	return l.lowest(func(s *Seat) bool { return slices.Contains(s.devices, d) })
}

// lowest returns the lowest player's seat that fits, or nil.
func (l *Lobby) lowest(fits func(*Seat) bool) (found *Seat) {
	for _, s := range l.Seats {
		if s.IsPlayer() && (found == nil || s.Index < found.Index) && fits(s) {
			found = s
		}
	}
	return found
}
