package main_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/demo/arena"
)

// Places on the screen.
var (
	playItem, controlsItem = arena.Vec{X: 480, Y: 366}, arena.Vec{X: 480, Y: 418}
	resumeItem, quitItem   = arena.Vec{X: 480, Y: 322}, arena.Vec{X: 480, Y: 426}

	leftStick, rightStick = arena.Vec{X: 113, Y: 437}, arena.Vec{X: 847, Y: 437}
	buttonA, buttonStart  = arena.Vec{X: 847, Y: 294}, arena.Vec{X: 480, Y: 491}
)

func TestTouchAlonePlays(t *testing.T) {
	s := launch(t, "")
	tap := func(at arena.Vec) { s.Tick(2); s.TapAt(at.X, at.Y) }
	tap(playItem)
	s.await("scene lobby")
	tap(playItem)
	s.await("P1 joins with Touch controls")
	s.look("touch-lobby")
	tap(playItem)
	s.await("scene play")

	thumb := leftStick.Add(arena.Vec{X: 110, Y: -110}) // off the stick, which comes to it
	s.Touch(1, thumb.X, thumb.Y)
	s.Tick(2)
	s.refute("P1 moves")
	s.MoveTouch(1, thumb.X+200, thumb.Y)
	s.deedToward("P1 moves", 1, 0)
	s.Touch(2, rightStick.X, rightStick.Y-60)
	s.deedToward("P1 fires", 0, -1)
	tap(buttonA)
	s.deedToward("P1 dashes", 1, 0)
	s.look("touch-play")

	s.MoveTouch(1, resumeItem.X, resumeItem.Y)
	tap(buttonStart)
	s.await("scene pause")
	s.Tick(5)
	s.refute("scene play") // by the thumb that was there already
	s.ReleaseTouch(1)
	s.ReleaseTouch(2)
	tap(resumeItem)
	s.await("scene play")
}

func TestAButtonMovedOnTheControlsScreenIsThereAfterARestart(t *testing.T) {
	s := launch(t, "")
	tap := func(places ...arena.Vec) {
		for _, at := range places {
			s.Tick(3)
			s.TapAt(at.X, at.Y)
		}
	}
	devicesTab, arrange := arena.Vec{X: 666, Y: 27}, arena.Vec{X: 480, Y: 443}
	tap(controlsItem, devicesTab, arrange)
	s.Tick(3)
	s.Touch(1, 537, 309) // A, in the picture of the screen
	s.Tick(2)
	s.MoveTouch(1, 315, 295) // to its middle
	s.Tick(2)
	s.ReleaseTouch(1)
	closeDialog, closeScreen := arena.Vec{X: 858, Y: 500}, arena.Vec{X: 924, Y: 27}
	tap(closeDialog, closeScreen)
	s.await("scene controls of P1")
	s.await("scene title")

	s = launch(t, s.ConfigDir())
	tap(playItem, playItem, playItem)
	s.await("scene play")
	tap(buttonA)
	s.Tick(2)
	s.refute("P1 dashes")
	tap(arena.Vec{X: arena.Width / 2, Y: arena.Height / 2})
	s.await("P1 dashes")
}
