package capture

import (
	"math"
	"slices"
	"time"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

const (
	resting = 0.2                    // the magnitude below which a stick or trigger has been let go
	rebound = 150 * time.Millisecond // how long a stick that was let go may swing to its other side
)

// analog is a standard stick or trigger. It counts only when it comes from rest.
type analog struct {
	control input.Control
	armed   bool

	held   input.Control // the direction in which it was held at the start, or none
	heldAt time.Duration // until when
	// unsure is the direction of a mapped stick's first report. That may be where a
	// whammy bar rests, so it counts only once the stick has come to rest at the centre.
	unsure input.Control
}

func (l *listener) newAnalog(c input.Control) analog {
	direction, level := l.direction(c)
	if level < l.Settings.Threshold(c).Release {
		return analog{control: c, armed: true}
	}
	return analog{control: c, held: direction, heldAt: l.Clock.Now}
}

func (l *listener) analogGestures() (pressed []gesture) {
	for i := range l.analogs {
		if g, ok := l.follow(&l.analogs[i]); ok {
			pressed = append(pressed, g)
		}
	}
	return pressed
}

func (l *listener) follow(a *analog) (g gesture, ok bool) {
	c, level := l.direction(a.control)
	threshold := l.Settings.Threshold(c)
	switch {
	case !a.armed:
		if a.armed = l.device.Value(a.control) < min(resting, threshold.Release) || level == 0; !a.armed && c == a.held {
			a.heldAt = l.Clock.Now
		}
	case threshold.Down(level, false):
		if c.Kind() == input.KindStick && l.rebounds(a, c) {
			break
		}
		a.armed, a.held, a.unsure = false, syntax.None, syntax.None
		if c.Kind() == input.KindStick && l.device.Behind(c).Kind() == input.KindJoyAxis && !l.hasLeftItsRest(c) {
			a.unsure = c
			return gesture{kind: gestureStir}, true
		}
		return gesture{control: c}, true
	case a.unsure != syntax.None && level == 0 && l.restsAtTheCentre(a.unsure):
		g.control, a.unsure = a.unsure, syntax.None
		return g, true
	}
	return gesture{}, false
}

func (l *listener) rebounds(a *analog, c input.Control) bool {
	_, was := a.held.Split()
	v := l.device.Vector(a.control)
	return a.held != syntax.None && c != a.held && was.Of(-v.X, -v.Y) > resting && l.Clock.Within(a.heldAt, rebound)
}

// hasLeftItsRest reports whether the axis behind a stick's direction is known to rest elsewhere.
func (l *listener) hasLeftItsRest(c input.Control) bool {
	return l.restsAtTheCentre(c) || l.device.Moved(syntax.Whole(l.device.Behind(c)))
}

func (l *listener) restsAtTheCentre(c input.Control) bool {
	rest, known := l.device.Rest(syntax.Whole(l.device.Behind(c)))
	return known && math.Abs(rest) < 0.5
}

// direction returns the way that a stick mostly points and how far, after its
// dead zone. A trigger is its own direction.
func (l *listener) direction(c input.Control) (input.Control, float64) {
	if !c.IsVector() {
		return c, l.device.Value(c)
	}
	v := l.device.Vector(c)
	x, y := shape.Apply([]shape.Step{l.Settings.Stick(c).Zone(nil)}, v.X, v.Y)
	level := max(math.Abs(x), math.Abs(y))
	directions := syntax.FormDPad.Parts()
	return c.Part(directions[slices.IndexFunc(directions, func(p input.Part) bool { return p.Of(x, y) == level })]), level
}
