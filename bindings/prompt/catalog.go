package prompt

import (
	"image/color"
	"strings"

	"github.com/ohashi-go/ohashi/input"
)

// entry is what a control is called and how it looks.
type entry struct {
	name string
	icon
}

// Tints only help: every face button also has its own letter or shape.
var (
	green  = color.RGBA{0x6f, 0xd6, 0x6a, 0xff}
	red    = color.RGBA{0xff, 0x73, 0x6b, 0xff}
	blue   = color.RGBA{0x6c, 0xb2, 0xff, 0xff}
	yellow = color.RGBA{0xff, 0xd4, 0x4f, 0xff}
	pink   = color.RGBA{0xf5, 0x9a, 0xdb, 0xff}
)

var rawNouns = map[input.Kind]string{
	input.KindJoyButton: "Button", input.KindJoyAxis: "Axis", input.KindHat: "Hat", input.KindBall: "Ball",
}

// generic holds the mouse, the pointer, and the pad wherever a family has nothing of its own.
var generic = map[input.Control]entry{
	{}: {"Unbound", icon{body: bodyKey, label: "?"}},

	input.MouseLeft:     {"Left Click", icon{body: bodyMouse, lit: input.Left}},
	input.MouseRight:    {"Right Click", icon{body: bodyMouse, lit: input.Right}},
	input.MouseMiddle:   {"Middle Click", icon{body: bodyMouse, lit: input.Y}},
	input.MouseBack:     {"Mouse 4", icon{body: bodyMouse, label: "4"}},
	input.MouseForward:  {"Mouse 5", icon{body: bodyMouse, label: "5"}},
	input.WheelUp:       {"Wheel Up", icon{body: bodyMouse, lit: input.Y, arrow: input.Up}},
	input.WheelDown:     {"Wheel Down", icon{body: bodyMouse, lit: input.Y, arrow: input.Down}},
	input.WheelLeft:     {"Wheel Left", icon{body: bodyMouse, lit: input.Y, arrow: input.Left}},
	input.WheelRight:    {"Wheel Right", icon{body: bodyMouse, lit: input.Y, arrow: input.Right}},
	input.MouseMotion:   {"Mouse", icon{body: bodyMouse, arrow: everyWay}},
	input.MousePosition: {"Pointer", icon{body: bodyMouse, arrow: everyWay}},
	input.MouseLook:     {"Mouse Look", icon{body: bodyMouse, arrow: everyWay}},

	input.PointerPosition:  {"Cursor", icon{body: bodyMouse, mark: markCursor}},
	input.PointerPress:     {"Mouse Button", icon{body: bodyMouse, lit: input.Left, mark: markPress}},
	input.PointerTap:       {"Click", icon{body: bodyMouse, lit: input.Left}},
	input.PointerDoubleTap: {"Double Click", icon{body: bodyMouse, lit: input.Left, label: "×2"}},
	input.PointerLongPress: {"Long Click", icon{body: bodyMouse, lit: input.Left, mark: markClock}},
	input.PointerDrag:      {"Drag", icon{body: bodyMouse, lit: input.Left, arrow: everyWay}},
	input.PointerSwipe:     {"Swipe", icon{body: bodyMouse, lit: input.Left, mark: markSwipe}},
	input.PointerPinch:     {"Pinch", icon{body: bodyTwoFingers, mark: markPinch}},
	input.PointerTwist:     {"Twist", icon{body: bodyTwoFingers, mark: markTurn}},
	input.PointerPan:       {"Two-Finger Drag", icon{body: bodyTwoFingers, arrow: everyWay}},

	input.PadGyro:  lettered(bodyRound, "Gyro"),
	input.JoyGyro:  lettered(bodyRound, "Raw Gyro"),
	input.JoyAccel: lettered(bodyRound, "Accelerometer"),

	input.PadSouth:        {"South Button", icon{body: bodyDiamond, lit: input.Down}},
	input.PadEast:         {"East Button", icon{body: bodyDiamond, lit: input.Right}},
	input.PadWest:         {"West Button", icon{body: bodyDiamond, lit: input.Left}},
	input.PadNorth:        {"North Button", icon{body: bodyDiamond, lit: input.Up}},
	input.LeftShoulder:    {"Left Shoulder", icon{body: bodyShoulder, label: "L1"}},
	input.RightShoulder:   {"Right Shoulder", icon{body: bodyShoulder, label: "R1"}},
	input.LeftTrigger:     {"Left Trigger", icon{body: bodyTrigger, label: "L2"}},
	input.RightTrigger:    {"Right Trigger", icon{body: bodyTrigger, label: "R2"}},
	input.LeftStickPress:  {"Left Stick Press", icon{body: bodyRound, label: "L3"}},
	input.RightStickPress: {"Right Stick Press", icon{body: bodyRound, label: "R3"}},
	input.LeftStick:       {"Left Stick", icon{body: bodyStick, label: "L"}},
	input.RightStick:      {"Right Stick", icon{body: bodyStick, label: "R"}},
	input.DPad:            {"D-Pad", icon{body: bodyDPad}},
	input.PadBack:         lettered(bodyRound, "Select"),
	input.PadStart:        lettered(bodyRound, "Start"),
	input.PadGuide:        marked("Home", markHome, color.RGBA{}),
	input.PadTouchpad:     lettered(bodyShoulder, "Touchpad"),
}

// Fingers is the family in which the pointer's controls are shown after a touch, as
// in "Tap". In any other they are the mouse's, as in "Click".
const Fingers input.Family = 0xff

var families = map[input.Family]map[input.Control]entry{
	Fingers: {
		input.PointerPosition:  {"Finger", icon{body: bodyFinger, mark: markCursor}},
		input.PointerPress:     {"Touch", icon{body: bodyFinger, mark: markPress}},
		input.PointerTap:       {"Tap", icon{body: bodyFinger}},
		input.PointerDoubleTap: {"Double Tap", icon{body: bodyFinger, label: "×2"}},
		input.PointerLongPress: {"Long Press", icon{body: bodyFinger, mark: markClock}},
		input.PointerDrag:      {"Drag", icon{body: bodyFinger, arrow: everyWay}},
		input.PointerSwipe:     {"Swipe", icon{body: bodyFinger, mark: markSwipe}},
	},
	input.FamilyXbox: {
		input.PadSouth:        {"A", icon{body: bodyRound, label: "A", tint: green}},
		input.PadEast:         {"B", icon{body: bodyRound, label: "B", tint: red}},
		input.PadWest:         {"X", icon{body: bodyRound, label: "X", tint: blue}},
		input.PadNorth:        {"Y", icon{body: bodyRound, label: "Y", tint: yellow}},
		input.LeftShoulder:    lettered(bodyShoulder, "LB"),
		input.RightShoulder:   lettered(bodyShoulder, "RB"),
		input.LeftTrigger:     lettered(bodyTrigger, "LT"),
		input.RightTrigger:    lettered(bodyTrigger, "RT"),
		input.LeftStickPress:  {"Left Stick Press", icon{body: bodyRound, label: "LSB"}},
		input.RightStickPress: {"Right Stick Press", icon{body: bodyRound, label: "RSB"}},
		input.PadBack:         marked("View", markView, color.RGBA{}),
		input.PadStart:        marked("Menu", markMenu, color.RGBA{}),
		input.PadGuide:        marked("Guide", markHome, color.RGBA{}),
		input.PadMisc(1):      lettered(bodyRound, "Share"),
	},
	input.FamilyPlayStation: {
		input.PadSouth:        marked("Cross", markCross, blue),
		input.PadEast:         marked("Circle", markCircle, red),
		input.PadWest:         marked("Square", markSquare, pink),
		input.PadNorth:        marked("Triangle", markTriangle, green),
		input.LeftShoulder:    lettered(bodyShoulder, "L1"),
		input.RightShoulder:   lettered(bodyShoulder, "R1"),
		input.LeftTrigger:     lettered(bodyTrigger, "L2"),
		input.RightTrigger:    lettered(bodyTrigger, "R2"),
		input.LeftStickPress:  lettered(bodyRound, "L3"),
		input.RightStickPress: lettered(bodyRound, "R3"),
		input.PadBack:         lettered(bodyRound, "Share"),
		input.PadStart:        lettered(bodyRound, "Options"),
		input.PadGuide:        lettered(bodyRound, "PS"),
		input.PadMisc(1):      lettered(bodyRound, "Mute"),
	},
	input.FamilyNintendo: {
		input.PadSouth:      lettered(bodyRound, "B"),
		input.PadEast:       lettered(bodyRound, "A"),
		input.PadWest:       lettered(bodyRound, "Y"),
		input.PadNorth:      lettered(bodyRound, "X"),
		input.LeftShoulder:  lettered(bodyShoulder, "L"),
		input.RightShoulder: lettered(bodyShoulder, "R"),
		input.LeftTrigger:   lettered(bodyTrigger, "ZL"),
		input.RightTrigger:  lettered(bodyTrigger, "ZR"),
		input.PadBack:       marked("Minus", markMinus, color.RGBA{}),
		input.PadStart:      marked("Plus", markPlus, color.RGBA{}),
		input.PadMisc(1):    lettered(bodyRound, "Capture"),
	},
}

func lettered(b body, name string) entry { return entry{name, icon{body: b, label: name}} }

func marked(name string, m mark, tint color.RGBA) entry {
	return entry{name, icon{body: bodyRound, mark: m, tint: tint}}
}

// lookUp finds a whole control that is neither a key nor raw.
func lookUp(c input.Control, family input.Family) entry {
	if e, ok := families[family][c]; ok {
		return e
	}
	if e, ok := generic[c]; ok {
		return e
	}
	name := spaced(strings.TrimPrefix(c.String(), "Pad.")) // "Paddle 1" or "Misc 2"
	return entry{name, icon{body: bodyRound, label: name[:1] + name[len(name)-1:]}}
}
