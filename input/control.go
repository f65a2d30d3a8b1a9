package input

import (
	"errors"
	"fmt"
	"unique"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/internal/slots"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// Control names one thing that a player can press or move, on whichever device
// has it. Controls are comparable. The zero Control is none, and reads as rest.
type Control struct {
	kind  Kind
	part  Part
	index int32
	tie   unique.Handle[Model] // or zero; a handle keeps a Control small enough for registers
}

// The mouse. Wheel directions and motion are movement: see [Control.IsMovement].
var (
	MouseLeft    = control(KindMouseButton, int(ebiten.MouseButtonLeft))
	MouseRight   = control(KindMouseButton, int(ebiten.MouseButtonRight))
	MouseMiddle  = control(KindMouseButton, int(ebiten.MouseButtonMiddle))
	MouseBack    = control(KindMouseButton, int(ebiten.MouseButton3))
	MouseForward = control(KindMouseButton, int(ebiten.MouseButton4))

	WheelUp    = control(KindWheel, 0)
	WheelDown  = control(KindWheel, 1)
	WheelLeft  = control(KindWheel, 2)
	WheelRight = control(KindWheel, 3)

	MouseMotion   = control(KindMotion, 0)
	MousePosition = control(KindPosition, 0)
	// MouseLook is [MouseMotion] in device-independent pixels, so that turning a
	// view by it does not depend on the window's size or the game's Layout.
	MouseLook = control(KindMotion, 1)
)

// The pointer, which is the mouse or the fingers. Package bindings makes its
// gestures for each player, by that player's settings; on a [Device] they read as rest.
// The lengths below are device-independent pixels, and the values are in the
// pixels of the game's screen.
var (
	// PointerPosition is the mouse or the first finger, whichever moved last.
	PointerPosition = control(KindPosition, 1)
	// PointerPress is the left button or the first finger.
	PointerPress = control(KindPointerButton, 0)
	// PointerTap is down for the tick of a release that came within 8 px and under 500 ms.
	PointerTap = control(KindPointerButton, 1)
	// PointerDoubleTap is a tap that began within 300 ms of the last one's end, and 100 px.
	PointerDoubleTap = control(KindPointerButton, 2)
	// PointerLongPress is down from 500 ms within 8 px, until the release.
	PointerLongPress = control(KindPointerButton, 3)
	// PointerDrag is movement while pressed, once past 8 px. It adds up to the whole way.
	PointerDrag = control(KindPointerMotion, 0)
	// PointerSwipe is a unit step for the tick of a release whose last 100 ms covered 50 px.
	PointerSwipe = control(KindSwipe, 0)
	// PointerPinch is log2 of two fingers' spread over the last tick's.
	PointerPinch = control(KindPinch, 0)
	// PointerTwist is the degrees that two fingers turned, clockwise.
	PointerTwist = control(KindPinch, 1)
	// PointerPan is the movement of two fingers' midpoint.
	PointerPan = control(KindPointerMotion, 1)
)

// Motion, on a pad with [FeatureMotion].
var (
	// PadGyro is the degrees that the pad turned on this tick: see [Device.Turn].
	PadGyro = control(KindGyro, 0)
	// JoyGyro and JoyAccel are the raw sensors, as in [Motion].
	JoyGyro  = control(KindSensor, 0)
	JoyAccel = control(KindSensor, 1)
)

// The standard pad. Face buttons are named for their places: south is A on an
// Xbox pad, Cross on a PlayStation pad and B on a Nintendo pad.
var (
	PadSouth = padButton(mapping.A)
	PadEast  = padButton(mapping.B)
	PadWest  = padButton(mapping.X)
	PadNorth = padButton(mapping.Y)

	PadBack     = padButton(mapping.Back)
	PadStart    = padButton(mapping.Start)
	PadGuide    = padButton(mapping.Guide)
	PadTouchpad = padButton(mapping.Touchpad)

	LeftShoulder    = padButton(mapping.LeftShoulder)
	RightShoulder   = padButton(mapping.RightShoulder)
	LeftStickPress  = padButton(mapping.LeftStick)
	RightStickPress = padButton(mapping.RightStick)

	LeftTrigger  = control(KindTrigger, int(mapping.LeftTrigger))
	RightTrigger = control(KindTrigger, int(mapping.RightTrigger))
	LeftStick    = control(KindStick, int(mapping.LeftX))
	RightStick   = control(KindStick, int(mapping.RightX))
	DPad         = control(KindDPad, int(mapping.DPadUp))
)

// Key returns the key at a position. [ebiten.KeyShift], [ebiten.KeyControl],
// [ebiten.KeyAlt] and [ebiten.KeyMeta] mean either side.
func Key(key ebiten.Key) Control { return control(KindKey, int(key)) }

// PadPaddle returns one of a standard pad's rear paddles, from 1 to 4.
func PadPaddle(n int) Control { return numberedPadButton(mapping.Paddle1, mapping.Paddle4, n) }

// PadMisc returns one of a standard pad's extra buttons, from 1 to 6.
func PadMisc(n int) Control { return numberedPadButton(mapping.Misc1, mapping.Misc6, n) }

// JoyButton returns a raw button, counted from 0.
func JoyButton(index int) Control { return control(KindJoyButton, index) }

// JoyAxis returns a raw axis, counted from 0. It reads from -1 to 1.
func JoyAxis(index int) Control { return control(KindJoyAxis, index) }

// JoyHat returns a raw hat as a vector, counted from 0.
func JoyHat(index int) Control { return control(KindHat, index) }

// JoyBall returns a trackball's movement as a vector, counted from 0.
func JoyBall(index int) Control { return control(KindBall, index) }

func control(kind Kind, index int) Control {
	return Control{kind: kind, index: int32(min(max(index, -1), 1<<30))}
}

func padButton(o mapping.Output) Control { return control(KindPadButton, int(o)) }

func numberedPadButton(first, last mapping.Output, n int) Control {
	if n < 1 || n > int(last-first)+1 {
		return control(KindPadButton, -1)
	}
	return control(KindPadButton, int(first)+n-1)
}

// Kind returns the kind of hardware that c is, or is a part of.
func (c Control) Kind() Kind { return c.kind }

// Class returns the class of the devices that can have c.
func (c Control) Class() Class { return kinds[c.kind].class }

// Index returns the number of a raw button, axis, hat or ball, or the
// [ebiten.Key] of a key. For other controls it has no meaning.
func (c Control) Index() int { return int(c.index) }

// Part returns a part of c, such as a stick's [Up] or a raw axis's [Pos] half.
func (c Control) Part(p Part) Control {
	c.part = p
	return c
}

// Split returns the whole control, and which part of it c is.
func (c Control) Split() (whole Control, part Part) { return c.Part(Whole), c.part }

// On ties a raw control to one model of device. The zero Model unties it.
func (c Control) On(m Model) Control {
	if c.tie = (unique.Handle[Model]{}); m != (Model{}) {
		c.tie = unique.Make(m)
	}
	return c
}

// Model returns the model that c is tied to, or the zero Model.
func (c Control) Model() Model {
	if !c.isTied() {
		return Model{}
	}
	return c.tie.Value()
}

func (c Control) isTied() bool { return c.tie != unique.Handle[Model]{} }

// IsVector reports whether c has two dimensions. A part has one.
func (c Control) IsVector() bool { return kinds[c.kind].slots > 1 && c.part == Whole }

// IsMovement reports whether c reads as this tick's movement, which has no
// upper limit and is 0 on the next tick: mouse motion, the wheel, balls,
// the gyro, and drags and gestures of two fingers.
func (c Control) IsMovement() bool { return kinds[c.kind].holds&slots.Movement != 0 }

// IsRaw reports whether c is a numbered button, axis, hat or ball.
func (c Control) IsRaw() bool { return kinds[c.kind].prefix != "" }

// Validate returns an error if no device could have c.
func (c Control) Validate() error {
	kind := &kinds[c.kind]
	whole, _ := c.On(Model{}).Split()
	switch {
	case c.kind == KindNone:
		return errors.New("no control is given")
	case c.IsRaw() && (c.index < 0 || int(c.index) >= kind.limit):
		return fmt.Errorf("%v is past the limit of %d %s", c, kind.limit, kind.plural)
	case whole.name() == "":
		return fmt.Errorf("no %s has that number", kind.noun)
	case !c.kind.hasPart(c.part):
		return fmt.Errorf("%v has no part %v", whole, c.part)
	case c.isTied() && !c.IsRaw():
		return fmt.Errorf("%v cannot be tied to a model: only Joy controls can", whole)
	}
	return nil
}
