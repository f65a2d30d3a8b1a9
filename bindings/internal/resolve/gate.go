package resolve

import (
	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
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
	silenced int // a revision
}

func (g gates) listening() bool { return g.focused && !g.Muted && !g.Capturing }

// gate opens and closes members. It works only when something that decides that
// has changed.
func (r *Resolver) gate(state *actions.State, given Gates, tick *Tick) {
	now, switched := gates{given, tick.Focused, tick.Silenced.Revision}, false
	for i := range r.sets {
		if s := &r.sets[i]; s.on != state.Enabled(s.id) {
			s.on, switched = !s.on, true
		}
	}
	if r.relinked || switched || now != r.gates {
		// A press that arrives with such a change was not meant for what it opens:
		// think of the click that brings the focus back.
		distrust := (switched || now.focused != r.gates.focused) && tick.Number > 0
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
			open := r.gates.listening() && a.set.on && r.hider(m) == nil && !tick.Silenced.Covers(m.control.device, m.control.id)
			m.setOpen(open, distrust)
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
			if s.on && s.blocks == actions.BlocksBound && m.binding.form != syntax.FormChord && s.above(c.whole.hider) {
				c.whole.hider = s
			}
		}
	}
}

// hider returns the set that hides a member's control from it, or nil.
func (r *Resolver) hider(m *member) *set {
	for _, s := range [...]*set{r.blocksAll, m.control.whole.hider} {
		if s.above(m.binding.action.set) {
			return s
		}
	}
	return nil
}
