package bindings

import (
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// matchChords switches chords on and off. Higher and longer ones go first, so
// that the press which completes one is gone before the others look.
func (r *resolver) matchChords(tick int) {
	for _, w := range r.chords {
		if !w.target.awake {
			continue
		}
		wasOn, m := w.on, w.match()
		matched := m.complete && (wasOn || m.ordered && m.fresh)
		// The wheel is the chord's from its first fraction, but only a notch presses.
		w.on = matched && (!m.turning || w.notched())
		if matched && (!wasOn || m.turning) {
			w.takePresses(tick)
		}
	}
}

// chordMatch is how far a chord's controls are down.
type chordMatch struct {
	complete bool // all are
	ordered  bool // no modifier came after another member
	fresh    bool // the last to go down was not held from before the chord was available
	turning  bool // one is the wheel
}

func (w *wire) match() chordMatch {
	var down, fresh [maxChord]bool
	var since [maxChord]int
	for _, l := range w.leads {
		l.observe(l.sensor.active())
		if l.held && l.open && !l.isTaken() && (!down[l.role] || l.sensor.since < since[l.role]) {
			down[l.role], fresh[l.role], since[l.role] = true, !l.waiting, l.sensor.since
		}
	}
	members := len(w.binding.controls)
	if slices.Contains(down[:members], false) {
		return chordMatch{}
	}
	m := chordMatch{complete: true}
	last, lastModifier, firstOther := slices.Max(since[:members]), math.MinInt, math.MaxInt
	for i, c := range w.binding.controls {
		m.fresh = m.fresh || fresh[i] && since[i] == last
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

// takePresses hides the members that went down on this tick from the bindings
// that must not see them.
func (w *wire) takePresses(tick int) {
	for _, member := range w.leads {
		pressed := member.sensor
		if !pressed.active() || pressed.since != tick {
			continue
		}
		for _, sn := range pressed.group.sensors {
			for _, l := range sn.leads {
				if w.hides(l, pressed) {
					l.yield(w, pressed, tick)
				}
			}
		}
	}
}

func (w *wire) hides(l *lead, pressed *sensor) bool {
	own, other := w.target.layer, l.wire.target.layer
	// A stick goes with its parts, but a d-pad's switches are their own. A
	// modifier completes no chord, so lower chords can still use it.
	if own.above(other) && (pressed.control.Modifier() == 0 || l.wire.form != FormChord) {
		return l.sensor == pressed || !isSwitches(pressed.control)
	}
	if l.sensor != pressed || other.above(own) {
		return false
	}
	members, theirs := w.binding.controls, l.wire.binding.controls
	smaller := len(theirs) < len(members) || own.above(other)
	return l.wire.form != FormChord || smaller && containsAll(members, theirs, overlap)
}
