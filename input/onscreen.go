package input

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"
)

// OnScreen describes the controls that a pad draws on the screen, for an editor of
// their [Setup.Places].
type OnScreen struct {
	// Area is the size of the area for controls, in the game's pixels.
	Area     dmath.Vec2
	Controls []OnScreenControl
}

// OnScreenControl is one round stick or button.
type OnScreenControl struct {
	Control Control
	Label   string
	Home    Place   // where it stands unless the player has moved it
	Radius  float64 // at a scale of 1, in the game's pixels
}

// SetOnScreen says what the device draws on the screen.
func (f *Feed) SetOnScreen(s OnScreen) { f.onScreen = OnScreen{s.Area, slices.Clone(s.Controls)} }

// OnScreen returns what the device draws on the screen, which for most is nothing.
// The caller must not change the list.
func (d *Device) OnScreen() OnScreen {
	if !d.Attached() {
		return OnScreen{}
	}
	return d.feed.onScreen
}

// Place is where an on-screen control stands.
type Place struct {
	// X and Y are its centre, from 0 to 1 across and down the area for controls.
	X, Y float64
	// Scale is a factor on its size, from 0.25 to 4.
	Scale float64
}

func (p Place) isValid() bool {
	return min(p.X, p.Y) >= 0 && max(p.X, p.Y) <= 1 && p.Scale >= 0.25 && p.Scale <= 4
}

// Place returns one of the setup's Places, or the zero Place. It does not allocate.
func (d *Device) Place(c Control) Place {
	if d == nil {
		return Place{}
	}
	return d.setup.Places[c]
}
