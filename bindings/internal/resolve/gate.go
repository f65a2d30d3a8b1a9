package resolve

import (
	"github.com/ohashi-go/ohashi/actions"
)

// set is a set, as one player has it.
type set struct {
	id       *actions.Set
	on       bool
	blocks   actions.Blocks
	priority int
}

// above reports whether s exists and outranks other, which may be nil.
func (s *set) above(other *set) bool {
	return s != nil && (other == nil || s.priority > other.priority)
}

// Gates is what keeps a player's controls from their actions, apart from sets and the focus.
type Gates struct{ Muted, Capturing bool }

type gates struct {
	Gates
	focused  bool
	byFinger bool // the pointer's latest press
	silenced int  // a revision
}

func (g gates) listening() bool { return g.focused && !g.Muted && !g.Capturing }

// gate opens and closes members. It works only when something that decides that
// has changed.
func (r *Resolver) gate(state *actions.State, given Gates, tick *Tick) {
	now, switched := gates{given, tick.Focused, r.pointer != nil && !r.pointer.Press.ByMouse(), tick.Silenced.Revision}, false
	for i := range r.sets {
		if s := &r.sets[i]; s.on != state.Enabled(s.id) {
			s.on, switched = !s.on, true
		}
	}
	if r.relinked || switched || tick.Resumed || now != r.gates {
		// A press that arrives with such a change was not meant for what it opens:
		// think of the click that brings the focus back.
		distrust := (switched || now.focused != r.gates.focused) && tick.Number > 0 || tick.Resumed
		r.gates, r.relinked = now, false
		r.reopen(distrust, tick)
	}
}

func (r *Resolver) reopen(distrust bool, tick *Tick) {
	r.findHiders()
	for i := range r.actions {
		a := &r.actions[i]
		r.wake(a)
		for m := range a.members() {
			available := a.set.on && r.hider(m) == nil
			if tick.Resumed {
				m.setOpen(false, distrust)
			}
			m.setOpen(available && r.gates.listening() && !tick.Silenced.Covers(m.control.device, m.control.id), distrust)
			m.binding.frozen = m.binding.isPlace && available && !r.gates.listening()
		}
	}
}

// findHiders works out what the sets that are on hide from lower ones.
func (r *Resolver) findHiders() {
	r.blocksAll = nil
	for i := range r.sets {
		if s := &r.sets[i]; s.on && s.blocks == actions.BlocksAll && s.above(r.blocksAll) {
			r.blocksAll = s
		}
	}
	for i := range r.controls {
		r.controls[i].whole.hider = nil
	}
	for i := range r.controls {
		c := &r.controls[i]
		for m := c.members; m != nil; m = m.next {
			s := m.binding.action.set
			if s.on && s.blocks == actions.BlocksBound && m.binding.name == nil && s.above(c.whole.hider) {
				c.whole.hider = s
			}
		}
	}
}

// hider returns the set that hides a member's control from it, or nil.
func (r *Resolver) hider(m *member) *set {
	own := m.binding.action.set
	for _, s := range [...]*set{r.blocksAll, m.control.whole.hider} {
		if s.above(own) {
			return s
		}
	}
	for _, maker := range m.control.madeBy {
		if maker.whole.hider.above(own) && maker.isMaking(m.control) {
			return maker.whole.hider
		}
	}
	return nil
}
