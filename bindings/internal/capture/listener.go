package capture

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// gesture is one thing that a player did during a capture.
type gesture struct {
	kind      gestureKind
	control   input.Control   // tied to its model if it is raw
	aliases   []input.Control // other raw controls that went down with it
	rest, end float64         // of a pedal's travel
}

type gestureKind uint8

const (
	gesturePress   gestureKind = iota // also a stick's direction, or a raw axis's half
	gestureRelease                    // of a modifier
	gesturePedal                      // there and back
	gestureStir                       // an axis has moved, but is not judged yet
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
	device *input.Device
	start
	analogs   []analog
	axes      []rawAxis
	waiting   []rawPress
	modifiers []input.Control // that went down and are not up yet
	pressed   rawPress        // the latest
	wasMoving bool            // a standard stick or trigger, on the last tick
	pulled    float64         // the triggers, on the last tick
}

// newListener takes the device as it is now for the start: nothing held counts.
func newListener(o *Options, d *input.Device, returned bool) *listener {
	l := &listener{Options: o, device: d, start: newStart(o, d, returned)}
	l.pulled = l.pull()
	d.AppendPresses(nil) // so that the next tick's are all seen
	for _, c := range d.AppendControls(nil) {
		switch c.Kind() {
		case input.KindStick, input.KindTrigger:
			l.analogs = append(l.analogs, l.newAnalog(c))
		case input.KindJoyAxis:
			if !l.isMapped(c) {
				l.axes = append(l.axes, rawAxis{control: c, watch: input.NewAxisWatch(d, c)})
			}
		}
	}
	return l
}

// gestures returns this tick's, the standard ones first. wantsPedal says that one would be taken.
func (l *listener) gestures(wantsPedal bool) []gesture {
	standard, pressed := l.presses()
	standard = append(append(standard, l.analogGestures()...), l.modifierReleases()...)
	if l.Twins.Began(l.device, l.Hub.Tick()) <= l.beganTick {
		standard, pressed = nil, nil // they echo what was held at the start
	}

	// A raw control that moves together with a standard one is that one again.
	pulled := l.pull()
	if len(standard) > 0 || pulled > l.pulled {
		pressed = nil
	}
	moving := len(standard) > 0 || max(pulled, l.device.Value(input.LeftStick), l.device.Value(input.RightStick)) >= resting
	moved := l.axisGestures(!l.device.Info().Mapped && (moving || l.wasMoving))
	l.wasMoving, l.pulled = moving, pulled

	for _, g := range l.rawGestures(pressed, moved, wantsPedal) {
		g.control = g.control.On(l.ModelOf(l.device))
		standard = append(standard, g)
	}
	return standard
}

// presses returns the keys and standard buttons that went down, and apart the raw ones.
func (l *listener) presses() (standard []gesture, raw []input.Control) {
	l.forgetCalm()
	for _, c := range l.device.AppendPresses(nil) {
		switch {
		case l.isStale(c):
		case c.Modifier() != 0: // first, so that it joins a key of the same tick
			standard, l.modifiers = slices.Insert(standard, 0, gesture{control: c}), append(l.modifiers, c)
		case c.IsRaw() && !l.isMapped(c):
			raw = append(raw, c)
		case !c.IsRaw() && c.Kind() != input.KindTrigger:
			standard = append(standard, gesture{control: c})
		}
	}
	return standard, raw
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
