package main

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

var (
	pointing = actions.NewSet("pointing")
	point    = pointing.Vector("point")
	click    = pointing.Button("click")

	cursorTable = bindings.MustTable(
		bindings.Bind(point, input.PointerPosition, bindings.From(input.RightStick).Cursor(400)),
		bindings.Bind(click, input.PointerPress, input.PadSouth),
	)
)

// cursor gives ebitenui one cursor for the mouse, fingers and pads. It has a seat of
// its own, so that it still hears what the player has yielded.
type cursor struct {
	*bindings.Player
	ring *ebiten.Image
}

const ringSize = 20

func newCursor(system *bindings.System) cursor {
	c := cursor{system.AddPlayer(cursorTable), ebiten.NewImage(ringSize, ringSize)}
	c.Seat().Everyone = true
	c.Seat().Bounds = image.Rect(0, 0, width, height)
	vector.StrokeCircle(c.ring, ringSize/2, ringSize/2, 7, 2, color.White, true)
	return c
}

// The rest is ebitenui's input.CursorUpdater.

func (c cursor) CursorPosition() (x, y int) {
	at := c.Vector(point)
	return int(at.X), int(at.Y)
}

func (c cursor) MouseButtonPressed(b ebiten.MouseButton) bool {
	return b == ebiten.MouseButtonLeft && c.Pressed(click)
}

func (c cursor) MouseButtonJustPressed(b ebiten.MouseButton) bool {
	return b == ebiten.MouseButtonLeft && c.JustPressed(click)
}

func (c cursor) MouseButtonJustReleased(b ebiten.MouseButton) bool {
	return b == ebiten.MouseButtonLeft && c.JustReleased(click)
}

func (c cursor) GetCursorImage(string) *ebiten.Image { return c.ring }
func (cursor) GetCursorOffset(string) image.Point    { return image.Pt(-ringSize/2, -ringSize/2) }
func (cursor) Update()                               {}
func (cursor) AfterUpdate()                          {}
func (cursor) Draw(*ebiten.Image)                    {}
func (cursor) AfterDraw(*ebiten.Image)               {}
