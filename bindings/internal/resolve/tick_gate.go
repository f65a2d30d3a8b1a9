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
type Gates struct {
	Muted, Capturing bool
	Yields           Yields
}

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
