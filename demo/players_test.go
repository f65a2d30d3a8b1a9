package main_test

import (
	"fmt"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

// party is four players in a round: keys, two pads and a raw joystick.
type party struct {
	session
	xbox, sony, stick *vm.Pad
}

func gather(t *testing.T) party {
	s := launch(t, "")
	p := party{s, s.PlugPad(nil), s.PlugPad(&vm.PadOptions{Name: "PS5 Controller"}), s.PlugJoystick(&vm.PadOptions{Name: "Flight Stick"})}
	accepts := []func(){
		func() { s.Tap(ebiten.KeyEnter) }, func() { p.xbox.Tap(south) }, func() { p.sony.Tap(south) }, func() { p.stick.TapButton(0) },
	}
	s.Tap(ebiten.KeyEnter)
	s.await("scene lobby")
	for i, accept := range accepts {
		s.Tick(4)
		accept()
		s.await(fmt.Sprintf("P%d joins", i+1))
	}
	for i, accept := range accepts {
		if i == 1 {
			s.look("lobby")
		}
		s.refute("scene play") // before all are ready
		accept()
	}
	s.await("scene play")
	s.Tick(2)
	return p
}

func TestFourPlayersEachMoveTheirOwnShip(t *testing.T) {
	p := gather(t)
	p.Press(ebiten.KeyA)
	p.xbox.LeftStick(0, -1)
	p.sony.LeftStick(0, 1)
	p.stick.SetAxis(0, 1)
	p.deedToward("P1 moves", -1, 0)
	p.deedToward("P2 moves", 0, -1)
	p.deedToward("P3 moves", 0, 1)
	p.deedToward("P4 moves", 1, 0)

	p.sony.Tap(south)
	for _, other := range []string{"P1", "P2", "P4"} {
		p.refute(other + " dashes")
	}
	p.await("P3 dashes")
	p.Tick(10)
	p.look("four")
}

func TestALostPadPausesUntilItOrAnotherIsBack(t *testing.T) {
	p := gather(t)
	p.sony.Set(ebiten.StandardGamepadButtonFrontBottomLeft, 1)
	p.await("P3 is charged")
	p.sony.Unplug()
	p.await("P3 has lost PS5 Controller")
	p.await("scene pause")
	p.Tap(ebiten.KeyEscape)
	p.xbox.Tap(south)
	p.refute("scene play")
	p.look("lost-pad")

	p.sony.Set(ebiten.StandardGamepadButtonFrontBottomLeft, 0)
	p.sony.Plug()
	p.await("P3 is back with PS5 Controller")
	p.look("pause")
	p.sony.Tap(south)
	p.await("scene play")
	p.sony.LeftStick(1, 0)
	p.Tick(3)
	p.refute("P3 throws a skewer")
	p.deedToward("P3 moves", 1, 0)

	p.xbox.Unplug()
	p.await("P2 has lost")
	spare := p.PlugPad(&vm.PadOptions{Name: "Spare Pad"})
	p.Tick(2)
	spare.Tap(south)
	p.await("P2 is back with Spare Pad")
	p.refute("scene play") // by the press that took the seat
	spare.Tap(south)
	p.await("scene play")
	spare.LeftStick(0, 1)
	p.deedToward("P2 moves", 0, 1)
}
