package vm

import "github.com/hajimehoshi/ebiten/v2"

// Press puts keys down.
func (g *Guest) Press(keys ...ebiten.Key) {
	for _, key := range keys {
		g.session.PressKey(key)
	}
}

// Release lets keys up. A modifier still reads as down for one more tick.
func (g *Guest) Release(keys ...ebiten.Key) {
	for _, key := range keys {
		g.session.ReleaseKey(key)
	}
}

// Tap runs two ticks: one with the keys down, and one with them up.
func (g *Guest) Tap(keys ...ebiten.Key) {
	g.Press(keys...)
	g.Tick(1)
	g.Release(keys...)
	g.Tick(1)
}

// Type sends text as typed characters, with no key presses.
func (g *Guest) Type(text string) {
	for _, r := range text {
		g.session.TypeRune(r)
	}
}

// MoveCursor puts the cursor at x, y.
func (g *Guest) MoveCursor(x, y float64) { g.session.MoveCursor(x, y) }

// PressMouse puts a mouse button down.
func (g *Guest) PressMouse(button ebiten.MouseButton) { g.session.PressMouseButton(button) }

// ReleaseMouse lets a mouse button up.
func (g *Guest) ReleaseMouse(button ebiten.MouseButton) { g.session.ReleaseMouseButton(button) }

// Click runs two ticks with the cursor at x, y: one with the left button down,
// and one with it up.
func (g *Guest) Click(x, y float64) {
	g.MoveCursor(x, y)
	g.PressMouse(ebiten.MouseButtonLeft)
	g.Tick(1)
	g.ReleaseMouse(ebiten.MouseButtonLeft)
	g.Tick(1)
}

// Wheel turns the wheel for one tick. Positive y is up.
func (g *Guest) Wheel(x, y float64) { g.session.ScrollWheel(x, y) }

// Touch puts a finger down at x, y.
func (g *Guest) Touch(id ebiten.TouchID, x, y float64) { g.session.PressTouch(id, x, y) }

// MoveTouch slides a finger to x, y.
func (g *Guest) MoveTouch(id ebiten.TouchID, x, y float64) { g.session.MoveTouch(id, x, y) }

// ReleaseTouch lifts a finger.
func (g *Guest) ReleaseTouch(id ebiten.TouchID) { g.session.ReleaseTouch(id) }

// TapAt runs two ticks: one with finger 0 down at x, y, and one with it lifted.
func (g *Guest) TapAt(x, y float64) {
	g.Touch(0, x, y)
	g.Tick(1)
	g.ReleaseTouch(0)
	g.Tick(1)
}
