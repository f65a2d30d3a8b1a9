package resolve

import "github.com/ohashi-go/ohashi/actions"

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
			s := m.action.set
			if s.on && s.blocks == actions.BlocksBound && m.binding.name == nil && s.above(c.whole.hider) {
				c.whole.hider = s
			}
		}
	}
}

// hider returns the set that hides a member's control from it, or nil.
func (r *Resolver) hider(m *member) *set {
	own := m.action.set
	for _, s := range [...]*set{r.blocksAll, m.control.whole.hider} {
		if s.above(own) {
			return s
		}
	}
	for _, maker := range m.control.rare.madeBy {
		if maker.whole.hider.above(own) && maker.isMaking(m.control) {
			return maker.whole.hider
		}
	}
	return nil
}
