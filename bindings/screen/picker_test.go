package screen_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

// pickFor opens the picker of a slot, and returns all that it offers.
func (l *listener) pickFor(slot string) (offers []string) {
	l.Helper()
	l.open()
	label, _, _ := strings.Cut(slot, ", ")
	l.seek(up, label+", ")
	l.seek(right, slot)
	l.keys(enter)
	l.click("Pick from a list")
	for row := 0; row < 40 && !slices.Contains(offers, "Cancel"); row++ {
		for !slices.Contains(offers, l.offer()) {
			offers = append(offers, l.offer())
			l.keys(right)
		}
		l.keys(down)
	}
	return offers
}

func (l *listener) offer() string {
	name, _, _ := strings.Cut(l.DialogFocus().Name, ": ")
	return name
}

func TestThePickerOffersWhatFitsAnAction(t *testing.T) {
	for _, c := range []struct {
		slot, pick string
		action     actions.Action
		class      input.Class
		want       string
		never      []string
	}{
		{"Choose, keyboard,", "Double Click", choose, input.Keyboard, "Pointer.DoubleTap", []string{"Pinch", "Drag Up", "Cursor"}},
		{"Zoom, keyboard,", "Twist", zoom, input.Keyboard, "Pointer.Twist", []string{"Click"}},
		{"Look, keyboard,", "Two-Finger Drag", look, input.Keyboard, "Pointer.Pan", []string{"Cursor", "Pointer"}},
		{"Look, gamepad,", "Left Stick (Flick)", look, input.Gamepad, "Pad.LeftStick | flick Pad.Gyro", nil},
		{"Point, gamepad,", "Right Stick", pointAt, input.Gamepad, "Pad.RightStick | cursor(600)", []string{"Gyro"}},
		{"Point, keyboard 2,", "W / A / S / D", pointAt, input.Keyboard, "Pointer.Position dpad(W, S, A, D) | cursor(600)", []string{"Drag"}},
		{"Face, keyboard,", "Pointer", face, input.Keyboard, "Mouse.Position | toward", nil},
		{"Move, gamepad,", "Gyro", move, input.Gamepad, "Pad.Gyro", nil},
	} {
		l := newListener(t, screen.Options{Conflicts: []bindings.Policy{bindings.KeepBoth}}, aiming(t)...)
		offers := l.pickFor(c.slot)
		if !slices.Contains(offers, c.pick) || slices.ContainsFunc(c.never, func(name string) bool { return slices.Contains(offers, name) }) {
			t.Fatalf("%s offers %q", c.slot, offers)
		}
		for i := 1; l.offer() != c.pick; i++ {
			if l.keys(right); i%20 == 0 {
				l.keys(down)
			}
		}
		l.keys(enter)
		l.wantBindings(c.action, c.class, c.want)
	}
}

func TestThePointerIsNamedForTheHandThatWorksTheScreen(t *testing.T) {
	r := newRig(t, nil, aiming(t)...)
	r.open()
	r.keys(up, up, up)
	r.wantText("Choose: Click")
	r.swipe(r.find("Choose"))
	r.wantText("Choose: Tap")
}

func TestAWheelNotchForAHoldGetsAWarning(t *testing.T) {
	charge := actions.NewSet("bow").Button("charge", actions.Options{When: actions.Hold(actions.Second)})
	r := newRig(t, nil, bindings.Bind(charge, keyJ))
	r.open()
	r.keys(up, up, up, enter, input.WheelUp)
	r.wantText("Charge needs a hold, and Wheel Up cannot be held.")
}
