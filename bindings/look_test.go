package bindings_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
)

const gyroPad = "0 connect p pad features=motion; 0 p:Joy.Accel=0,1,0;"

func TestAChordPassesItsLastControl(t *testing.T) {
	const table = `
		look, vector = Mouse.Motion; Pad.RightStick
		steady, vector = Mouse.Look
		pitch, axis = Mouse.Motion.Y
		orbit, vector = Mouse.Right+Mouse.Motion
		slide, vector = Shift+Mouse.Right+Mouse.Motion
		zoom = Mouse.Right
		lean, axis = Pad.LeftShoulder+Pad.RightStick.X | scale(2)
		wheel, vector = Pad.LeftShoulder+Pad.DPad
		up = Pad.DPad.Up
		nudge = Pad.North+Pad.LeftStick.X
		full, axis = Pad.North+Pad.LeftTrigger`
	playAll(t, table, []scene{
		{name: "and hides it and its parts", script: "1 Mouse.Right=1 Mouse.Motion=3,4; 2 Mouse.Right=0 Mouse.Motion=3,4", want: "orbit@1 3 4\nlook@1 0 0\npitch@1 0\nsteady@1 0 0\norbit@2 0 0\nlook@2 3 4"},
		{name: "but not the button that is held", script: "1 Mouse.Right=1 Mouse.Motion=3,4", want: "zoom .PH"},
		{name: "the longer wins, in any order", script: "1 Mouse.Right=1; 2 ShiftLeft=1 Mouse.Motion=3,4", want: "slide@2 3 4\norbit@2 0 0"},
		{name: "an axis, with its dead zone and steps", script: pad + "1 p:Pad.RightStick=-0.55,0; 2 p:Pad.LeftShoulder=1; 3 p:Pad.LeftShoulder=0", want: "lean@1 0\nlean@2 -1\nlook@2 0 0\nlook@3 -0.5 0"},
		{name: "a d-pad", script: pad + "1 p:Pad.DPad.Up=1; 2 p:Pad.LeftShoulder=1; 3 p:Pad.LeftShoulder=0", want: "wheel@2 0 -1\nup .PC.."},
		{name: "a switch stays a switch", script: pad + "1 p:Pad.North=1 p:Pad.LeftStick=-0.7,0 p:Pad.LeftTrigger=0.6", want: "nudge@1 1\nfull@1 1"},
		{name: "a higher set can take the held button", table: "orbit, vector = Mouse.Right+Mouse.Motion\nmenu.back = Mouse.Right", script: "0 enable menu; 1 Mouse.Right=1 Mouse.Motion=3,4", want: "orbit@1 0 0"},
		{name: "a lower set loses it only meanwhile", table: "look, vector = Mouse.Motion\nmenu.orbit, vector = Mouse.Right+Mouse.Motion", script: "0 enable menu; 1 Mouse.Motion=3,4; 2 Mouse.Right=1 Mouse.Motion=3,4", want: "look@1 3 4\nlook@2 0 0"},
	})
}

func TestLookingAround(t *testing.T) {
	const table = "look, vector = Mouse.Motion | scale(0.1); Pad.Gyro; Pad.RightStick | speed(120); Pad.LeftStick | flick"
	const turning = gyroPad + "1 p:Joy.Gyro=60,120,0;"
	playAll(t, table, []scene{
		{name: "all add up", script: turning + "2 p:Pad.RightStick=0,1 Mouse.Motion=50,0", want: "look@2 3 1"},
		{name: "sensitivity", prepare: with(bindings.GyroSensitivity, 2), script: turning, want: "look@1 -4 -2"},
		{name: "off", prepare: with(bindings.GyroSensitivity, 0), script: turning, want: "look@1 0 0"},
		{name: "inverted", prepare: with(bindings.GyroInvertY, 1), script: turning, want: "look@1 -2 1"},
		{name: "an inverted mouse", prepare: with(bindings.MouseInvertY, 1), script: "1 Mouse.Motion=10,10", want: "look@1 1 -1"},
		{name: "no turn without the focus", script: turning + "2 focus off; 5 focus on", want: "look@3 0 0\nlook@5 0 0"},
		{name: "gyro while aiming", table: "look, vector = Pad.LeftTrigger+Pad.Gyro\naim = Pad.LeftTrigger", script: turning + "2 p:Pad.LeftTrigger=1", want: "look@1 0 0\nlook@2 -2 -1\naim ..P"},
		{name: "a raw sensor", table: "tilt, axis = Joy.Accel.Z", script: gyroPad + "1 p:Joy.Accel=0,0.8,0.6", want: "tilt@1 0.6"},
	})
}

func TestAFlickStickTurnsByItsAngle(t *testing.T) {
	stick := func(tick int, degrees, length float64) string {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		return fmt.Sprintf("%d p:Pad.LeftStick=%f,%f;", tick, length*sin, -length*cos)
	}
	circle := stick(1, 0, 1)
	for i := 1; i <= 36; i++ {
		circle += stick(1+i, 10*float64(i), 1)
	}
	for _, c := range []struct {
		name, script string
		want         float64
	}{
		{"a flick", stick(1, -135, 1), -135},
		{"at another rate", "0 tps 144;" + stick(1, 90, 1), 90},
		{"let go at once", stick(1, 90, 1) + stick(2, 0, 0), 90},
		{"a second before the first has ended", stick(1, 90, 1) + stick(2, 0, 0) + stick(3, 45, 1), 135},
		{"short of the rim", stick(1, 90, 0.89), 0},
		{"wavering at the rim", stick(1, 90, 0.91) + stick(9, 90, 0.88) + stick(10, 90, 0.91), 90},
		{"a full circle", circle, 360},
		{"held when its set comes on", "0 disable play;" + stick(1, 90, 1) + "3 enable play;", 0},
	} {
		g := scene{table: "turn, axis = Pad.LeftStick | flick", prepare: with(bindings.LeftInvertY, 1), script: pad + c.script + "60 end"}.play(t)
		total := 0.0
		for _, s := range g.history["0:play.turn"] {
			total += s.X
		}
		if math.Abs(total-c.want) > 0.01 {
			t.Errorf("%s: turned by %v, want %v", c.name, total, c.want)
		}
	}
	scene{table: "turn, axis = Pad.LeftStick | flick", script: pad + stick(1, 72, 1), want: "turn@1 22\nturn@6 2\nturn@7 0"}.play(t)
}
