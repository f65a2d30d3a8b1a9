package pointer

import (
	"math"
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// Press is the latest press of the left button or the first finger.
type Press struct {
	Down   bool
	Number int32 // counts them, from 1
	Origin dmath.Vec2

	mouse  *input.Device // or nil
	finger int
	began  time.Duration
	at     dmath.Vec2

	dragging, long bool
	spoiled        bool // it makes no more gestures
}

// ByMouse reports whether the press is the left button's. So it is before the first.
func (p *Press) ByMouse() bool { return p.mouse != nil || p.Number == 0 }

func (p *Press) isBy(f finger) bool { return p.Down && p.mouse == nil && p.finger == f.id }

func (t *Tracker) begin(p Press) {
	p.Down, p.Number, p.began, p.at = true, t.Press.Number+1, t.Clock.Now, p.Origin
	t.Press, t.Now.Began = p, true
	t.trail.start(t.Clock.Now, p.Origin)
}

// extend takes the press to where its pointer is now.
func (t *Tracker) extend(to dmath.Vec2) {
	p := &t.Press
	switch {
	case to == p.at || p.spoiled:
		return
	case p.dragging:
		t.Now.Drag = to.Sub(p.at)
	case t.apart(to, p.Origin) > t.Rule.Slop:
		p.dragging, t.Now.Drag = true, to.Sub(p.Origin)
	}
	p.at = to
	t.trail.add(t.Clock.Now, to, t.Rule.SwipeTime)
}

func (t *Tracker) judgeHeld() {
	p := &t.Press
	p.long = p.long || !p.dragging && !p.spoiled && t.Clock.Lasted(p.began, t.Rule.Long)
}

func (t *Tracker) cancel() { t.Press.Down, t.Now.Ended, t.Now.Canceled = false, true, true }

func (t *Tracker) release() {
	p, last := &t.Press, &t.lastTap
	p.Down, t.Now.Ended = false, true
	if p.spoiled {
		last.known = false
		return
	}
	t.Now.Tap = !p.dragging && !t.Clock.Lasted(p.began, t.Rule.Long)
	t.Now.DoubleTap = t.Now.Tap && last.known && p.began-last.ended <= t.Clock.Span(t.Rule.Gap) && t.apart(p.Origin, last.at) <= t.Rule.Near
	last.at, last.ended, last.known = p.at, t.Clock.Now, t.Now.Tap

	from := t.trail.at(t.Clock.Now - t.Clock.Span(t.Rule.SwipeTime))
	switch way := p.at.Sub(from); {
	case t.apart(p.at, from) < t.Rule.Swipe:
	case math.Abs(way.X) >= math.Abs(way.Y):
		t.Now.Swipe.X = math.Copysign(1, way.X)
	default:
		t.Now.Swipe.Y = math.Copysign(1, way.Y)
	}
}
