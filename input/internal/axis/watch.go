package axis

import (
	"math"
	"time"

	"github.com/ohashi-go/ohashi/internal/clock"
)

// rebound is how long a stick that was let go may swing to its other side.
const rebound = 150 * time.Millisecond

const slack = 1e-9 // keeps rounding from deciding a value that is exactly on a limit

// Move is what a player did with an axis: push a stick to a side, or press a pedal.
type Move struct {
	Pedal bool
	Rest  float64
	Side  float64 // -1 or 1
}

// Moved reports whether a value is far enough from a rest to be meant.
func (rule *Rule) Moved(v, rest float64) bool {
	far := math.Abs(v-rest) > rule.Travel-slack
	if rule.isPedal(rest) {
		return far && (v-rest)*rest < 0
	}
	return far && math.Abs(v) > rule.Travel-slack
}

func (rule *Rule) isPedal(rest float64) bool { return math.Abs(rest) > rule.End }

func (rule *Rule) move(v, rest float64) Move {
	return Move{Pedal: rule.isPedal(rest), Rest: rest, Side: math.Copysign(1, v-rest)}
}

// Watch waits for an axis to be moved. What is held when it starts must rest first.
// The zero value is ready.
type Watch struct {
	rest  float64
	armed bool // it has been at its rest
	out   bool // a pedal has left, and is not back

	moved bool // it has made a move

	heldSide float64 // where it was held when the watch started, and until when
	heldAt   time.Duration

	// The way that it has gone while its rest was uncertain.
	early     bool
	low, high float64

	// Stirring says that the axis has left an end, or may have, and is not judged yet.
	Stirring bool
}

// Update takes in one tick of an axis that has reported.
func (w *Watch) Update(v float64, rest Standing, c *clock.Clock, rule *Rule) (m Move, ok bool) {
	if certain := rest.Known && !rest.Doubted; !certain {
		if !w.early {
			w.early, w.low, w.high = true, v, v
		}
		w.low, w.high = min(w.low, v), max(w.high, v)
	} else if w.early {
		if m, ok = w.lookBack(rest.At, rule); ok {
			return m, true
		}
	}
	if w.Stirring = !rest.Known; w.Stirring {
		return Move{}, false
	}
	if math.Abs(rest.At-w.rest) > near {
		w.out = false
	}
	w.rest = rest.At
	if off := v - rest.At; !w.armed {
		if w.armed = math.Abs(off) < 0.75*rule.Travel || off*w.heldSide < 0; !w.armed {
			if !w.moved {
				w.heldSide, w.heldAt = off, c.Now
			}
			return Move{}, false
		}
	}
	if rule.isPedal(rest.At) {
		return w.followPedal(v, rest, rule)
	}
	if !rule.Moved(v, rest.At) || v*w.heldSide < 0 && c.Within(w.heldAt, rebound) {
		return Move{}, false
	}
	w.armed, w.moved, w.heldSide = false, true, 0
	return rule.move(v, rest.At), true
}

// lookBack judges the way that the axis went before its rest was known.
func (w *Watch) lookBack(rest float64, rule *Rule) (Move, bool) {
	far := w.high
	if rest-w.low > w.high-rest {
		far = w.low
	}
	*w = Watch{}
	return rule.move(far, rest), rule.Moved(far, rest)
}

func (w *Watch) followPedal(v float64, rest Standing, rule *Rule) (Move, bool) {
	off := math.Abs(v - rest.At)
	w.out = w.out || rule.Moved(v, rest.At)
	w.Stirring = off > tremble
	left := rest.Still && !rest.Doubted && v*rest.At < 0 // a throttle stays where it is put
	if !w.out || off >= near && !left {
		return Move{}, false
	}
	*w = Watch{rest: rest.At, armed: !left}
	return rule.move(-rest.At, rest.At), true
}
