package main

import (
	"testing"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/demo/examples/internal/scripted"
)

func TestEachDeviceSteersItsOwnPlayerAndAPadFindsItsSeatAgain(t *testing.T) {
	g := scripted.Play(t, newGame, `0 connect p pad id=045e:028e
		1 Space=1 Space=0
		10 p:Pad.South=1 p:Pad.South=0
		20 disconnect p
		30 connect p pad id=045e:028e
		41 W=1 p:Pad.LeftStick=1,0
		50 end`)
	if g.red.at != math.NewVec2(220, 170) || g.blue.at != math.NewVec2(450, 200) {
		t.Errorf("red is at %v, and blue at %v", g.red.at, g.blue.at)
	}
}
