package bindings

import "github.com/ohashi-go/ohashi/input"

// lead is one binding's use of one sensor.
type lead struct {
	sensor  *sensor
	wire    *wire
	before  []step // applied to the whole control, before a part is taken
	role    int    // which of the binding's controls it is; Shift has two leads
	negated bool   // the left or up switch of a d-pad's X or Y
	leadState
}

// leadState outlives a change of the table or the devices.
type leadState struct {
	open    bool
	held    bool // down on the last tick, open or not
	seen    bool // held is known
	waiting bool // it was down when it opened, and has not been up

	// A chord has taken the press of taken that began on the tick takenAt.
	taker   *wire
	taken   *sensor
	takenAt int
}

func (l *lead) setOpen(open, distrust bool) {
	t := l.wire.target
	switch {
	case open && !l.open:
		l.waiting = t.wantsFresh && l.sensor.kind != input.KindWheel && (l.held || !l.seen || distrust)
	case !open && l.open && l.wire.drove && !l.isBystander():
		t.lost = true
	}
	l.open = open
}

// isBystander reports whether the lead is an idle direction of a binding that another holds down.
func (l *lead) isBystander() bool {
	return l.wire.binding.hasOpposites() && l.wire.target.down && !l.held && length(l.sensor.take(nil)) == 0
}

// observe records whether the control is down, by the binding's own measure.
func (l *lead) observe(down bool) {
	l.held, l.seen = down, true
	l.waiting = l.waiting && down
}

// yield hides a press that began on this tick. If that is a turn of a stick
// which was holding the action down, the action is canceled.
func (l *lead) yield(chord *wire, pressed *sensor, tick int) {
	if t := l.wire.target; t.down && l.wire.drove && l.held && l.sensor.kind != input.KindWheel {
		t.lost = true
	}
	l.taker, l.taken, l.takenAt = chord, pressed, tick
}

func (l *lead) isTaken() bool {
	return l.taken != nil && l.taken.active() && l.taken.since == l.takenAt
}

func (l *lead) passes() bool { return l.open && !l.waiting && !l.isTaken() }
