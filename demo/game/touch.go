package game

import (
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

// newTouchControls lays out the part of a pad that the defaults need. Its labels
// are the pad's, so prompts and rebinding hold for fingers too.
func newTouchControls() *touch.Controls {
	controls := touch.New(&touch.Options{Widgets: []touch.Widget{
		{Control: input.LeftStick, Anchor: touch.BottomLeft, X: 0.22, Y: 0.2},
		{Control: input.RightStick, Anchor: touch.BottomRight, X: 0.22, Y: 0.2},
		{Control: input.PadSouth, Label: "A", Anchor: touch.BottomRight, X: 0.47, Y: 0.13},
		{Control: input.PadEast, Label: "B", Anchor: touch.BottomRight, X: 0.43, Y: 0.35},
		{Control: input.LeftTrigger, Label: "LT", Anchor: touch.BottomRight, X: 0.28, Y: 0.46},
		{Control: input.PadNorth, Label: "Y", Anchor: touch.BottomRight, X: 0.11, Y: 0.46},
		{Control: input.LeftShoulder, Label: "LB", Anchor: touch.TopLeft, X: 0.11, Y: 0.3},
		{Control: input.RightShoulder, Label: "RB", Anchor: touch.TopRight, X: 0.11, Y: 0.3},
		{Control: input.PadStart, Label: "II", Anchor: touch.BottomLeft, X: 0.11, Y: 0.48, Radius: 0.05},
	}})
	controls.SetScreenSize(arena.Width, arena.Height)
	return controls
}
