package resolve

import (
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// matchChords switches chords on and off. Higher and longer ones go first, so
// that the press which completes one is gone before the others look.
func (r *Resolver) matchChords(tick int) {
	for _, b := range r.chords {
		if !b.action().awake {
			continue
		}
		wasOn, m := b.on, b.match()
		fresh := m.fresh && (m.completedAt == tick || !b.action().wantsFresh)
		matched := m.complete && (wasOn || m.ordered && fresh)
		// The wheel is the chord's from its first fraction, but only a notch presses.
		b.on = matched && (!m.turning || b.notched())
		if matched && (!wasOn || m.turning) {
			b.takePresses(tick)
		}
	}
	for _, b := range r.passing {
		if b.action().awake {
			r.matchPassing(b, tick)
		}
	}
}

// chordMatch is how far a chord's controls are down.
type chordMatch struct {
	complete bool // all are
	ordered  bool // no modifier came after another member
	fresh    bool // the last to go down was not held from before the chord was available
	turning  bool // one is the wheel

	completedAt int // a tick
}

func (b *binding) match() chordMatch {
	var down, fresh [syntax.MaxChord]bool
	var since [syntax.MaxChord]int
	for i := int(b.values); i < len(b.members); i++ {
		m, c := &b.members[i], b.members[i].control
		m.observe(c.active())
		if m.held && m.reaches() && (!down[m.place] || c.since < since[m.place]) {
			down[m.place], fresh[m.place], since[m.place] = true, !m.waiting, c.since
		}
	}
	places := len(b.name.held)
	if slices.Contains(down[:places], false) {
		return chordMatch{}
	}
	m := chordMatch{complete: true, completedAt: slices.Max(since[:places])}
	lastModifier, firstOther := math.MinInt, math.MaxInt
	for i, c := range b.name.held {
		m.fresh = m.fresh || fresh[i] && since[i] == m.completedAt
		m.turning = m.turning || c.Kind() == input.KindWheel
		if c.Modifier() != 0 {
			lastModifier = max(lastModifier, since[i])
		} else {
			firstOther = min(firstOther, since[i])
		}
	}
	m.ordered = lastModifier <= firstOther
	return m
}

// takePresses hides the controls that went down on this tick from the bindings
// that must not see them.
func (b *binding) takePresses(tick int) {
	for i := range b.members {
		pressed := b.members[i].control
		if !pressed.active() || pressed.since != tick {
			continue
		}
		b.takeAs(pressed, pressed, tick)
		for _, made := range pressed.rare.makes {
			if pressed.isMaking(made) {
				b.takeAs(made, pressed, tick)
			}
		}
	}
}

// takeAs hides a press under one of its names.
func (b *binding) takeAs(name, pressed *control, tick int) {
	for _, c := range name.whole.controls {
		for m := c.members; m != nil; m = m.next {
			if b.hides(m, name) {
				m.giveUp(b, pressed, tick)
			}
		}
	}
}

func (b *binding) hides(m *member, pressed *control) bool {
	own, other := b.action().set, m.action.set
	// A stick goes with its parts, but a d-pad's switches are their own. A
	// modifier completes no chord, so lower chords can still use it.
	if own.above(other) && (pressed.id.Modifier() == 0 || m.binding.form != syntax.FormChord) {
		return m.control == pressed || !syntax.IsSwitches(pressed.id)
	}
	if m.control != pressed || other.above(own) {
		return false
	}
	ours, theirs := b.text.Controls, m.binding.text.Controls
	smaller := len(theirs) < len(ours) || own.above(other)
	return m.binding.form != syntax.FormChord || smaller && syntax.OverlapAll(ours, theirs)
}

// chordName is what is kept of a chord that has taken a press, which may outlast it.
type chordName struct {
	text    syntax.Binding
	held    []input.Control // all of its controls, but for one that it passes
	action  actions.Action
	covered []*member // those that it hides while it passes a value
}
