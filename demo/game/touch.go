package game

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

// newTouchControls lays out a whole pad, so prompts and rebinding hold for fingers too.
func newTouchControls() *touch.Controls {
	widgets := touch.DefaultLayout()
	for i := range widgets {
		if widgets[i].Control == input.LeftStick { // the right one stays put, so that a tap on its rim fires
			widgets[i].Float = 0.5
		}
	}
	controls := touch.New(&touch.Options{Widgets: append(widgets,
		touch.Widget{Control: input.LeftShoulder, Label: "LB", Anchor: touch.TopLeft, X: 0.1, Y: 0.2, Radius: 0.055},
		touch.Widget{Control: input.LeftTrigger, Label: "LT", Anchor: touch.TopLeft, X: 0.1, Y: 0.48},
		touch.Widget{Control: input.RightShoulder, Label: "RB", Anchor: touch.TopRight, X: 0.1, Y: 0.2, Radius: 0.055},
		touch.Widget{Control: input.RightTrigger, Label: "RT", Anchor: touch.BottomRight, X: 0.47, Y: 0.12},
	)})
	controls.SetScreenSize(arena.Width, arena.Height)
	return controls
}

// touchPad returns the pad that fingers work, or nil before the first touch. It
// asks the hub, since a replay has the pad but not the controls.
func (g *Game) touchPad() *input.Device {
	devices := g.system.Hub().Devices()
	if at := slices.IndexFunc(devices, touch.IsPad); at >= 0 {
		return devices[at]
	}
	return nil
}

func playsByTouch(player *bindings.Player) bool { return touch.IsPad(player.Seat().LastDevice()) }
