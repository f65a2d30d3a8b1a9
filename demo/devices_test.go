package main_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/exp/vmhost"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

func TestKeysAndMousePlayEveryMove(t *testing.T) {
	s := launch(t, "")
	s.look("title")
	s.begin(func() { s.Tap(ebiten.KeySpace) })
	s.refute("P1 dashes") // by the press that began the round

	s.Press(ebiten.KeyD)
	from := s.deedToward("P1 moves", 1, 0)
	s.Tick(20)
	s.Release(ebiten.KeyD)
	to, _ := s.deed("P1 stops")
	if to.X < from.X+50 || to.Y != from.Y {
		t.Fatalf("D moved the ship from %v to %v", from, to)
	}

	s.MoveCursor(900, 500)
	s.Tick(15)
	s.MoveCursor(20, to.Y)
	s.PressMouse(ebiten.MouseButtonLeft)
	s.deedToward("P1 fires", -1, 0)
	s.ReleaseMouse(ebiten.MouseButtonLeft)

	s.PressMouse(ebiten.MouseButtonRight)
	s.Tick(20)
	s.look("charging")
	s.ReleaseMouse(ebiten.MouseButtonRight)
	s.Tick(2)
	s.refute("P1 throws a skewer") // as the meter was not full
	s.PressMouse(ebiten.MouseButtonRight)
	s.await("P1 is charged")
	s.ReleaseMouse(ebiten.MouseButtonRight)
	s.deedToward("P1 throws a skewer", -1, 0)

	s.Tap(ebiten.KeyE)
	s.await("P1 drops wasabi")
	s.Press(ebiten.KeyE)
	s.await("P1 sets off wasabi")
	s.Tick(60)
	s.Release(ebiten.KeyE)
	s.Tick(2)
	s.refute("P1 drops wasabi")

	s.Tap(ebiten.KeyShiftLeft, ebiten.KeySpace)
	s.Tick(2)
	s.refute("P1 dashes") // as the chord took the press
	s.await("P1 bombs")

	s.Tap(ebiten.KeyA)
	s.Tap(ebiten.KeyD)
	s.Tap(ebiten.KeySpace)
	s.await("P1 whirls")

	s.Tick(32)
	s.Tap(ebiten.KeySpace)
	s.refute("P1 dashes") // not yet, but the press is kept
	s.await("P1 dashes")

	s.Tap(ebiten.KeyF3)
	s.look("debug")
}

func TestAPadPlaysAndRumblesOnAHit(t *testing.T) {
	s := launch(t, "")
	pad := s.PlugPad(nil)
	s.begin(func() { pad.Tap(south) })

	pad.LeftStick(0, -0.55)
	s.deedToward("P1 moves", 0, -0.5)
	pad.Tap(south)
	s.deedToward("P1 dashes", 0, -1)
	pad.LeftStick(0, 0)
	pad.RightStick(0.6, 0.8)
	s.deedToward("P1 fires", 0.6, 0.8)
	pad.RightStick(0, 0)

	pad.Tap(north)
	for range 4 {
		s.await("P1 fires")
	}
	pad.Tap(north)
	s.find("P1 fires") // one may have come with the press
	s.Tick(30)
	s.refute("P1 fires")

	isStrong := func(v vmhost.GamepadVibration) bool { return v.StrongMagnitude == 1 }
	if slices.ContainsFunc(pad.Rumbles(), isStrong) {
		t.Fatal("the pad rumbled before any hit")
	}
	s.awaitLong("P1 is hit")
	s.Tick(1)
	if !slices.ContainsFunc(pad.Rumbles(), isStrong) {
		t.Fatalf("after a hit the pad has had %v", pad.Rumbles())
	}
}

func TestARawJoystickPlaysWithItsThrottleAtAnEnd(t *testing.T) {
	s := launch(t, "")
	stick := s.PlugJoystick(&vm.PadOptions{Name: "Flight Stick"})
	stick.SetAxis(2, -1)
	stick.SetAxis(3, 1)
	s.begin(func() { stick.TapButton(0) })
	s.Tick(20)
	s.refute("P1 ")

	stick.SetAxis(0, -1)
	s.deedToward("P1 moves", -1, 0)
	stick.TapButton(1)
	s.deedToward("P1 dashes", -1, 0)
	stick.SetAxis(0, 0)

	stick.SetButton(0, true) // with no way to aim, it aims by itself
	s.awaitLong("wave 1 is cleared")
	stick.TapButton(7)
	s.await("scene pause")
}

func TestAMappingInTheEnvironmentGivesAnOddPadItsSticks(t *testing.T) {
	const guid = "03000000341200007856000000000000"
	t.Setenv("SDL_GAMECONTROLLERCONFIG", "nonsense\n"+guid+",Odd Pad,a:b9,leftx:a3,lefty:a2,")
	s := launch(t, "")
	pad := s.PlugJoystick(&vm.PadOptions{GUID: guid})
	s.begin(func() { pad.TapButton(9) })
	pad.SetAxis(3, 1)
	s.deedToward("P1 moves", 1, 0)
	if !strings.Contains(s.Stderr(), "SDL_GAMECONTROLLERCONFIG:1: ") {
		t.Errorf("the bad line is not named in %q", s.Stderr())
	}
}

func TestALostRoundCanBePlayedAgain(t *testing.T) {
	s := launch(t, "")
	s.begin(func() { s.Tap(ebiten.KeyEnter) })
	s.awaitLong("P1 is down")
	s.await("scene game over")
	s.Tap(ebiten.KeySpace)
	s.Tick(80)
	s.refute("scene play") // by a press that was meant for the fight
	s.look("over")

	s.Click(480, 366)
	s.await("scene play")
	s.await("wave 1 begins")
	s.Press(ebiten.KeyW)
	s.deedToward("P1 moves", 0, -1)
}
