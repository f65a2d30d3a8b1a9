package touch

import (
	"fmt"
	"image/color"
	"math"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

const (
	stickRadius  = 0.135
	buttonRadius = 0.065
	reach        = 1.4  // radii from its centre within which a widget takes a finger
	travel       = 0.75 // the share of its radius at which a stick is fully tilted
	dpadRest     = 0.3  // the tilt below which a d-pad is at rest
)

// Anchor is the place on the screen's edge that a [Widget] is measured from.
type Anchor uint8

// The anchors.
const (
	BottomLeft Anchor = iota
	Bottom
	BottomRight
	TopLeft
	Top
	TopRight
)

// anchors gives each as a share of the screen, and the way that is inwards.
var anchors = [...]struct{ x, y, dx, dy float64 }{
	BottomLeft:  {0, 1, 1, -1},
	Bottom:      {0.5, 1, 1, -1},
	BottomRight: {1, 1, -1, -1},
	TopLeft:     {0, 0, 1, 1},
	Top:         {0.5, 0, 1, 1},
	TopRight:    {1, 0, -1, 1},
}

// Widget is one round stick or button. Its lengths are shares of the screen's
// shorter side, less its [Insets], so a layout holds at any size. The player may
// have put it elsewhere: see [input.Setup.Places].
type Widget struct {
	// Control is a standard pad's stick, d-pad, button or trigger, or one
	// direction of the d-pad. The whole d-pad is a stick with eight directions.
	Control input.Control
	// Label is drawn in its middle, and shrinks to fit. Prompts name the control
	// as on an Xbox pad: A, B, X, Y, LB, RB, LT and RT.
	Label string
	// X and Y lead from the anchor to its centre, inwards. From Top and Bottom,
	// X leads to the right.
	Anchor Anchor
	X, Y   float64
	// Radius is 0.135 for a stick and 0.065 for a button by default. A finger
	// that lands a little outside still counts.
	Radius float64
	// Float makes a stick appear under the thumb, wherever that lands within this
	// distance of its centre and on no other widget. 0.5 suits most games.
	Float float64
	// Ink replaces [Options.Ink] for this widget.
	Ink color.Color
}

// DefaultLayout returns two sticks, four face buttons and start, labelled as on an
// Xbox pad. They fit side by side on a screen of any shape. The slice is the
// caller's to change.
func DefaultLayout() []Widget {
	const x, y, spread = 0.21, 0.57, 0.115 // of the face buttons
	return []Widget{
		{Control: input.LeftStick, Anchor: BottomLeft, X: x, Y: 0.19},
		{Control: input.RightStick, Anchor: BottomRight, X: x, Y: 0.19},
		{Control: input.PadSouth, Label: "A", Anchor: BottomRight, X: x, Y: y - spread},
		{Control: input.PadEast, Label: "B", Anchor: BottomRight, X: x - spread, Y: y},
		{Control: input.PadWest, Label: "X", Anchor: BottomRight, X: x + spread, Y: y},
		{Control: input.PadNorth, Label: "Y", Anchor: BottomRight, X: x, Y: y + spread},
		{Control: input.PadStart, Label: "≡", Anchor: Bottom, Y: 0.09, Radius: 0.06},
	}
}

func (w *Widget) validate() error {
	switch c := w.Control; {
	case c.Validate() != nil || c.IsRaw() || c.Class() != input.Gamepad:
		return fmt.Errorf("%v is no control of a standard pad", c)
	case int(w.Anchor) >= len(anchors):
		return fmt.Errorf("%v has the unknown anchor %d", c, w.Anchor)
	case w.Radius < 0:
		return fmt.Errorf("%v has a negative radius", c)
	case w.Float < 0 || w.Float > 0 && !c.IsVector():
		return fmt.Errorf("%v cannot float by %v: want a stick or the d-pad, and a distance above 0", c, w.Float)
	}
	return nil
}

// widget is a Widget on a screen of known size.
type widget struct {
	Widget
	movable bool        // it is the first with its control
	moved   input.Place // or zero

	// In pixels.
	center        dmath.Vec2
	radius, float float64
	landing       dmath.Vec2 // of the finger that holds it

	held bool
	tilt dmath.Vec2 // of a stick, no longer than 1
}

func (w *Widget) isStick() bool { return w.Control.IsVector() }

// middle returns where the widget is now: under the thumb, if it floats and is held.
func (w *widget) middle() dmath.Vec2 {
	if w.held && w.Float > 0 {
		return w.landing
	}
	return w.center
}

func (w *widget) hold(at dmath.Vec2) {
	w.held = true
	if w.isStick() {
		offset := at.Sub(w.middle())
		w.tilt = offset.DivScalar(max(offset.Magnitude(), travel*w.radius))
	}
}

func (w *widget) release() { w.held, w.tilt = false, dmath.Vec2{} }

func (w *widget) rest(pad *input.Feed) {
	if w.isStick() {
		pad.SetVector(w.Control, 0, 0)
	} else {
		pad.Set(w.Control, 0)
	}
}

// report tells the pad of a widget that is held.
func (w *widget) report(pad *input.Feed) {
	switch {
	case w.Control == input.DPad:
		pad.SetVector(w.Control, w.direction(w.tilt.X), w.direction(w.tilt.Y))
	case w.isStick():
		pad.SetVector(w.Control, w.tilt.X, w.tilt.Y)
	default:
		pad.Set(w.Control, 1)
	}
}

// direction gives -1, 0 or 1 for one dimension of the tilt, in eight equal sectors.
func (w *widget) direction(along float64) float64 {
	length := w.tilt.Magnitude()
	if length < dpadRest || math.Abs(along) < length*math.Sin(math.Pi/8) {
		return 0
	}
	return math.Copysign(1, along)
}
