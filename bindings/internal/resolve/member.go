package resolve

import (
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// member is one control's place in one binding.
type member struct {
	control *control
	binding *binding      `tick:"hot"`
	action  *action       `tick:"hot"` // the binding's
	next    *member       `tick:"hot"` // of the same control
	before  *[]shape.Step // applied to the whole control, before a part is taken; or nil

	place    uint8 // among the binding's controls; Shift has two members in one
	negated  bool  // the left or up switch of a d-pad's X or Y
	isHolder bool  // it is held for a chord that passes another control
	covers   int32 // how many such chords hide it now
	memberState
}

// memberState outlives a change of the table or the devices.
type memberState struct {
	open       bool  // no gate is closed
	held       bool  // down on the last tick, open or not
	seen       bool  // held is known
	waiting    bool  // it was down when it opened, and has not been up
	suppressed bool  // that is the game's doing
	ignored    int32 // the number of a pointer's press whose gestures it does not get

	// A chord has taken the press of taken that began on the tick takenAt.
	takenAt int32 // its low bits
	taken   *control
	taker   *chordName
}

func (m *member) stepsBefore() []shape.Step {
	if m.before == nil {
		return nil
	}
	return *m.before
}

func (m *member) setOpen(open, distrust bool) {
	switch {
	case open && !m.open:
		m.waiting, m.suppressed = m.wantsFresh() && (m.held || !m.seen || distrust), false
		if t := m.control.rare.gesture; t != nil && m.wantsFresh() && (distrust || !t.Now.Began) {
			m.ignorePress()
		}
	case !open && m.open:
		m.lose()
	}
	m.open = open
}

func (m *member) wantsFresh() bool {
	return m.action.wantsFresh && m.control.kind != input.KindWheel
}

// lose cancels the action, if this member drives it.
func (m *member) lose() {
	if m.binding.drove && !m.isBystander() {
		m.action.lost = true
	}
}

// isBystander reports whether this is an idle direction of a binding that another holds down.
func (m *member) isBystander() bool {
	return m.binding.text.HasOpposites() && m.action.down && !m.held && shape.Length(m.control.take(nil)) == 0
}

// observe records whether the control is down, by the binding's own measure.
func (m *member) observe(down bool) {
	m.held, m.seen = down, true
	m.waiting = down && (m.waiting || (m.covers > 0 || m.isTaken()) && m.wantsFresh())
}

// giveUp hides a press that began on this tick. If that is a turn of a stick
// which was holding the action down, the action is canceled.
func (m *member) giveUp(chord *binding, pressed *control, tick int) {
	if a := m.action; a.down && m.binding.drove && m.held && m.control.kind != input.KindWheel {
		a.lost = true
	}
	m.taker, m.taken, m.takenAt, m.suppressed = chord.name, pressed, int32(tick), false
	m.ignorePress()
}

// ignorePress hides the gestures that the pointer's latest press may yet make.
func (m *member) ignorePress() {
	if t := m.control.rare.gesture; t != nil {
		m.ignored = t.Press.Number
	}
}

func (m *member) isTaken() bool {
	return m.taken != nil && m.taken.active() && int32(m.taken.since) == m.takenAt
}

func (m *member) isIgnored() bool {
	return m.ignored != 0 && m.ignored == m.control.rare.gesture.Press.Number
}

// reaches reports whether nothing stands between the control and the binding.
func (m *member) reaches() bool { return m.open && m.covers == 0 && !m.isTaken() && !m.isIgnored() }

func (m *member) passes() bool { return !m.waiting && m.reaches() }
