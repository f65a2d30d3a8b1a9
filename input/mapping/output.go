package mapping

import (
	"fmt"
	"slices"
	"strings"
)

// Output is a button or an axis of the standard pad.
type Output uint8

// The buttons, then the axes. The face buttons are named for their places on an
// Xbox pad: A is south, B east, X west and Y north. LeftStick and RightStick
// are presses of the sticks.
const (
	A Output = iota
	B
	X
	Y
	Back
	Guide
	Start
	LeftStick
	RightStick
	LeftShoulder
	RightShoulder
	DPadUp
	DPadDown
	DPadLeft
	DPadRight
	Misc1
	Misc2
	Misc3
	Misc4
	Misc5
	Misc6
	Paddle1
	Paddle2
	Paddle3
	Paddle4
	Touchpad
	LeftX
	LeftY
	RightX
	RightY
	LeftTrigger
	RightTrigger

	outputCount = iota
)

var outputNames = [outputCount]string{
	A: "a", B: "b", X: "x", Y: "y",
	Back: "back", Guide: "guide", Start: "start",
	LeftStick: "leftstick", RightStick: "rightstick",
	LeftShoulder: "leftshoulder", RightShoulder: "rightshoulder",
	DPadUp: "dpup", DPadDown: "dpdown", DPadLeft: "dpleft", DPadRight: "dpright",
	Misc1: "misc1", Misc2: "misc2", Misc3: "misc3", Misc4: "misc4", Misc5: "misc5", Misc6: "misc6",
	Paddle1: "paddle1", Paddle2: "paddle2", Paddle3: "paddle3", Paddle4: "paddle4",
	Touchpad: "touchpad",
	LeftX:    "leftx", LeftY: "lefty", RightX: "rightx", RightY: "righty",
	LeftTrigger: "lefttrigger", RightTrigger: "righttrigger",
}

// String returns the name of o's field in a line, such as "dpup".
func (o Output) String() string {
	if o >= outputCount {
		return fmt.Sprintf("Output(%d)", uint8(o))
	}
	return outputNames[o]
}

func (o Output) isButton() bool { return o < LeftX }

func (o Output) isTrigger() bool { return o == LeftTrigger || o == RightTrigger }

func outputNamed(name string) (Output, bool) {
	i := slices.Index(outputNames[:], strings.ToLower(name))
	if i < 0 {
		return 0, false
	}
	return Output(i), true
}
