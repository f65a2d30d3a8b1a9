package resolve

import (
	"math"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// probe is all that an idle tick reads of a control.
type probe struct {
	reader  input.Reader
	x, y    float64
	control *control
}

// forget makes the next reading count as a change, even if it is the same.
func (p *probe) forget() { p.x = math.NaN() }

// control follows one control of one device, whether or not anything may use it.
// Here and in the other types, what each change needs comes first.
type control struct {
	controlState
	members   *member          `tick:"hot"` // the first, which leads to the others
	threshold *shape.Threshold `tick:"hot"`
	zone      *[1]shape.Step   `tick:"hot"` // a stick's dead zone, or nil
	part      input.Part       // to take of the reading
	kind      input.Kind
	isPlain   bool // it is a pad's, and holds still when left alone
	device    *input.Device

	id    input.Control
	whole *whole
	rare  *rare
}

// rare is what few controls have. The others share an empty one.
type rare struct {
	make    func() dmath.Vec2 // for one that is worked out on each tick
	gesture *pointer.Tracker  // for one that a press of the pointer makes

	makes, madeBy []*control // see [linker.relate]
}

// controlState outlives a change of the table or the devices.
type controlState struct {
	x, y    float64 // of the whole control, as last read
	since   int     // the tick on which it went down or up, or a position moved; -1 if before anybody looked
	known   bool    // it has been read before
	down    bool
	yielded bool // a UI has it, and it reads 0
}

// whole is the controls that a set hides together, such as a stick and its directions.
type whole struct {
	controls []*control
	hider    *set // the highest that hides them, or nil
}

// sense reads every control, and wakes the actions of those that changed.
func (r *Resolver) sense(tick *Tick) {
	for i := range r.probes {
		p := &r.probes[i]
		if x, y := p.reader.Read(); x != p.x || y != p.y {
			p.x, p.y = x, y
			if again := r.notice(p.control, x, y, tick); again {
				p.forget()
			}
		}
	}
	if r.pointer != nil {
		r.pointer.Update(r.gates.Yields.Pointer)
	}
	for _, c := range r.made {
		r.senseMade(c, tick)
	}
}

// notice takes in a new reading. again says that the same one on the next tick
// would be news, as it is of movement.
func (r *Resolver) notice(c *control, x, y float64, tick *Tick) (again bool) {
	if !c.isPlain {
		if c.yielded = x != 0 && r.isYielded(c); c.yielded {
			x = 0
		}
	}
	n := news{dx: x - c.x, dy: y - c.y}
	c.x, c.y = x, y
	n.down, n.worked = c.isDown(), n.dx != 0 || n.dy != 0
	n.flipped = n.down != c.down
	if n.used = n.down && n.flipped; !c.isPlain {
		r.noticeMovement(c, &n, tick)
	}
	if n.used && c.known && tick.Focused {
		r.used = c.device
	}
	if n.flipped && c.known {
		c.since = tick.Number
	}
	c.down, c.known = n.down, true
	for m := c.members; m != nil; m = m.next {
		r.wake(m.action)
		m.action.worked = m.action.worked || n.worked
	}
	return n.again
}

// news is what a reading means.
type news struct {
	dx, dy        float64
	down, flipped bool
	worked        bool // a hand has moved
	used          bool // and so much that prompts should show this device
	again         bool
}

// lose cancels what the control drives.
func (c *control) lose() {
	for m := c.members; m != nil; m = m.next {
		if m.open {
			m.lose()
		}
	}
}

// isDown measures the control by itself, after a stick's dead zone.
func (c *control) isDown() bool {
	var zone []shape.Step
	if c.zone != nil {
		zone = c.zone[:]
	}
	return c.threshold.Down(shape.Length(c.take(zone)), c.down)
}

// take returns the control's part of its reading, after some steps.
func (c *control) take(before []shape.Step) (x, y float64) {
	x, y = shape.Apply(before, c.x, c.y)
	if c.part != input.Whole {
		return c.part.Of(x, y), 0
	}
	return x, y
}

// active reports whether the control is down, or is a wheel that turns at all.
func (c *control) active() bool { return c.down || c.kind == input.KindWheel && c.x != 0 }

func (c *control) notched() bool { return c.kind == input.KindWheel && c.down }
