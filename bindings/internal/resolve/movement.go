package resolve

import (
	"math"

	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// noticeMovement corrects the news of a control that is moved, and not held.
func (r *Resolver) noticeMovement(c *control, n *news, tick *Tick) {
	moves := (c.x != 0 || c.y != 0) && c.id.IsMovement()
	n.worked, n.again = n.worked || moves, moves
	switch c.kind {
	case input.KindWheel: // each notch is a new press
		n.down = moves && c.device.Pressed(c.id)
		n.flipped, n.used, n.again = moves, n.down, moves || c.yielded
	case input.KindMotion, input.KindBall:
		n.used = r.mouse.add(c.x, c.y, tick.Number)
	case input.KindPosition:
		if n.flipped = n.worked && pointer.IsMoving(c.device); c.rare.make != nil {
			n.flipped = r.pointer.Now.Moved
		}
		n.used = c.known && n.flipped && r.mouse.add(n.dx, n.dy, tick.Number)
	case input.KindGyro, input.KindSensor: // a pad that lies on a desk moves them too
		n.used = false
	}
}

func (r *Resolver) senseMade(c *control, tick *Tick) {
	v := c.rare.make()
	if c.rare.gesture != nil && c.rare.gesture.Now.Canceled && c.down && v.IsZero() {
		c.lose()
	}
	goesOn := !v.IsZero() && c.id.IsMovement() || c.kind == input.KindPosition && r.pointer.Now.Moved
	if v.X != c.x || v.Y != c.y || !c.known || goesOn {
		r.notice(c, v.X, v.Y, tick)
	}
}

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
