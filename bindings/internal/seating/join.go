package seating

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

// Open reports whether a seat can be joined.
func (l *Lobby) Open() bool { return l.open }

// Join seats the free devices on which a key or a pad button went down. mirror is
// the ticks by which one pad's press may echo another's.
func (l *Lobby) Join(mirror int) {
	oldest := l.Hub.Tick() - mirror
	l.recent = slices.DeleteFunc(l.recent, func(r recentPress) bool { return r.tick < oldest })
	for _, d := range l.playable {
		if isGamepad(d) {
			for _, c := range l.pressesOf(d) {
				l.recent = append(l.recent, recentPress{d, c, l.Hub.Tick()})
			}
		}
	}
	for _, d := range l.playable {
		if l.holder(d) == nil {
			l.tryJoin(d)
		}
	}
}

func (l *Lobby) tryJoin(d *input.Device) {
	presses := l.pressesOf(d)
	if !slices.ContainsFunc(presses, func(c input.Control) bool { return l.joins(d, c) }) {
		return
	}
	if p := l.seatFor(d.Info().Class); p != nil {
		l.seat(p, d)
		p.Use(d)
		for _, c := range presses {
			l.Silenced.Add(d, c)
		}
	}
}

// pressesOf returns what went down on a device on this tick, until the next call.
func (l *Lobby) pressesOf(d *input.Device) []input.Control {
	l.presses = d.AppendPresses(l.presses[:0])
	return l.presses
}

func (l *Lobby) joins(d *input.Device, c input.Control) bool {
	switch c.Kind() {
	case input.KindKey:
		return !l.Silenced.Covers(d, c)
	case input.KindPadButton, input.KindDPad, input.KindJoyButton, input.KindHat:
		return !d.Covers(c) && !l.echoes(d, c) // a covered one may be a trigger
	}
	return false
}

// echoes reports whether a press may be another pad's, shown twice by a driver
// that presents a pad under a second name.
func (l *Lobby) echoes(d *input.Device, c input.Control) bool {
	return slices.ContainsFunc(l.recent, func(r recentPress) bool {
		return r.device != d && r.control == c && (r.device.ID() < d.ID() || l.holder(r.device) != nil)
	})
}

// seatFor returns the seat that a joining device goes to, or nil.
func (l *Lobby) seatFor(class input.Class) *Seat {
	if p := l.lowest(func(seat *Seat) bool { return seat.missesClass(class) >= 0 }); p != nil {
		return p
	}
	p := l.lowest(func(seat *Seat) bool { return !seat.used })
	if p == nil {
		p = l.lowest(func(seat *Seat) bool { return len(seat.devices) == 0 })
	}
	if p == nil && class == input.Gamepad {
		p = l.lowest((*Seat).onlySharesKeyboard)
	}
	return p
}

func (s *Seat) isOpen() bool {
	return len(s.devices) == 0 || len(s.missing) > 0 || s.onlySharesKeyboard()
}

func (s *Seat) onlySharesKeyboard() bool {
	return s.keyboard && !slices.ContainsFunc(s.devices, isGamepad)
}
