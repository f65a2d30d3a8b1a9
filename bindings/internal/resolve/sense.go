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
	reader input.Reader
	x, y   float64
}

// forget makes the next reading count as a change, even if it is the same.
func (p *probe) forget() { p.x = math.NaN() }

// control follows one control of one device, whether or not anything may use it.
type control struct {
	controlState
	part    input.Part // to take of the reading
	kind    input.Kind
	members *member // the first, which leads to the others

	threshold shape.Threshold
	zone      [1]shape.Step // a stick's dead zone
	device    *input.Device
	id        input.Control

	make    func() dmath.Vec2 // for one that is worked out on each tick
	gesture *pointer.Tracker  // for one that a press of the pointer makes

	whole         *whole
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
			if again := r.notice(r.probed[i], x, y, tick); again {
				p.forget()
			}
		}
	}
	if r.pointer != nil {
		r.pointer.Update(r.yields.Pointer)
	}
	for _, c := range r.made {
		r.senseMade(c, tick)
	}
}

func (r *Resolver) senseMade(c *control, tick *Tick) {
	v := c.make()
	if c.gesture != nil && c.gesture.Now.Canceled && c.down && v.IsZero() {
		c.lose()
	}
	goesOn := !v.IsZero() && c.id.IsMovement() || c.kind == input.KindPosition && r.pointer.Now.Moved
	if v.X != c.x || v.Y != c.y || !c.known || goesOn {
		r.notice(c, v.X, v.Y, tick)
	}
}

// notice takes in a new reading. again says that the same one on the next tick
// would be news, as it is of movement.
func (r *Resolver) notice(c *control, x, y float64, tick *Tick) (again bool) {
	if c.yielded = x != 0 && r.isYielded(c); c.yielded {
		x = 0
	}
	dx, dy, known := x-c.x, y-c.y, c.known
	worked := dx != 0 || dy != 0 || (x != 0 || y != 0) && c.id.IsMovement()
	c.x, c.y, c.known = x, y, true
	down := c.isDown()
	flipped := down != c.down
	used := down && flipped

	switch c.kind {
	case input.KindWheel: // each notch is a new press
		down, again = x != 0 && c.device.Pressed(c.id), x != 0 || c.yielded
		flipped, used = x != 0, down
	case input.KindMotion, input.KindBall:
		again = x != 0 || y != 0
		used = r.mouse.add(x, y, tick.Number)
	case input.KindPosition:
		if flipped = (dx != 0 || dy != 0) && pointer.IsMoving(c.device); c.make != nil {
			flipped = r.pointer.Now.Moved
		}
		used = known && flipped && r.mouse.add(dx, dy, tick.Number)
	case input.KindGyro, input.KindSensor: // a pad that lies on a desk moves them too
		used = false
	}
	if c.down = down; !known {
		c.since = -1
	} else if flipped {
		c.since = tick.Number
	}
	if used && known && tick.Focused {
		r.used = c.device
	}
	for m := c.members; m != nil; m = m.next {
		r.wake(m.binding.action)
		m.binding.action.worked = m.binding.action.worked || worked
	}
	return again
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
	if c.kind == input.KindStick {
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

// mouseTravel tells a mouse that is being used from one that was nudged.
type mouseTravel struct {
	enough, sum float64
	at          int // a tick
}

// add sums up movement, forgetting a tenth of it on each tick, and reports whether
// that is enough. Several controls can report the same movement, so it counts once a tick.
func (t *mouseTravel) add(dx, dy float64, tick int) bool {
	moved := shape.Length(dx, dy)
	if moved == 0 || tick == t.at {
		return false
	}
	t.sum, t.at = t.sum*math.Pow(0.9, float64(tick-t.at))+moved, tick
	return t.sum >= t.enough
}
