package input

import (
	"github.com/ohashi-go/ohashi/input/internal/axis"
	"github.com/ohashi-go/ohashi/input/internal/slots"
)

// Class divides devices, and the bindings for them, in two.
type Class uint8

// The classes.
const (
	Gamepad  Class = iota // pads, sticks, wheels and pedals
	Keyboard              // a keyboard together with its mouse
)

// String returns "gamepad" or "keyboard".
func (c Class) String() string {
	if c == Keyboard {
		return "keyboard"
	}
	return "gamepad"
}

// Kind is a kind of hardware control.
type Kind uint8

// The kinds, and what each reads. x grows to the right and y down.
const (
	KindNone          Kind = iota
	KindKey                // 0 or 1
	KindMouseButton        // 0 or 1
	KindWheel              // notches turned one way on this tick
	KindMotion             // a vector, in pixels on this tick
	KindPosition           // a vector, in the pixels of the game's screen
	KindPadButton          // 0 to 1
	KindTrigger            // 0 to 1
	KindStick              // a vector, each axis from -1 to 1
	KindDPad               // a vector of four switches
	KindJoyButton          // 0 or 1
	KindJoyAxis            // -1 to 1
	KindHat                // a vector of four switches
	KindBall               // a vector, in the ball's steps on this tick
	KindPointerButton      // 0 or 1
	KindPointerMotion      // a vector, in the pixels of the game's screen on this tick
	KindSwipe              // a vector of length 1, for one tick
	KindPinch              // a signed number: what two fingers did on this tick
	KindGyro               // a vector, in degrees on this tick
	KindSensor             // three dimensions, of which a vector takes x and y
)

// String returns the kind in lower-case words, such as "mouse button".
func (k Kind) String() string {
	if int(k) >= len(kinds) {
		k = KindNone
	}
	return kinds[k].noun
}

// Limits on the devices of a [Hub].
const (
	maxDevices = 256 // of each class
	maxAxes    = 64
	maxButtons = 512
	maxHats    = 8
	maxBalls   = 8
)

// traits is all that depends on a control's kind.
type traits struct {
	noun  string
	class Class
	slots int // numbers in its state: 1, 2 or 3 for x, y and z, or 4 switches
	holds slots.Traits
	event EventKind
	build axis.Build

	// Numbered kinds only.
	prefix string
	plural string
	limit  int
}

const (
	onOff    = slots.Digital | slots.Presses
	movement = slots.Wide | slots.Movement
)

var kinds = [...]traits{
	KindNone:        {noun: "none"},
	KindKey:         {noun: "key", class: Keyboard, slots: 1, holds: onOff, event: EventKey},
	KindMouseButton: {noun: "mouse button", class: Keyboard, slots: 1, holds: onOff, event: EventMouseButton},
	KindWheel:       {noun: "wheel", class: Keyboard, slots: 1, holds: movement | slots.Notches, event: EventWheel},
	KindMotion:      {noun: "mouse motion", class: Keyboard, slots: 2, holds: movement | slots.Signed, event: EventMouseMotion},
	KindPosition:    {noun: "mouse position", class: Keyboard, slots: 2, holds: slots.Wide | slots.Signed, event: EventMouseMotion},
	KindPadButton:   {noun: "pad button", slots: 1, holds: slots.Presses, event: EventButton},
	KindTrigger:     {noun: "trigger", slots: 1, holds: slots.Presses, event: EventAxis, build: axis.Trigger},
	KindStick:       {noun: "stick", slots: 2, holds: slots.Signed, event: EventAxis, build: axis.Stick},
	KindDPad:        {noun: "d-pad", slots: 4, holds: slots.Presses, event: EventButton},
	KindJoyButton:   {noun: "button", slots: 1, holds: onOff, event: EventButton, prefix: "Joy.Button", plural: "buttons", limit: maxButtons},
	KindJoyAxis:     {noun: "axis", slots: 1, holds: slots.Signed | slots.Axis, event: EventAxis, prefix: "Joy.Axis", plural: "axes", limit: maxAxes},
	KindHat:         {noun: "hat", slots: 4, holds: onOff, event: EventHat, prefix: "Joy.Hat", plural: "hats", limit: maxHats},
	KindBall:        {noun: "ball", slots: 2, holds: movement | slots.Signed, event: EventBall, prefix: "Joy.Ball", plural: "balls", limit: maxBalls},

	KindPointerButton: {noun: "pointer button", class: Keyboard, slots: 1},
	KindPointerMotion: {noun: "pointer motion", class: Keyboard, slots: 2, holds: movement},
	KindSwipe:         {noun: "swipe", class: Keyboard, slots: 2},
	KindPinch:         {noun: "two-finger gesture", class: Keyboard, slots: 1, holds: movement},
	KindGyro:          {noun: "gyro", slots: 2, holds: movement},
	KindSensor:        {noun: "sensor", slots: 3},
}

const pressed = slots.Pressed

func (k Kind) hasPart(p Part) bool {
	switch p {
	case Whole:
		return true
	case Pos, Neg:
		return k == KindJoyAxis || k == KindPinch
	case Z:
		return k == KindSensor
	}
	return p < Pos && kinds[k].slots > 1
}

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
