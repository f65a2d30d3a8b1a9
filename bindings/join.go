package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// recentPress is a pad's press that another pad may yet echo.
type recentPress struct {
	device  *input.Device
	control input.Control
	tick    int
}

// join seats the free devices on which a key or a pad button went down.
func (s *System) join() {
	if s.seating != Join || s.lowest((*Seat).isOpen) == nil {
		return
	}
	oldest := s.hub.Tick() - s.tuning.Mirror.Ticks(s.TPS())
	s.recent = slices.DeleteFunc(s.recent, func(r recentPress) bool { return r.tick < oldest })
	for _, d := range s.playable {
		if isGamepad(d) {
			for _, c := range s.pressesOf(d) {
				s.recent = append(s.recent, recentPress{d, c, s.hub.Tick()})
			}
		}
	}
	for _, d := range s.playable {
		if s.holder(d) == nil {
			s.tryJoin(d)
		}
	}
}

func (s *System) tryJoin(d *input.Device) {
	presses := s.pressesOf(d)
	if !slices.ContainsFunc(presses, func(c input.Control) bool { return s.joins(d, c) }) {
		return
	}
	if p := s.seatFor(d.Info().Class); p != nil {
		s.seat(p, d)
		p.use(d)
		for _, c := range presses {
			s.spent.add(d, c)
		}
	}
}

// pressesOf returns what went down on a device on this tick, until the next call.
func (s *System) pressesOf(d *input.Device) []input.Control {
	s.presses = d.AppendPresses(s.presses[:0])
	return s.presses
}

func (s *System) joins(d *input.Device, c input.Control) bool {
	switch c.Kind() {
	case input.KindKey:
		return !s.spent.covers(d, c)
	case input.KindPadButton, input.KindDPad, input.KindJoyButton, input.KindHat:
		return !d.Covers(c) && !s.echoes(d, c) // a covered one may be a trigger
	}
	return false
}

// echoes reports whether a press may be another pad's, shown twice by a driver
// that presents a pad under a second name.
func (s *System) echoes(d *input.Device, c input.Control) bool {
	return slices.ContainsFunc(s.recent, func(r recentPress) bool {
		return r.device != d && r.control == c && (r.device.ID() < d.ID() || s.holder(r.device) != nil)
	})
}

// seatFor returns the player that a joining device goes to, or nil.
func (s *System) seatFor(class input.Class) *player {
	if p := s.lowest(func(seat *Seat) bool { return seat.missesClass(class) >= 0 }); p != nil {
		return p
	}
	p := s.lowest(func(seat *Seat) bool { return !seat.used })
	if p == nil {
		p = s.lowest(func(seat *Seat) bool { return len(seat.devices) == 0 })
	}
	if p == nil && class == input.Gamepad {
		p = s.lowest((*Seat).onlySharesKeyboard)
	}
	return p
}

func (s *Seat) isOpen() bool {
	return len(s.devices) == 0 || len(s.missing) > 0 || s.onlySharesKeyboard()
}

func (s *Seat) onlySharesKeyboard() bool {
	return s.keyboard && !slices.ContainsFunc(s.devices, isGamepad)
}
