package seating

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/twin"
	"github.com/ohashi-go/ohashi/input"
)

// WatchTwins looks for pads that show twice, and reports whether the playable
// devices have changed. lag is the ticks by which one may echo the other. wary says
// that a screen has a player's devices, so that an echo would act a second time.
func (l *Lobby) WatchTwins(lag int, wary bool) (changed bool) {
	now := l.Hub.Tick()
	l.Twins.Lag, l.wary = lag, wary
	l.Silenced.Remember(now, lag)
	changed = l.Twins.Update(now)
	for _, d := range l.present {
		if l.open && l.Twins.Hidden(d) && !slices.Contains(l.doubted, d) {
			l.doubted = append(l.doubted, d)
		}
	}
	return changed
}

// WithTwins returns some devices and their twins.
func (l *Lobby) WithTwins(devices []*input.Device) []*input.Device {
	all := slices.Clip(devices)
	for _, d := range devices {
		if other := l.Twins.Of(d); other != nil {
			all = append(all, other)
		}
	}
	return all
}

// Shown returns a device, or the twin that stands for it.
func (l *Lobby) Shown(d *input.Device) *input.Device {
	if l.Twins.Busy() && l.Twins.Hidden(d) {
		return l.Twins.Of(d)
	}
	return d
}

func (l *Lobby) setPads(playable []*input.Device) {
	if l.Twins.Holder == nil {
		l.Twins.Holder, l.Twins.OnEcho, l.Twins.OnSwap = l.holderIndex, l.silenceEcho, l.swap
	}
	l.Twins.SetPads(slices.DeleteFunc(slices.Clone(playable), func(d *input.Device) bool { return !isGamepad(d) }))
	l.doubted = slices.DeleteFunc(l.doubted, func(d *input.Device) bool { return !d.Attached() })
}

func (l *Lobby) holderIndex(d *input.Device) int {
	if holder := l.holder(d); holder != nil {
		return slices.Index(l.Seats, holder)
	}
	return -1
}

func (l *Lobby) silenceEcho(echo, original twin.Press) {
	if l.wary && echo.Control == original.Control || l.Silenced.Covered(original.Device, original.Control) {
		l.Silenced.Add(echo.Device, echo.Control)
	}
}

// swap gives a pad's place in every seat to its twin.
func (l *Lobby) swap(old, next *input.Device) {
	old.SetPlayerIndex(-1)
	for _, s := range l.Seats {
		if s.last == old {
			s.last = next
		}
		if at := slices.Index(s.devices, old); at >= 0 {
			if s.devices = without(s.devices, old); !slices.Contains(s.devices, next) {
				s.devices = slices.Insert(s.devices, at, next)
			}
		}
	}
}
