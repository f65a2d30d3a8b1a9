package main

import (
	"testing"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/demo/examples/internal/scripted"
)

func TestEveryDeviceMovesTheMap(t *testing.T) {
	// Each ends with the map's point 300,100 at a place on the screen.
	for name, c := range map[string]struct {
		script string
		x, y   float64
	}{
		"a mouse drags":    {"1 Mouse.Position=50,50 Mouse.Left=1\n2 Mouse.Position=80,70\n3 Mouse.Left=0", 330, 120},
		"a wheel zooms":    {"1 Mouse.Position=200,100\n2 Mouse.WheelUp=4", 400, 100},
		"a mouse turns":    {"1 Mouse.Position=200,100 Mouse.Right=1\n2 Mouse.Motion=180,0", 200, 200},
		"a finger drags":   {"1 touch 1 50,50\n2 touch 1 80,70\n3 touch 1 up", 330, 120},
		"two fingers hold": {"1 touch 1 200,100\n2 touch 2 300,100\n3 touch 1 210,90\n3 touch 2 250,290", 250, 290},
		"a stick pans":     {"0 connect p pad\n1 p:Pad.LeftStick=1,0\n30 end", 100, 100},
		"a trigger zooms":  {"0 connect p pad\n1 p:Pad.RightTrigger=1\n60 end", 280, 20},
		"a shoulder turns": {"0 connect p pad\n1 p:Pad.RightShoulder=1\n60 end", 400, 160},
	} {
		t.Run(name, func(t *testing.T) {
			g := scripted.Play(t, newGame, c.script)
			if at := math.NewVec2(g.view.Apply(300, 100)); at.Distance(math.NewVec2(c.x, c.y)) > 0.1 || len(g.pins) > 0 {
				t.Errorf("the point is at %v, want %v,%v; the pins are %v", at, c.x, c.y, g.pins)
			}
		})
	}
}

func TestEveryDevicePinsWhereItPoints(t *testing.T) {
	for name, script := range map[string]string{
		"mouse":  "1 Mouse.Position=420,180 Mouse.Left=1\n2 Mouse.Left=0",
		"finger": "1 touch 1 420,180\n2 touch 1 up",
		"pad":    "0 connect p pad\n1 p:Pad.RightStick=1,0\n16 p:Pad.RightStick=0,0 p:Pad.South=1",
	} {
		t.Run(name, func(t *testing.T) {
			if pins := scripted.Play(t, newGame, script).pins; len(pins) != 1 || pins[0].Distance(math.NewVec2(420, 180)) > 0.1 {
				t.Errorf("the pins are %v", pins)
			}
		})
	}
}
