package main

import (
	"testing"

	"github.com/ohashi-go/ohashi/demo/examples/internal/scripted"
)

func TestAHeldKeyChangesTheSceneOnce(t *testing.T) {
	if g := scripted.Play(t, newGame, "1 Space=1\n60 end"); g.scene.number != 2 {
		t.Errorf("it is scene %d", g.scene.number)
	}
}

func TestAHeldStickSteersThroughANewSceneAndARespawn(t *testing.T) {
	// The lava is 84 ticks from the start, so the last character has walked for 10.
	g := scripted.Play(t, newGame, `0 connect p pad
		1 p:Pad.LeftStick=1,0
		11 p:Pad.South=1
		104 end`)
	if at := position.Get(position.MustFirst(g.scene.world)); g.scene.number != 2 || at.X != start.X+30 {
		t.Errorf("in scene %d the character is at %v", g.scene.number, at)
	}
}
