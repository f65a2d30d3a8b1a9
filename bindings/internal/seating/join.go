package seating

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// Open reports whether a seat can be joined.
func (l *Lobby) Open() bool { return l.open }

// Join seats the free devices on which a key or a pad button went down. Keys do not
// count while a player is typing into a UI.
func (l *Lobby) Join(typing bool) {
	for _, d := range l.playable {
		if l.holder(d) == nil && (isGamepad(d) || !typing) {
			l.tryJoin(d)
		}
	}
}

func (l *Lobby) tryJoin(d *input.Device) {
	now, presses, doubted := l.Hub.Tick(), l.pressesOf(d), slices.Contains(l.doubted, d)
	if c, ok := l.Twins.Proved(d, now); ok && doubted {
		presses = append(presses, c)
	} else if !slices.ContainsFunc(presses, func(c input.Control) bool { return l.joins(d, c) }) {
		return
	} else if l.Twins.Doubts(d, now) {
		if !doubted {
			l.doubted = append(l.doubted, d)
		}
		return
	}
	if p := l.seatFor(d.Info().Class); p != nil {
		l.doubted = without(l.doubted, d)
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
		return !d.Covers(c) // a covered one may be a trigger
	}
	return false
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
