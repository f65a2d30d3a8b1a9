// Package pointer makes one pointer of a player's mice and fingers, and finds its gestures.
package pointer

import (
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/clock"
)

// Rule is the thresholds of the gestures. Lengths are in device-independent pixels.
type Rule struct {
	Slop, Near, Swipe    float64
	Long, Gap, SwipeTime time.Duration
}

// Tracker follows the pointer. It has its fields set, and then Update on each tick.
type Tracker struct {
	Rule  Rule
	Hub   *input.Hub
	Clock *clock.Clock
	// Trusting says that what is down at the first update is a press.
	Trusting bool

	Position dmath.Vec2
	Finger   bool       // that is a finger's
	Center   dmath.Vec2 // between two fingers, and else the position
	Press    Press
	Now      Gestures

	mice    []mouse
	fingers []finger
	touches []input.Touch // reused between ticks
	trail   trail
	lastTap struct {
		at    dmath.Vec2
		ended time.Duration
		known bool
	}
	started bool
}

// Gestures is what the pointer did on one tick.
type Gestures struct {
	Moved          bool // or was put down
	Began, Ended   bool // a press
	Canceled       bool // a press or a long press has ended, though nobody let go
	Withheld       bool // a press of the UI's is down
	Tap, DoubleTap bool

	Drag, Swipe, Pan dmath.Vec2
	Pinch, Twist     float64
}

// Update moves on by one tick. A press that begins while yielded is ignored to its end.
func (t *Tracker) Update(yielded bool) {
	t.Now = Gestures{}
	t.followMice(yielded)
	pair := t.followFingers(yielded)
	if t.Center = t.Position; pair[1] != nil {
		t.Center = pair[0].at.Add(pair[1].at).DivScalar(2)
	}
	if t.Press.Down {
		t.judgeHeld()
	}
	t.started = true
}

// Makes reports whether a control is the pointer's.
func Makes(c input.Control) bool {
	return c.Part(input.Whole) == input.PointerPosition || c.Kind() >= input.KindPointerButton && c.Kind() <= input.KindPinch
}

// Read returns the value of one of the pointer's whole controls.
func (t *Tracker) Read(c input.Control) dmath.Vec2 {
	switch c {
	case input.PointerPosition:
		return t.Position
	case input.PointerPress:
		return button(t.Press.Down)
	case input.PointerTap:
		return button(t.Now.Tap)
	case input.PointerDoubleTap:
		return button(t.Now.DoubleTap)
	case input.PointerLongPress:
		return button(t.Press.Down && t.Press.long)
	case input.PointerDrag:
		return t.Now.Drag
	case input.PointerSwipe:
		return t.Now.Swipe
	case input.PointerPan:
		return t.Now.Pan
	case input.PointerPinch:
		return dmath.Vec2{X: t.Now.Pinch}
	}
	return dmath.Vec2{X: t.Now.Twist}
}

func button(down bool) (v dmath.Vec2) {
	if down {
		v.X = 1
	}
	return v
}

func (t *Tracker) moveTo(at dmath.Vec2, finger bool) {
	t.Position, t.Finger, t.Now.Moved = at, finger, true
}

// apart returns a distance on the game's screen in device-independent pixels.
func (t *Tracker) apart(a, b dmath.Vec2) float64 { return a.Distance(b) * t.Hub.Scale() }
