package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// wire is one binding on one device.
type wire struct {
	form   Form
	winner Winner
	ranged bool // it has a range step

	// Where the binding has several parts, these follow the parts that have a value.
	moves bool // its value is a distance
	wheel bool // and comes from the wheel alone

	plain bool // see isPlain
	holds bool // it keeps its action down on this tick
	wireState
	threshold threshold
	leads     []*lead
	steps     []step
	target    *target
	binding   Binding
}

// wireState outlives a change of the table or the devices.
type wireState struct {
	on    bool // a chord
	drove bool // it holds its action down, or was the last to
}

// read returns the binding's value, of which closed leads are no part.
func (w *wire) read() (x, y float64) {
	switch w.form {
	case FormControl:
		return w.readControl()
	case FormChord:
		if !w.on {
			return 0, 0
		}
		return shape(w.steps, 1, 0)
	}
	return w.readParts()
}

func (w *wire) readControl() (x, y float64) {
	l := w.leads[0]
	x, y = l.sensor.take(l.before)
	if w.ranged && !l.sensor.device.Reported(l.sensor.control) {
		x = 0
	} else if len(w.steps) > 0 {
		x, y = shape(w.steps, x, y)
	}
	l.observe(w.threshold.down(length(x, y), l.held))
	if !l.passes() {
		return 0, 0
	}
	return x, y
}

// half is one side of an axis.
type half struct {
	value  float64
	down   bool
	downAt int
}

func (w *wire) readParts() (x, y float64) {
	var roles [4]half
	heard, pushed := false, false
	w.moves, w.wheel = false, false
	for _, l := range w.leads {
		l.observe(l.sensor.down)
		if !l.passes() {
			continue
		}
		heard = heard || !w.ranged || l.sensor.device.Reported(l.sensor.control)
		value, _ := l.sensor.take(l.before)
		if l.negated {
			value = -value
		}
		if value != 0 {
			w.moves = w.moves || l.sensor.control.IsMovement()
			pushed = pushed || l.sensor.kind != input.KindWheel
			w.wheel = !pushed
		}
		if role := &roles[l.role]; w.form == FormStick {
			role.value += value
		} else if role.value == 0 {
			*role = half{value, l.sensor.down, l.sensor.since}
		}
	}
	if !heard {
		return 0, 0
	}
	switch w.form {
	case FormAxis:
		x = w.oppose(roles[0], roles[1])
	case FormDPad:
		x, y = w.oppose(roles[2], roles[3]), w.oppose(roles[0], roles[1])
	default:
		return shape(w.steps, roles[0].value, roles[1].value)
	}
	if l := length(x, y); l > 1 && !w.moves {
		x, y = x/l, y/l
	}
	return shape(w.steps, x, y)
}

// oppose makes an axis of two halves. Two that went down together always cancel.
func (w *wire) oppose(negative, positive half) float64 {
	if w.winner == NeitherWins || !negative.down || !positive.down || negative.downAt == positive.downAt {
		return positive.value - negative.value
	}
	if positiveIsLast := positive.downAt > negative.downAt; positiveIsLast == (w.winner == LastWins) {
		return positive.value
	}
	return -negative.value
}

// notched reports whether a wheel notch reaches the binding on this tick.
func (w *wire) notched() bool {
	return slices.ContainsFunc(w.leads, func(l *lead) bool { return l.sensor.notched() && l.passes() })
}
