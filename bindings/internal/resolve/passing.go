package resolve

import (
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// matchPassing switches a chord that passes a value on and off. It takes no press
// of the controls that are held for it, so that aiming can both zoom and turn the gyro on.
func (r *Resolver) matchPassing(b *binding, tick int) {
	m := b.match()
	on := m.complete && b.members[0].open
	if on == b.on {
		return
	}
	b.on = on
	for i := range b.members[:b.values] {
		if value := &b.members[i]; on && value.wantsFresh() {
			value.waiting = m.completedAt != tick && (value.held || value.waiting)
		}
	}
	for _, other := range b.name.covered {
		if !on {
			other.covers--
		} else if other.covers++; other.action.down {
			other.lose()
		}
		r.wake(other.action)
	}
}

// findCovered lists the members that a chord hides while it passes its value.
func (b *binding) findCovered() {
	for _, value := range b.members[:b.values] {
		for _, name := range append([]*control{value.control}, value.control.rare.makes...) {
			for _, c := range name.whole.controls {
				for m := c.members; m != nil; m = m.next {
					if b.covers(m, name) {
						b.name.covered = append(b.name.covered, m)
					}
				}
			}
		}
	}
	for _, m := range b.name.covered {
		if b.on {
			m.covers++
		}
	}
}

func (b *binding) covers(m *member, passed *control) bool {
	own, other := b.action().set, m.action.set
	switch chord := m.binding.name; {
	case own.above(other):
		return true
	case other.above(own) || !shares(m.control.id, passed.id):
		return false
	case chord == nil:
		return true
	default:
		return m.binding.values > 0 && !m.isHolder && len(chord.held) < len(b.name.held) && syntax.OverlapAll(b.name.held, chord.held)
	}
}
