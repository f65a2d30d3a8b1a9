package twin

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// Hidden reports whether another pad stands for this one.
func (f *Finder) Hidden(d *input.Device) bool {
	p := f.find(d)
	return p != nil && p.hidden
}

// Of returns a pad's twin, or nil.
func (f *Finder) Of(d *input.Device) *input.Device {
	if p := f.find(d); p != nil && p.partner != nil && (p.hidden || p.partner.hidden) {
		return p.partner.device
	}
	return nil
}

// Began returns the tick on which a press that a pad shows now was made: earlier, if it is an echo.
func (f *Finder) Began(d *input.Device, now int) (tick int) {
	if p := f.find(d); p != nil && p.pressedAt == now {
		return p.beganAt
	}
	return now
}

// MayTurnStandard reports whether a raw pad's press may yet come on a standard twin.
func (f *Finder) MayTurnStandard(d *input.Device) bool {
	p := f.find(d)
	return p != nil && !p.standard && slices.ContainsFunc(f.watched, func(other *pad) bool { return other.standard && mayPair(p, other) })
}

// Doubts reports whether a free pad's press on this tick may be a seated pad's, seen
// twice. If it is not, [Finder.Proved] says so within the lag.
func (f *Finder) Doubts(d *input.Device, now int) bool {
	p := f.find(d)
	if p == nil || p.pressedAt != now {
		return false
	}
	if other := p.partner; other != nil {
		return f.Holder(other.device) >= 0 && (p.answered || !p.isLike(other))
	}
	return slices.ContainsFunc(f.watched, func(other *pad) bool {
		return mayPair(p, other) && isLikely(p, other) && f.Holder(other.device) >= 0
	})
}

// Proved returns the press that has turned out on this tick to be the pad's own.
func (f *Finder) Proved(d *input.Device, now int) (c input.Control, ok bool) {
	if p := f.find(d); p != nil && p.provedAt == now {
		return p.proved, p.proved != input.Control{}
	}
	return input.Control{}, false
}
