package resolve

import (
	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Yields is what a UI has of a player's input.
type Yields struct{ Pointer, Keys bool }

// scroll is the latest run of the wheel.
type scroll struct {
	began   int // a tick, plus one
	yielded bool
}

// yield changes what the UI has. Keys go to it at once, held or not.
func (r *Resolver) yield(now Yields) {
	if now.Keys && !r.gates.Yields.Keys {
		for i := range r.probes {
			if p := &r.probes[i]; p.control.kind == input.KindKey {
				p.control.lose()
				p.forget()
			}
		}
	}
	r.gates.Yields = now
}

// isYielded reports whether a control that is being worked is the UI's.
func (r *Resolver) isYielded(c *control) bool {
	switch c.kind {
	case input.KindKey:
		return c.yielded || r.gates.Yields.Keys
	case input.KindMouseButton:
		return c.yielded || r.gates.Yields.Pointer && !c.down
	case input.KindWheel:
		if began := c.device.ScrollBegan() + 1; began != r.scroll.began {
			r.scroll = scroll{began, r.gates.Yields.Pointer}
		}
		return r.scroll.yielded
	}
	return false
}

// Suppress lets go of an action, and ignores its controls until they have been up.
func (r *Resolver) Suppress(id actions.Action) {
	a := r.find(id)
	if a == nil {
		return
	}
	for m := range a.members() {
		m.binding.drove = false
		if m.binding.form == syntax.FormChord {
			m.binding.on = false
		}
		if m.control.kind != input.KindPosition && !m.isHolder {
			m.waiting, m.suppressed = m.waiting || m.held, true
			m.ignorePress()
		}
	}
	if a.down = false; a.assistant != nil {
		a.assistant.latched = false
	}
	r.wake(a)
}
