package game

import (
	"slices"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

// touchPad is the name of the pad that fingers work. A replay has the pad but
// not the controls, so the game knows it by name.
const touchPad = "Touch controls"

// newTouchControls lays out a whole pad, so prompts and rebinding hold for fingers too.
func newTouchControls() *touch.Controls {
	controls := touch.New(&touch.Options{Widgets: append(touch.DefaultLayout(),
		touch.Widget{Control: input.LeftShoulder, Label: "L1", Anchor: touch.TopLeft, X: 0.1, Y: 0.2, Radius: 0.055},
		touch.Widget{Control: input.LeftTrigger, Label: "L2", Anchor: touch.TopLeft, X: 0.1, Y: 0.48},
		touch.Widget{Control: input.RightShoulder, Label: "R1", Anchor: touch.TopRight, X: 0.1, Y: 0.2, Radius: 0.055},
		touch.Widget{Control: input.RightTrigger, Label: "R2", Anchor: touch.BottomRight, X: 0.47, Y: 0.12},
	)})
	controls.SetScreenSize(arena.Width, arena.Height)
	return controls
}

func playsByTouch(player *donburi.Entry) bool {
	return seat(player).LastDevice().Info().Name == touchPad
}

// fingers follows the touches, for the scenes in which the pad is hidden.
type fingers struct {
	down []input.Touch
	// taps are where fingers have landed on this tick. A thumb that was on a stick
	// as a menu opened makes none.
	taps []dmath.Vec2
}

func (f *fingers) update(hub *input.Hub) {
	before := f.down
	f.down, f.taps = hub.AppendTouches(nil), nil
	for _, finger := range f.down {
		if !slices.ContainsFunc(before, func(t input.Touch) bool { return t.ID == finger.ID }) {
			f.taps = append(f.taps, finger.Position)
		}
	}
}
