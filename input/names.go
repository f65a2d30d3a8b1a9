package input

import (
	"cmp"
	"strconv"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"
)

type namedControl struct {
	name    string // the one that is written
	control Control
	also    string // everyday names, which are only read; "{L,Left}Alt" is LAlt and LeftAlt
}

// named is the table of names. It leaves out numbered controls, and keys that go
// by Ebitengine's name alone. An everyday name in two rows is one that games use
// in both ways: it is refused, with the names of both.
//
// Keys are positions, so punctuation is what a US keyboard has printed there.
var named = []namedControl{
	{"Ctrl", Key(ebiten.KeyControl), "Control Ctl Strg ⌃"},
	namedKey(ebiten.KeyControlLeft, "{L,Left}{Ctrl,Control,Ctl,Strg} {Ctrl,Control}{L,Left}"),
	namedKey(ebiten.KeyControlRight, "{R,Right}{Ctrl,Control,Ctl,Strg} {Ctrl,Control}{R,Right}"),
	namedKey(ebiten.KeyShift, "⇧"),
	namedKey(ebiten.KeyShiftLeft, "{L,Left}Shift ShiftL"),
	namedKey(ebiten.KeyShiftRight, "{R,Right}Shift ShiftR"),
	namedKey(ebiten.KeyAlt, "Option Opt ⌥"),
	namedKey(ebiten.KeyAltLeft, "{L,Left}{Alt,Option,Opt} {Alt,Option}{L,Left}"),
	namedKey(ebiten.KeyAltRight, "{R,Right}{Alt,Option,Opt} {Alt,Option}{R,Right} AltGr{,aph}"),
	namedKey(ebiten.KeyMeta, "Cmd Command Win Windows Super GUI ⌘"),
	namedKey(ebiten.KeyMetaLeft, "{L,Left}{Meta,Cmd,Command,Win,Windows,Super,GUI} {Meta,Cmd,Command,Win,Super}{L,Left}"),
	namedKey(ebiten.KeyMetaRight, "{R,Right}{Meta,Cmd,Command,Win,Windows,Super,GUI} {Meta,Cmd,Command,Win,Super}{R,Right}"),

	namedKey(ebiten.KeySpace, "Spacebar Spc"),
	namedKey(ebiten.KeyEnter, "Return Ret ↵ ⏎"),
	namedKey(ebiten.KeyEscape, "Esc"),
	namedKey(ebiten.KeyBackspace, "Bksp Bkspc ⌫"),
	namedKey(ebiten.KeyDelete, "Del"),
	namedKey(ebiten.KeyInsert, "Ins"),
	namedKey(ebiten.KeyPageUp, "PgUp"),
	namedKey(ebiten.KeyPageDown, "{Pg,Page}{Dn,Dwn,Down}"),
	namedKey(ebiten.KeyCapsLock, "Caps CapsLk"),
	namedKey(ebiten.KeyNumLock, "NumLk"),
	namedKey(ebiten.KeyScrollLock, "Scr{,oll}{Lk,Lock}"),
	namedKey(ebiten.KeyPrintScreen, "Print {Prt,Prnt,Print}{Sc,Scr,Scrn} SysRq"),
	namedKey(ebiten.KeyPause, "Break Pause{,/}Break"),
	namedKey(ebiten.KeyContextMenu, "Menu Apps Application"),
	namedKey(ebiten.KeyArrowUp, "Up UpArrow CursorUp ↑"),
	namedKey(ebiten.KeyArrowDown, "Down DownArrow CursorDown ↓"),
	namedKey(ebiten.KeyArrowLeft, "Left LeftArrow CursorLeft ←"),
	namedKey(ebiten.KeyArrowRight, "Right RightArrow CursorRight →"),

	namedKey(ebiten.KeyBackquote, "` ~ Grave{,Accent} Backtick Tilde"),
	namedKey(ebiten.KeyMinus, "- _ Hyphen Dash Underscore"),
	namedKey(ebiten.KeyEqual, "= + Equals Plus"),
	namedKey(ebiten.KeyBracketLeft, "[ { {L,Left,Open}{,Square}Bracket {L,Left}Brace"),
	namedKey(ebiten.KeyBracketRight, "] } {R,Right,Close}{,Square}Bracket {R,Right}Brace"),
	namedKey(ebiten.KeyBackslash, `\ | Pipe`),
	namedKey(ebiten.KeySemicolon, "; : Colon"),
	namedKey(ebiten.KeyQuote, `' " Apostrophe {Single,Double}Quote`),
	namedKey(ebiten.KeyComma, ", <"),
	namedKey(ebiten.KeyPeriod, ". > Dot FullStop"),
	namedKey(ebiten.KeySlash, "/ ? ForwardSlash QuestionMark"),
	namedKey(ebiten.KeyDigit1, "1 ! One {Alpha,Num}1"),
	namedKey(ebiten.KeyDigit2, "2 @ Two {Alpha,Num}2"),
	namedKey(ebiten.KeyDigit3, "3 # Three {Alpha,Num}3"),
	namedKey(ebiten.KeyDigit4, "4 $ Four {Alpha,Num}4"),
	namedKey(ebiten.KeyDigit5, "5 % Five {Alpha,Num}5"),
	namedKey(ebiten.KeyDigit6, "6 ^ Six {Alpha,Num}6"),
	namedKey(ebiten.KeyDigit7, "7 & Seven {Alpha,Num}7"),
	namedKey(ebiten.KeyDigit8, "8 * Eight {Alpha,Num}8"),
	namedKey(ebiten.KeyDigit9, "9 ( Nine {Alpha,Num}9"),
	namedKey(ebiten.KeyDigit0, "0 ) Zero {Alpha,Num}0"),

	namedKey(ebiten.KeyNumpad1, "Num1"),
	namedKey(ebiten.KeyNumpad2, "Num2"),
	namedKey(ebiten.KeyNumpad3, "Num3"),
	namedKey(ebiten.KeyNumpad4, "Num4"),
	namedKey(ebiten.KeyNumpad5, "Num5"),
	namedKey(ebiten.KeyNumpad6, "Num6"),
	namedKey(ebiten.KeyNumpad7, "Num7"),
	namedKey(ebiten.KeyNumpad8, "Num8"),
	namedKey(ebiten.KeyNumpad9, "Num9"),
	namedKey(ebiten.KeyNumpad0, "Num0"),
	namedKey(ebiten.KeyNumpadAdd, "Num{,pad}{+,Plus,Add}"),
	namedKey(ebiten.KeyNumpadSubtract, "Num{,pad}{-,Minus,Subtract}"),
	namedKey(ebiten.KeyNumpadMultiply, "* Num{,pad}{*,Star,Asterisk,Times,Multiply}"),
	namedKey(ebiten.KeyNumpadDivide, "Num{,pad}{/,Slash,Divide}"),
	namedKey(ebiten.KeyNumpadDecimal, "Num{,pad}{.,Dot,Period,Decimal}"),
	namedKey(ebiten.KeyNumpadEqual, "Num{,pad}{=,Equal,Equals}"),
	namedKey(ebiten.KeyNumpadEnter, "Num{,pad}{Enter,Return}"),

	// Some engines count mouse buttons from 0, and some from 1. To players, 4 and 5 are the side buttons.
	{"Mouse.Left", MouseLeft, "LMB M1 MB1 {L,Left}{Click,Mouse,MouseButton} MouseButtonLeft Click Mouse{,Button}{0,1}"},
	{"Mouse.Right", MouseRight, "RMB M2 MB2 {R,Right}{Click,Mouse,MouseButton} MouseButtonRight Mouse{,Button}{1,2}"},
	{"Mouse.Middle", MouseMiddle, "MMB M3 MB3 Middle{Click,Mouse,MouseButton} MouseButtonMiddle {,Mouse}WheelClick Mouse{,Button}{2,3}"},
	{"Mouse.Back", MouseBack, "M4 MB4 XButton1 MouseX1 Mouse{,Button}{3,4}"},
	{"Mouse.Forward", MouseForward, "M5 MB5 XButton2 MouseX2 Mouse{,Button}5"},
	{"Mouse.WheelUp", WheelUp, "{,M,Mouse}{Wheel,Scroll,ScrollWheel}Up"},
	{"Mouse.WheelDown", WheelDown, "{,M,Mouse}{Wheel,Scroll,ScrollWheel}Down"},
	{"Mouse.WheelLeft", WheelLeft, "{,M,Mouse}{Wheel,Scroll,ScrollWheel}Left"},
	{"Mouse.WheelRight", WheelRight, "{,M,Mouse}{Wheel,Scroll,ScrollWheel}Right"},
	{"Mouse.Motion", MouseMotion, "Mouse.{Move,Movement,Delta}"},
	{"Mouse.Position", MousePosition, "Mouse.Cursor"},
	{"Mouse.Look", MouseLook, ""},

	{"Pointer.Position", PointerPosition, ""},
	{"Pointer.Press", PointerPress, ""},
	{"Pointer.Tap", PointerTap, ""},
	{"Pointer.DoubleTap", PointerDoubleTap, ""},
	{"Pointer.LongPress", PointerLongPress, ""},
	{"Pointer.Drag", PointerDrag, ""},
	{"Pointer.Swipe", PointerSwipe, ""},
	{"Pointer.Pinch", PointerPinch, ""},
	{"Pointer.Twist", PointerTwist, ""},
	{"Pointer.Pan", PointerPan, ""},

	// Letters are an Xbox pad's.
	{"Pad.South", PadSouth, "Pad.{A,Cross}"},
	{"Pad.East", PadEast, "Pad.{B,Circle}"},
	{"Pad.West", PadWest, "Pad.{X,Square}"},
	{"Pad.North", PadNorth, "Pad.{Y,Triangle}"},
	{"Pad.LeftShoulder", LeftShoulder, "Pad.{LB,L1,L} Pad.{L,Left}{Bumper,Shoulder}"},
	{"Pad.RightShoulder", RightShoulder, "Pad.{RB,R1,R} Pad.{R,Right}{Bumper,Shoulder}"},
	{"Pad.LeftTrigger", LeftTrigger, "Pad.{LT,L2,ZL,LTrigger}"},
	{"Pad.RightTrigger", RightTrigger, "Pad.{RT,R2,ZR,RTrigger}"},
	{"Pad.Back", PadBack, "Pad.{Select,View,Create,Share,Minus,-}"},
	{"Pad.Start", PadStart, "Pad.{Menu,Options,Plus,+}"},
	{"Pad.Guide", PadGuide, "Pad.{Home,Xbox,PS}"},
	{"Pad.LeftStickPress", LeftStickPress, "Pad.{L3,LSB,LS} Pad.{L,Left}{Stick,Thumb,Thumbstick}{Press,Click,Button}"},
	{"Pad.RightStickPress", RightStickPress, "Pad.{R3,RSB,RS} Pad.{R,Right}{Stick,Thumb,Thumbstick}{Press,Click,Button}"},
	{"Pad.Paddle1", PadPaddle(1), ""},
	{"Pad.Paddle2", PadPaddle(2), ""},
	{"Pad.Paddle3", PadPaddle(3), ""},
	{"Pad.Paddle4", PadPaddle(4), ""},
	{"Pad.Misc1", PadMisc(1), "Pad.{Share,Capture,Mute,Mic}"},
	{"Pad.Misc2", PadMisc(2), ""},
	{"Pad.Misc3", PadMisc(3), ""},
	{"Pad.Misc4", PadMisc(4), ""},
	{"Pad.Misc5", PadMisc(5), ""},
	{"Pad.Misc6", PadMisc(6), ""},
	{"Pad.Touchpad", PadTouchpad, "Pad.Touchpad{Press,Click}"},
	{"Pad.LeftStick", LeftStick, "Pad.LS Pad.{L,Left}{Stick,Thumbstick,Analog,AnalogStick}"},
	{"Pad.RightStick", RightStick, "Pad.RS Pad.{R,Right}{Stick,Thumbstick,Analog,AnalogStick}"},
	{"Pad.DPad", DPad, ""},
	{"Pad.DPad.Up", DPad.Part(Up), "Pad.{,D,DP}Up"},
	{"Pad.DPad.Down", DPad.Part(Down), "Pad.{,D,DP}Down"},
	{"Pad.DPad.Left", DPad.Part(Left), "Pad.{,D,DP}Left"},
	{"Pad.DPad.Right", DPad.Part(Right), "Pad.{,D,DP}Right"},
	{"Pad.Gyro", PadGyro, ""},
	{"Joy.Gyro", JoyGyro, ""},
	{"Joy.Accel", JoyAccel, "Joy.Accelerometer"},
}

// prefixes are other ways to start a name. Of two that fit, the first is taken.
var prefixes = []struct{ proper, also string }{
	{"Pad", "Gamepad Controller"},
	{"Joy", "Joystick"},
	{"Numpad", "Keypad NumberPad KP"},
	{"", "Keyboard Key"},
}

// namedKey leaves the name to allNamed, so that the table needs no code to build it.
func namedKey(key ebiten.Key, also string) namedControl {
	return namedControl{control: Control{kind: KindKey, index: int32(key)}, also: also}
}

// String returns the name that [ParseControl] reads, such as "Space",
// "Pad.LeftStick.Up" or "Joy.Axis2@046d:c24f". The zero Control is "none".
func (c Control) String() string {
	if c.kind == KindNone {
		return "none"
	}
	text := c.name()
	if text == "" {
		text = "unknown " + kinds[c.kind].noun
	}
	if c.part != Whole {
		text += "." + c.part.String()
	}
	if c.isTied() {
		text += "@" + c.Model().String()
	}
	return text
}

// name returns the name of the whole control, or "" if there is no such thing.
func (c Control) name() string {
	if prefix := kinds[c.kind].prefix; prefix != "" {
		return prefix + strconv.Itoa(c.Index())
	}
	return writtenNames()[control(c.kind, c.Index())]
}

var writtenNames = sync.OnceValue(func() map[Control]string {
	names := map[Control]string{}
	for _, n := range allNamed() {
		names[n.control] = n.name
	}
	return names
})

// allNamed returns every key, and then the table.
func allNamed() (all []namedControl) {
	for key := range ebiten.KeyMax + 1 {
		if key != ebiten.KeyControl {
			all = append(all, namedKey(key, ""))
		}
	}
	all = append(all, named...)
	for i, n := range all {
		all[i].name = cmp.Or(n.name, ebiten.Key(n.control.index).String())
	}
	return all
}
