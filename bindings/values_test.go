package bindings_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
)

func TestValues(t *testing.T) {
	const pad, stick = "0 connect p pad;", "0 connect j joystick axes=4 buttons=8 hats=1 balls=1 id=1234:0001;"
	playAll(t, "", []scene{
		{
			name:   "any control drives any kind that it fits",
			table:  "gas, axis = Pad.RightTrigger; G\nlean = Pad.LeftStick.X\ntilt = Pad.LeftStick",
			script: pad + "1 p:Pad.RightTrigger=0.3 p:Pad.LeftStick=-0.35,0; 2 G=1 p:Pad.LeftStick=0,1",
			want:   "gas@1 0.3\ngas@2 1\nlean@1 0.25\nlean ...\ntilt ..P",
		},
		{
			name:   "the largest value wins whole, and the first listed wins a tie",
			table:  "move, vector = Pad.LeftStick; dpad(W, S, A, D)",
			script: pad + "0 connect q pad; 1 p:Pad.LeftStick=0.55,0 q:Pad.LeftStick=0,0.75; 2 A=1; 3 p:Pad.LeftStick=0.7,0.8",
			want:   "move@1 0 0.75\nmove@2 -1 0\nmove@3 0.6585 0.7526",
		},
		{
			name:   "two joysticks do not mix their axes",
			table:  "move, vector = stick(Joy.Axis0, Joy.Axis1)",
			script: stick + "0 connect k joystick axes=2 buttons=1; 1 j:Joy.Axis0=0.55 k:Joy.Axis1=-1",
			want:   "move@1 0 -1",
		},
		{
			name:   "a binding can span two models",
			table:  "move, vector = stick(Joy.Axis0@1234:0001, Joy.Axis0@1234:0002) | deadzone(0, 1)",
			script: stick + "1 j:Joy.Axis0=0.3; 2 connect k joystick axes=1 buttons=0 id=1234:0002; 3 k:Joy.Axis0=0.4",
			want:   "move@1 0 0\nmove@3 0.3 0.4",
		},
		{
			name:   "a part is taken after the dead zone, its own or the usual one",
			table:  "usual, axis = Pad.LeftStick.X\nown, axis = Pad.LeftStick.X | deadzone(0.5, 1)\naxial, vector = Pad.LeftStick | axial(0.5, 1)",
			script: pad + "1 p:Pad.LeftStick=0.15,0; 2 p:Pad.LeftStick=0.45,0.6",
			want:   "usual@1 0\nusual@2 0.45\nown@2 0.3\naxial@2 0 0.2",
		},
		{
			name:   "triggers and raw axes have no dead zone",
			table:  "gas, axis = Pad.LeftTrigger\nraw, axis = Joy.Axis0\nhalf, axis = Joy.Axis0.Neg",
			script: pad + stick + "1 p:Pad.LeftTrigger=0.02 j:Joy.Axis0=-0.03",
			want:   "gas@1 0.02\nraw@1 -0.03\nhalf@1 0.03",
		},
		{
			name:   "a dpad is cut to length 1 and never scaled up",
			table:  "move, vector = dpad(Pad.LeftTrigger, none, none, Pad.RightTrigger); Pad.DPad\nleft = Pad.DPad.Left\nrun, axis = Pad.DPad.X",
			script: pad + "1 p:Pad.LeftTrigger=0.3 p:Pad.RightTrigger=0.4; 2 p:Pad.DPad.Left=1 p:Pad.DPad.Down=1; 3 p:Pad.DPad.Right=1",
			want:   "move@1 0.4 -0.3\nmove@2 -0.7071 0.7071\nmove@3 0 1\nleft ..PH\nrun@2 -1\nrun@3 0",
		},
		{
			name:   "a hat's axes make a stick",
			table:  "move, vector = stick(Joy.Hat0.Y, Joy.Hat0.X)",
			script: stick + "1 j:Joy.Hat0=1; 2 j:Joy.Hat0=2",
			want:   "move@1 -1 0\nmove@2 0 1",
		},
		{
			name:   "socd picks the last or the first, and two at once cancel",
			table:  "last, vector = dpad(W, S, A, D) | socd(last)\nfirst, axis = axis(W, S) | socd(first)",
			script: "1 S=1; 2 W=1; 3 S=0; 4 S=1; 5 W=0 S=0; 6 W=1 S=1",
			want:   "last@2 0 -1\nfirst@2 1\nfirst@3 -1\nlast@4 0 1\nfirst@4 -1\nlast@6 0 0\nfirst@6 0",
		},
		{
			name:   "movement is not cut, and lasts one tick",
			table:  "look, vector = Mouse.Motion; Joy.Ball0\nzoom, axis = axis(Mouse.WheelDown, Mouse.WheelUp)\npoint, vector = Mouse.Position",
			script: stick + "1 Mouse.Motion=30,-2 Mouse.WheelDown=3 Mouse.Position=600,20.5; 2 Mouse.Motion=30,-2; 3 j:Joy.Ball0=5,6",
			want:   "look@1 30 -2\nlook@2 30 -2\nlook@3 5 6\nlook@4 0 0\nzoom@1 -3\nzoom@2 0\npoint@4 600 20.5",
		},
		{
			name:   "steps run in order",
			table:  "a, axis = Joy.Axis0 | scale(2) | curve(2) | invert\nb, axis = Joy.Axis0 | curve(2) | scale(2)\nc, axis = Joy.Axis0 | range(-1, 0)",
			script: stick + "1 j:Joy.Axis0=-0.75; 2 j:Joy.Axis0=0.5",
			want:   "a@1 2.25\nb@1 -1.125\nc@1 0.25\nc@2 1",
		},
		{
			name:   "a pedal reads 0 until it has reported, and without focus",
			table:  "brake, axis = Joy.Axis1 | invert | range(-1, 1)",
			script: stick + "2 j:Joy.Axis1=0.5; 3 j:Joy.Axis1=0; 4 focus off; 5 focus on",
			want:   "brake@1 0\nbrake@2 0.25\nbrake@3 0.5\nbrake@4 0\nbrake@5 0.5",
		},
		{
			name:   "what is no number reads as rest, and the rest is cut",
			table:  "steer, axis = Joy.Axis0\nlook, vector = Mouse.Motion | curve(900) | scale(1e300)",
			script: stick + "1 j:Joy.Axis0=-Inf Mouse.Motion=NaN,0; 2 j:Joy.Axis0=-7",
			want:   "steer@1 0\nlook@1 0 0\nsteer@2 -1",
		},
		{
			name:     "a raw fallback does not double a standard control, but reaches what the mapping leaves out",
			table:    "fire = Pad.East; Joy.Button0; Joy.Button5\nraw = Joy.Button0",
			mappings: "03000000341200000100000000000000,Pad,a:b0,b:b1,",
			script:   stick + "1 j:Joy.Button0=1; 2 j:Joy.Button5=1",
			want:     "fire ..P\nraw .PH",
		},
		{
			name:   "a touchpad and a motion sensor move nobody, and pedals do",
			table:  "steer, axis = Joy.Axis0; Pad.LeftStick.X",
			script: `0 connect t joystick axes=2 buttons=3 name="ELAN Touchpad"; 0 connect s pad axes=6 buttons=0; 0 connect r joystick axes=3 buttons=0; 1 t:Joy.Axis0=-1 s:Pad.LeftStick=1,0; 2 r:Joy.Axis0=0.1`,
			want:   "steer@1 0\nsteer@2 0.1",
		},
	})
}

func TestAGameCanTellADistanceFromARate(t *testing.T) {
	g := scene{table: "look, vector = Mouse.Motion; Pad.RightStick", script: "0 connect p pad; 1 p:Pad.RightStick=1,0; 2 Mouse.Motion=9,0; 3 end"}.play(t)
	for tick, status := range g.history["0:play.look"] {
		if status.Distance != (tick == 2) {
			t.Errorf("tick %d: distance is %v", tick, status.Distance)
		}
	}
}

func TestAGameCanChangeTheNumbers(t *testing.T) {
	scene{
		table:   "fire = Pad.RightTrigger\nslow, hold(1s) = R",
		options: bindings.Options{TPS: 3, Tuning: bindings.Tuning{Press: 0.8, Release: 0.1}},
		script:  "0 connect p pad; 1 p:Pad.RightTrigger=0.7 R=1; 2 p:Pad.RightTrigger=0.8; 3 p:Pad.RightTrigger=0.1; 4 p:Pad.RightTrigger=0.09",
		want:    "fire ..PHR\nslow ....P",
	}.play(t)
}
