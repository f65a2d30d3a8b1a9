package game

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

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
