package resolve

import (
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// binding is one binding on one device.
type binding struct {
	form   syntax.Form // of a chord that passes a value, that value's
	socd   shape.Kind
	ranged bool // it has a range step
	role   role
	values uint8 // how many members come first and give its value; the rest must be held

	// Where the binding has several parts, these follow the parts that have a value.
	moves bool // its value is a distance
	wheel bool // and comes from the wheel alone

	isPlace bool // it is a position
	frozen  bool // and keeps its value, as the player is not listened to
	holds   bool // it keeps its action down on this tick
	stirred bool // its value has just changed, and not to 0
	on      bool // a chord
	drove   bool // it holds its action down, or was the last to

	x, y      float64 // its value
	threshold *shape.Threshold
	members   []member
	steps     []shape.Step `tick:"hot"`
	name      *chordName   // of a chord

	flick *flick // or nil
	text  syntax.Binding
}

// role is how a binding's value joins those of the others.
type role uint8

const (
	competes role = iota // the largest wins
	adds                 // the gyro
	speeds               // added, once it has been multiplied by the time
	flicks               // added too
	pushes               // a cursor
	aims                 // a position with toward
)

func (b *binding) action() *action { return b.members[0].action }

// update works out the binding's value on this tick.
func (b *binding) update(tick *Tick) {
	switch x, y := b.read(); {
	case b.role > adds:
		b.convert(x, y, tick.Seconds)
	case !b.frozen:
		b.stirred = (x != b.x || y != b.y) && (x != 0 || y != 0)
		b.x, b.y = x, y
	}
}

// read returns the binding's value, of which closed members are no part.
func (b *binding) read() (x, y float64) {
	switch b.form {
	case syntax.FormControl:
		x, y = b.readControl()
	case syntax.FormChord:
		x, y = shape.Apply(b.steps, 1, 0)
	default:
		x, y = b.readParts()
	}
	if b.name != nil && !b.on {
		return 0, 0
	}
	return x, y
}

func (b *binding) readControl() (x, y float64) {
	m := &b.members[0]
	x, y = m.control.take(m.stepsBefore())
	if b.ranged && !m.control.device.Reported(m.control.id) {
		x = 0
	} else {
		x, y = shape.Apply(b.steps, x, y)
	}
	if b.role <= adds {
		m.observe(b.threshold.Down(shape.Length(x, y), m.held))
	} else { // the steps have changed its scale
		m.observe(m.control.down)
	}
	if !m.passes() {
		return 0, 0
	}
	return x, y
}

// notched reports whether a wheel notch reaches the binding on this tick.
func (b *binding) notched() bool {
	return b.find(func(m *member) bool { return m.control.notched() && m.passes() }) != nil
}

// find returns the first member that fits, or nil.
func (b *binding) find(fits func(*member) bool) *member {
	for i := range b.members {
		if m := &b.members[i]; fits(m) {
			return m
		}
	}
	return nil
}
