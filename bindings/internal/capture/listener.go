package capture

import (
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// gesture is one thing that a player did during a capture.
type gesture struct {
	kind    gestureKind
	control input.Control // tied to its model if it is raw
	rest    float64       // the end at which a pedal rests: 1 or -1
}

type gestureKind uint8

const (
	gesturePress   gestureKind = iota // also a stick's direction, or a raw axis's half
	gestureRelease                    // of a modifier
	gesturePedal                      // there and back
	gestureStir                       // a raw axis has travelled, but is not judged yet
)

// held returns the control that is still down after the gesture, or none.
func (g gesture) held() input.Control {
	if g.kind != gesturePress {
		return syntax.None
	}
	return g.control
}

// listener turns what one device does into gestures.
type listener struct {
	*Options
	device    *input.Device
	analogs   []analog
	axes      []axisWatch
	modifiers []input.Control // that went down and are not up yet
	wasMoving bool            // a standard stick or trigger, on the last tick
	pulled    float64         // the triggers, on the last tick
}

// analog is a standard stick or trigger. It counts only when it comes from rest.
type analog struct {
	control input.Control
	armed   bool
}

// resting is the magnitude below which a stick or trigger has been let go.
const resting = 0.2

// newListener takes the device as it is now for the start: nothing held counts.
func newListener(o *Options, d *input.Device) *listener {
	l := &listener{Options: o, device: d}
	l.pulled = l.pull()
	d.AppendPresses(nil) // so that the next tick's are all seen
	for _, c := range d.AppendControls(nil) {
		switch c.Kind() {
		case input.KindStick, input.KindTrigger:
			_, level := l.direction(c)
			l.analogs = append(l.analogs, analog{c, level < o.Settings.Threshold(c).Release})
		case input.KindJoyAxis:
			if !l.isMapped(c) {
				l.axes = append(l.axes, newAxisWatch(c, d.Value(c), d.Reported(c)))
			}
		}
	}
	return l
}

// gestures returns this tick's, the standard ones first.
func (l *listener) gestures() []gesture {
	var standard, raw []gesture
	for _, c := range l.device.AppendPresses(nil) {
		switch {
		case c.Modifier() != 0: // first, so that it joins a key of the same tick
			standard, l.modifiers = slices.Insert(standard, 0, gesture{control: c}), append(l.modifiers, c)
		case c.IsRaw() && !l.isMapped(c):
			raw = append(raw, gesture{control: c})
		case !c.IsRaw() && c.Kind() != input.KindTrigger:
			standard = append(standard, gesture{control: c})
		}
	}
	standard = append(append(standard, l.analogGestures()...), l.modifierReleases()...)

	// A raw control that moves together with a standard one is that one again.
	pulled := l.pull()
	if len(standard) > 0 || pulled > l.pulled {
		raw = nil
	}
	moving := len(standard) > 0 || max(pulled, l.device.Value(input.LeftStick), l.device.Value(input.RightStick)) >= resting
	raw = append(raw, l.axisGestures(!l.device.Info().Mapped && (moving || l.wasMoving))...)
	l.wasMoving, l.pulled = moving, pulled

	for _, g := range raw {
		g.control = g.control.On(l.device.Info().Model())
		standard = append(standard, g)
	}
	return standard
}

// isMapped reports whether a raw control is known to be behind a standard one.
func (l *listener) isMapped(c input.Control) bool {
	return l.device.Info().Mapped && l.device.Covers(c)
}

func (l *listener) pull() float64 {
	return l.device.Value(input.LeftTrigger) + l.device.Value(input.RightTrigger)
}

func (l *listener) modifierReleases() (released []gesture) {
	l.modifiers = slices.DeleteFunc(l.modifiers, func(c input.Control) bool {
		up := !l.device.Pressed(c)
		if up {
			released = append(released, gesture{kind: gestureRelease, control: c})
		}
		return up
	})
	return released
}

func (l *listener) analogGestures() (pressed []gesture) {
	for i := range l.analogs {
		a := &l.analogs[i]
		c, level := l.direction(a.control)
		threshold := l.Settings.Threshold(c)
		if a.armed && threshold.Down(level, false) {
			a.armed, pressed = false, append(pressed, gesture{control: c})
		} else if l.device.Value(a.control) < min(resting, threshold.Release) || level == 0 {
			a.armed = true
		}
	}
	return pressed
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

func (l *listener) axisGestures(startOver bool) (moved []gesture) {
	for i := range l.axes {
		a := &l.axes[i]
		value, reported := l.device.Value(a.control), l.device.Reported(a.control)
		if startOver {
			*a = newAxisWatch(a.control, value, reported)
		} else if g, ok := a.observe(value, reported, l.Axes); ok {
			moved = append(moved, g)
		}
	}
	return moved
}
