package touch

import (
	"cmp"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// Insets are the edges of the screen that widgets keep clear of, as for a notch or
// a system's bar. They are in the game's pixels.
type Insets struct{ Left, Top, Right, Bottom float64 }

// SetScreenSize lays the widgets out for a screen, in the game's pixels.
// [Controls.Draw] does so by itself, and until either is called no finger is taken.
func (c *Controls) SetScreenSize(width, height int) {
	if size := dmath.NewVec2(float64(width), float64(height)); size != c.size {
		c.size = size
		c.layOut()
	}
}

// SetInsets lays the widgets out within the rest of the screen. Insets that leave
// nothing of it are ignored.
func (c *Controls) SetInsets(insets Insets) {
	if insets != c.insets {
		c.insets = insets
		c.layOut()
	}
}

// area is the part of the screen that is for controls.
type area struct{ corner, size dmath.Vec2 }

func (c *Controls) area() area {
	corner := dmath.NewVec2(max(c.insets.Left, 0), max(c.insets.Top, 0))
	size := c.size.Sub(corner).Sub(dmath.NewVec2(max(c.insets.Right, 0), max(c.insets.Bottom, 0)))
	if size.X > 0 && size.Y > 0 {
		return area{corner, size}
	}
	return area{size: c.size}
}

func (c *Controls) layOut() {
	within := c.area()
	for i := range c.widgets {
		c.widgets[i].layOut(within)
	}
	if c.pad != nil && within.size.X > 0 && within.size.Y > 0 {
		c.pad.SetOnScreen(c.describe(within.size))
	}
}

// describe tells the controls screen what the player can move.
func (c *Controls) describe(size dmath.Vec2) input.OnScreen {
	s := input.OnScreen{Area: size}
	for _, w := range c.widgets {
		if center, radius := w.home(size); w.movable {
			home := input.Place{X: min(max(center.X/size.X, 0), 1), Y: min(max(center.Y/size.Y, 0), 1), Scale: 1}
			s.Controls = append(s.Controls, input.OnScreenControl{Control: w.Control, Label: w.Label, Home: home, Radius: radius})
		}
	}
	return s
}

// followSetup moves the widgets to where the pad's player has put them.
func (c *Controls) followSetup() (moved bool) {
	for i := range c.widgets {
		w := &c.widgets[i]
		if place := c.Device().Place(w.Control); w.movable && place != w.moved {
			w.moved, moved = place, true
			w.layOut(c.area())
		}
	}
	return moved
}

// home returns where the game has put a widget, in an area of some size.
func (w *Widget) home(size dmath.Vec2) (center dmath.Vec2, radius float64) {
	unit, a := min(size.X, size.Y), anchors[w.Anchor]
	if radius = buttonRadius; w.isStick() {
		radius = stickRadius
	}
	return dmath.NewVec2(a.x*size.X+a.dx*w.X*unit, a.y*size.Y+a.dy*w.Y*unit), cmp.Or(w.Radius, radius) * unit
}

func (w *widget) layOut(within area) {
	size, unit := within.size, min(within.size.X, within.size.Y)
	center, radius := w.home(size)
	if w.moved != (input.Place{}) {
		radius = min(radius*w.moved.Scale, unit/2)
		inside := func(share, length float64) float64 { return min(max(share*length, radius), length-radius) }
		center = dmath.NewVec2(inside(w.moved.X, size.X), inside(w.moved.Y, size.Y))
	}
	w.center, w.radius, w.float = within.corner.Add(center), radius, w.Float*unit
}
