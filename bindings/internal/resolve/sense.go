package resolve

import (
	"math"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// control follows one control of one device, whether or not anything may use it.
type control struct {
	// An idle tick reads only these.
	reader input.Reader
	x, y   float64 // of the whole control, as last read
	// restless makes a reading count as a change even if it is the same: the
	// first one, and any of movement.
	restless bool

	known   bool // it has been read before
	down    bool
	part    input.Part // to take of the reading
	kind    input.Kind
	since   int     // the tick on which it went down or up; -1 if before anybody looked
	members *member // the first, which leads to the others

	threshold shape.Threshold
	zone      [1]shape.Step // a stick's dead zone
	device    *input.Device
	whole     *whole
	id        input.Control
}

// whole is the controls that a set hides together, such as a stick and its directions.
type whole struct {
	controls []*control
	hider    *set // the highest that hides them, or nil
}

// sense reads every control, and wakes the actions of those that changed.
func (r *Resolver) sense(tick *Tick) {
	for i := range r.controls {
		c := &r.controls[i]
		if x, y := c.reader.Read(); x != c.x || y != c.y || c.restless {
			r.notice(c, x, y, tick)
		}
	}
}

// notice takes in a new reading.
func (r *Resolver) notice(c *control, x, y float64, tick *Tick) {
	dx, dy, known := x-c.x, y-c.y, c.known
	c.x, c.y, c.known, c.restless = x, y, true, false
	down := c.isDown()
	flipped := down != c.down
	used := down && flipped

	switch c.kind {
	case input.KindWheel: // each notch is a new press
		down, c.restless = c.device.Pressed(c.id), x != 0
		flipped, used = x != 0, down
	case input.KindMotion, input.KindBall:
		c.restless = x != 0 || y != 0
		used = r.mouse.add(x, y, tick.Number)
	case input.KindPosition:
		used = known && r.mouse.add(dx, dy, tick.Number)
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
