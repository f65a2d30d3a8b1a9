package main

import (
	"math"
	"testing"

	"github.com/ohashi-go/ohashi/demo/examples/internal/scripted"
)

func TestEachWayOfLookingTurnsToTheTargetOnTheRight(t *testing.T) {
	for name, turn := range map[string]string{
		"mouse": "1 Mouse.Motion=900,0",
		"stick": "1 p:Pad.RightStick=1,0\n31 p:Pad.RightStick=0,0",
		"gyro":  "1 p:Joy.Gyro=0,-180,0\n31 p:Joy.Gyro=0,0,0",
		"flick": "1 p:Pad.LeftStick=1,0",
		"all at once": `1 Mouse.Motion=300,0 p:Pad.RightStick=1,0 p:Joy.Gyro=0,-180,0 p:Pad.LeftStick=-1,0
			26 p:Pad.RightStick=0,0 p:Joy.Gyro=0,0,0`,
	} {
		t.Run(name, func(t *testing.T) {
			g := scripted.Play(t, newGame, "0 connect p pad features=motion\n0 p:Joy.Accel=0,1,0\n"+turn+"\n40 p:Pad.RightTrigger=1")
			if math.Abs(g.view.yaw-90) > 0.5 || g.hits != 1 {
				t.Errorf("the view is %+v, with %d hits", g.view, g.hits)
			}
		})
	}
}

func TestAShotBetweenTargetsMisses(t *testing.T) {
	if g := scripted.Play(t, newGame, "1 Mouse.Motion=150,0 Mouse.Left=1"); g.hits != 0 {
		t.Errorf("it made %d hits", g.hits)
	}
}
