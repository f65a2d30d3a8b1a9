package twin

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// hear takes in a press, which may answer a recent one on another pad.
func (f *Finder) hear(p *pad, c input.Control) {
	if p.pressedAt != f.tick {
		p.pressedAt, p.beganAt, p.answered = f.tick, f.tick, false
	}
	own := press{pad: p, control: c, tick: f.tick}
	for i := range f.recent {
		r := &f.recent[i]
		// Each of a button's several numbers answers the same press.
		if r.answered && p.beganAt != r.tick || !f.suspects(r.pad, p) || r.control != c && !isLikely(r.pad, p) {
			continue
		}
		if own.answered = true; !r.answered && f.pair(r, own) {
			p.beganAt = r.tick
		}
		r.answered = true
	}
	f.recent = append(f.recent, own)
}

// pair notes a press in common, unless the pads are two players'.
func (f *Finder) pair(first *press, second press) bool {
	a, b := first.pad, second.pad
	if one, other := f.Holder(a.device), f.Holder(b.device); one != other && min(one, other) >= 0 {
		return false
	}
	again := a.partner == b && !b.answered // and not just a second button of this tick
	a.partner, a.shared, a.answered, a.apart = b, first.control, true, 0
	b.partner, b.shared, b.answered, b.apart = a, second.control, true, 0
	if first.tick < second.tick {
		f.OnEcho(Press{b.device, second.control}, Press{a.device, first.control})
	}
	if !a.hidden && !b.hidden && (isLikely(a, b) || again && !a.isLike(b)) {
		f.merge(a, b, first.tick == second.tick)
	}
	return true
}

// merge keeps a standard pad before a raw one, and else the one that is ahead, so
// that the press under way is not disturbed.
func (f *Finder) merge(kept, hidden *pad, together bool) {
	seated := func(p *pad) bool { return f.Holder(p.device) >= 0 }
	swap := together && hidden.realness() > kept.realness()
	if kept.standard != hidden.standard {
		swap = hidden.standard
	} else if seated(kept) != seated(hidden) {
		swap = seated(hidden)
	}
	if swap {
		kept, hidden = hidden, kept
	}
	if hidden.realness() > kept.realness() {
		kept.device.StandFor(hidden.device)
	}
	hidden.hidden, f.changed = true, true
	f.OnSwap(hidden.device, kept.device)
}

// judge parts the pads that have gone their own ways, and reports whether there were any.
func (f *Finder) judge() (parted bool) {
	for _, p := range f.watched {
		other := p.partner
		if other == nil || !isPassedOn(p.shared) || !p.device.Pressed(p.shared) || other.device.Pressed(other.shared) {
			p.apart = 0
		} else if p.apart++; p.apart > f.Lag {
			p.prove(p.shared, f.tick)
			other.prove(other.shared, f.tick)
			f.part(p)
			parted = true
		}
	}
	f.recent = slices.DeleteFunc(f.recent, func(r press) bool {
		over := f.tick-r.tick >= f.Lag
		if p := r.pad; over && !r.answered && isPassedOn(r.control) {
			// Twins get another chance: the player may have taken this one button off.
			p.single, parted = !p.hidden && (p.partner == nil || !p.partner.hidden), true
			p.prove(r.control, f.tick)
			f.part(p)
		}
		return over
	})
	return parted
}

func (p *pad) prove(c input.Control, tick int) { p.proved, p.provedAt = c, tick }

func (f *Finder) part(p *pad) {
	for _, p := range [...]*pad{p.partner, p} {
		if p != nil {
			f.changed = f.changed || p.hidden
			p.partner, p.hidden, p.answered = nil, false, false
			p.device.StandFor(nil)
		}
	}
}
