package bindings

import "github.com/ohashi-go/ohashi/actions"

// layer is a set, as one player has it.
type layer struct {
	set      *actions.Set
	priority int
	blocks   actions.Blocks
	on       bool
}

// gates is what decides which leads are open, apart from the sets.
type gates struct {
	focused, muted, capturing bool
	spent                     int // a revision
}

func (g gates) listening() bool { return g.focused && !g.muted && !g.capturing }

// gate opens and closes leads. It works only when something that decides that
// has changed.
func (s *System) gate(p *player, relinked bool) {
	now := gates{
		focused: s.hub.Focused(), muted: p.seat.Muted, spent: s.spent.revision,
		capturing: p.capturing || p.leader != nil && p.leader.capturing,
	}
	switched := false
	for _, l := range p.layers {
		if on := p.state.Enabled(l.set); on != l.on {
			l.on, switched = on, true
		}
	}
	if !relinked && !switched && now == p.gates {
		return
	}
	// A press that arrives with such a change was not meant for what it opens:
	// think of the click that brings the focus back.
	distrust := (switched || now.focused != p.gates.focused) && s.hub.Tick() > 0
	p.gates = now
	p.raiseWalls()
	for _, t := range p.targets {
		p.wake(t, s.hub.Tick())
		for _, w := range t.wires {
			for _, l := range w.leads {
				open := now.listening() && t.layer.on && p.hider(l) == nil && !s.spent.covers(l.sensor.device, l.sensor.control)
				l.setOpen(open, distrust)
			}
		}
	}
}

// raiseWalls works out what the sets that are on hide from lower ones.
func (r *resolver) raiseWalls() {
	r.wall = nil
	for _, l := range r.layers {
		if l.on && l.blocks == actions.BlocksAll && l.above(r.wall) {
			r.wall = l
		}
	}
	for _, sn := range r.sensors {
		sn.group.hider = nil
	}
	for _, sn := range r.sensors {
		for _, lead := range sn.leads {
			l := lead.wire.target.layer
			if l.on && l.blocks == actions.BlocksBound && lead.wire.form != FormChord && l.above(sn.group.hider) {
				sn.group.hider = l
			}
		}
	}
}

// above reports whether l exists and outranks other, which may be nil.
func (l *layer) above(other *layer) bool {
	return l != nil && (other == nil || l.priority > other.priority)
}

// hider returns the set that hides a lead's control from it, or nil.
func (r *resolver) hider(l *lead) *layer {
	for _, wall := range [...]*layer{r.wall, l.sensor.group.hider} {
		if wall.above(l.wire.target.layer) {
			return wall
		}
	}
	return nil
}
