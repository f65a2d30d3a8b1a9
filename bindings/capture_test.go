package bindings_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

const (
	captureTable = `
		fire = F; Pad.South
		use = E; Pad.West
		quit, required = Escape
		steer, axis = axis(Z, X) | socd(last); Pad.RightStick.X | curve(2)
		gas, axis = Pad.RightTrigger | scale(2)
		move, vector = dpad(W, S, A, D); Pad.LeftStick | deadzone(0.2)`
	joystick = "0 connect j joystick axes=3 buttons=8 hats=1 id=1234:0001;"
)

func TestCapturingAButton(t *testing.T) {
	const key, button = "1 rebind fire keyboard 0;", "1 rebind fire gamepad 0;"
	playAll(t, captureTable, []scene{
		{name: "a key, which drives nothing until it has been up", script: key + "2 K=1; 4 K=0; 5 K=1", want: "fire = K; Pad.South\nfire .....P"},
		{name: "a mouse button, but not motion", script: key + "2 Mouse.Motion=90,0; 3 Mouse.Back=1", want: "fire = Mouse.Back; Pad.South"},
		{name: "a notch of the wheel", script: key + "2 Mouse.WheelDown=1; 3 Mouse.WheelDown=1", want: "fire = Mouse.WheelDown; Pad.South\nfire ...PR"},
		{name: "a lone modifier keeps its side", script: key + "2 AltRight=1; 3 AltRight=0", want: "fire = AltRight; Pad.South"},
		{name: "a chord is for either side", script: key + "2 ShiftRight=1; 3 K=1 ControlLeft=1", want: "fire = Ctrl+Shift+K; Pad.South"},
		{name: "a chord of modifiers", script: key + "2 ShiftRight=1; 3 AltLeft=1; 4 ShiftRight=0", want: "fire = Shift+Alt; Pad.South"},
		{name: "not what was held at the start", script: "0 ShiftLeft=1 J=1;" + key + "3 K=1", want: "fire = K; Pad.South"},
		{name: "only the asked class", script: pad + button + "2 K=1; 3 p:Pad.North=1", want: "fire = F; Pad.North"},
		{name: "a slot past the end adds", script: "1 rebind fire keyboard 9; 2 K=1", want: "fire = F; K; Pad.South"},
		{name: "a stick's direction", script: pad + button + "2 p:Pad.RightStick=0.5,0; 3 p:Pad.RightStick=0.4,-0.8", want: "fire = F; Pad.RightStick.Up"},
		{
			name:   "a held trigger only after it has rested",
			script: pad + "0 p:Pad.LeftTrigger=1;" + button + "2 p:Pad.LeftTrigger=0.3; 3 p:Pad.LeftTrigger=1; 4 p:Pad.LeftTrigger=0; 5 p:Pad.LeftTrigger=1; 6 p:Pad.LeftTrigger=0; 7 p:Pad.LeftTrigger=1",
			want:   "fire = F; Pad.LeftTrigger\nfire .......P",
		},
		{name: "a hat's direction, tied to its model", script: joystick + button + "2 j:Joy.Hat0=8", want: "fire = F; Joy.Hat0.Left@1234:0001"},
		{name: "not what a device connects with", script: button + "2 connect j joystick id=1234:0001; 2 j:Joy.Button1=1 j:Joy.Axis0=-1; 3 j:Joy.Button2=1", want: "fire = F; Joy.Button2@1234:0001"},
		{
			name: "the standard control before its raw twin", mappings: "03000000341200000100000000000000,Pad,y:b3,leftx:a0,",
			script: joystick + "0 j:Joy.Axis0=0.01;" + button + "2 j:Joy.Axis0=0.52; 3 j:Joy.Button3=1", want: "fire = F; Pad.North",
		},
		{
			name: "a raw control that the mapping leaves out", mappings: "03000000341200000100000000000000,Pad,y:b3,lefttrigger:a2,",
			script: joystick + "0 j:Joy.Axis2=-0.99;" + button + "2 j:Joy.Button4=1", want: "fire = F; Joy.Button4@1234:0001",
		},
		{
			name:   "a trigger, though the backend's raw button and axis move first",
			script: "0 connect p pad axes=1 buttons=1; 0 p:Joy.Axis0=-1;" + button + "2 p:Pad.LeftTrigger=0.3 p:Joy.Button0=1 p:Joy.Axis0=-0.4; 3 p:Pad.LeftTrigger=0 p:Joy.Axis0=-1; 5 p:Pad.LeftTrigger=1",
			want:   "fire = F; Pad.LeftTrigger",
		},
	})
}

func TestCapturingARawAxis(t *testing.T) {
	const start, unchanged = "1 rebind fire gamepad 0;", "fire = F; Pad.South"
	standsAt := func(v float64) string { return fmt.Sprint(joystick, "0 j:Joy.Axis1=", v, ";", start) }
	playAll(t, captureTable, []scene{
		{name: "the half that moved", script: standsAt(0.1) + "2 j:Joy.Axis1=-0.49; 3 j:Joy.Axis1=-0.5", want: "fire = F; Joy.Axis1.Neg@1234:0001"},
		{name: "not by less than a half", script: standsAt(0.1) + "2 j:Joy.Axis1=0.59", want: unchanged},
		{name: "not by letting go", script: standsAt(0.7) + "2 j:Joy.Axis1=-0.05; 40 end", want: unchanged},
		{name: "not by letting go from an end", script: standsAt(-1) + "2 j:Joy.Axis1=0.02; 40 end", want: unchanged},
		{name: "a pedal once it is back", script: standsAt(-1) + "2 j:Joy.Axis1=1; 3 j:Joy.Axis1=-0.9", want: "fire = F; Joy.Axis1@1234:0001 | range(-1, 1)"},
		{name: "a pedal that passes slowly through the middle", script: standsAt(1) + "2 j:Joy.Axis1=0; 10 j:Joy.Axis1=1", want: "fire = F; Joy.Axis1@1234:0001 | range(1, -1)"},
		{name: "a silent pedal, after it has stood still", script: joystick + start + "40 j:Joy.Axis1=-0.95; 41 j:Joy.Axis1=0.5; 42 j:Joy.Axis1=-1; 60 end", want: "fire = F; Joy.Axis1@1234:0001 | range(-1, 1)"},
		{name: "a silent pedal that first reports on its way", script: joystick + start + "2 j:Joy.Axis1=0.7; 3 j:Joy.Axis1=-1; 4 j:Joy.Axis1=1; 20 end", want: "fire = F; Joy.Axis1@1234:0001 | range(1, -1)"},
		{name: "and not before", script: joystick + start + "2 j:Joy.Axis1=-0.95; 3 j:Joy.Axis1=0.5; 4 j:Joy.Axis1=-1; 12 end", want: unchanged},
		{name: "a silent stick, once it is back at the centre", script: joystick + start + "2 j:Joy.Axis1=-1; 3 j:Joy.Axis1=0; 20 end", want: "fire = F; Joy.Axis1.Neg@1234:0001"},
		{name: "not a first report alone", script: joystick + start + "2 j:Joy.Axis1=1; 60 end", want: unchanged},
	})
}

func TestCapturingAxesAndVectors(t *testing.T) {
	const centred = joystick + "0 j:Joy.Axis0=0.01 j:Joy.Axis1=0.01 j:Joy.Axis2=1;"
	const keys = "dpad(W, S, A, D); "
	playAll(t, captureTable, []scene{
		{name: "two keys, with the old steps", script: "1 rebind steer keyboard 0; 2 J=1; 3 J=0; 4 J=1 J=0; 5 ShiftLeft=1", want: "steer = axis(J, ShiftLeft) | socd(last); Pad.RightStick.X | curve(2)\nsteer@6 0"},
		{name: "a stick's axis", script: pad + "1 rebind steer gamepad 0; 2 p:Pad.LeftStick=0,-1", want: "steer = axis(Z, X) | socd(last); Pad.LeftStick.Y | curve(2)\nsteer@3 0"},
		{name: "two triggers", script: pad + "1 rebind steer gamepad 1; 2 p:Pad.LeftTrigger=1; 3 p:Pad.RightShoulder=1", want: "steer = axis(Z, X) | socd(last); Pad.RightStick.X | curve(2); axis(Pad.LeftTrigger, Pad.RightShoulder)"},
		{name: "one trigger in place of another", script: pad + "1 rebind gas gamepad 0; 2 p:Pad.LeftTrigger=1", want: "gas = Pad.LeftTrigger | scale(2)"},
		{name: "a whole raw axis", script: centred + "1 rebind steer gamepad 0; 2 j:Joy.Axis0=-1", want: "steer = axis(Z, X) | socd(last); Joy.Axis0@1234:0001 | curve(2)"},
		{name: "half of one in place of a trigger", script: centred + "1 rebind gas gamepad 0; 2 j:Joy.Axis0=-1", want: "gas = Joy.Axis0.Neg@1234:0001 | scale(2)"},
		{
			name:   "a pedal, whose range is not kept for the next",
			script: centred + "1 rebind gas gamepad 0; 2 j:Joy.Axis2=0; 3 j:Joy.Axis2=1; 4 j:Joy.Axis2=0; 5 j:Joy.Axis2=1; 6 rebind gas gamepad 0; 7 j:Joy.Axis0=1",
			want:   "gas@4 1\ngas = Joy.Axis0.Pos@1234:0001 | scale(2)",
		},
		{name: "a stick", script: pad + "1 rebind move gamepad 0; 2 p:Pad.RightStick=1,0; 4 p:Pad.RightStick=0,0; 5 p:Pad.RightStick=0,1", want: "move = " + keys + "Pad.RightStick | deadzone(0.2)\nmove@3 0 0\nmove@5 0 1"},
		{name: "a hat", script: joystick + "1 rebind move gamepad 0; 2 j:Joy.Hat0=4", want: "move = " + keys + "Joy.Hat0@1234:0001 | deadzone(0.2)"},
		{
			name:   "two raw axes: up, down and left",
			script: centred + "1 rebind move gamepad 0; 2 j:Joy.Axis1=1; 3 j:Joy.Axis1=-1 j:Joy.Button0=1; 4 j:Joy.Axis0=-1",
			want:   "move = " + keys + "stick(Joy.Axis0@1234:0001, Joy.Axis1@1234:0001) | invert(y) | deadzone(0.2)",
		},
		{
			name: "the game's inversion lasts, and that of a captured stick does not", table: "look, vector = Pad.RightStick | invert(y)",
			script: pad + centred + "1 rebind look gamepad 0; 2 j:Joy.Axis0=-1; 3 j:Joy.Axis1=1; 4 rebind look gamepad 0; 5 p:Pad.LeftStick=1,0",
			want:   "look = Pad.LeftStick | invert(y)",
		},
		{
			name:   "four presses",
			script: pad + "1 rebind move gamepad 1; 2 p:Pad.North=1; 3 p:Pad.DPad.Down=1; 4 p:Pad.Back=1; 5 p:Pad.East=1",
			want:   "move = " + keys + "Pad.LeftStick | deadzone(0.2); dpad(Pad.North, Pad.DPad.Down, Pad.Back, Pad.East)\nmove@6 0 0",
		},
		{name: "nothing before the last part", script: "1 rebind move keyboard 0; 2 I=1; 3 K=1; 4 J=1", want: "move = " + keys + "Pad.LeftStick | deadzone(0.2)"},
	})
}

func TestHowACaptureEnds(t *testing.T) {
	const joined = pad + "0 connect q pad; 1 p:Pad.Start=1; 2 q:Pad.Back=1; 3 rebind fire gamepad 0;"
	for _, c := range []struct {
		scene
		status bindings.CaptureStatus
	}{
		{scene{name: "Escape, which does nothing else", script: "1 rebind fire keyboard 0; 2 Escape=1; 3 F=1", want: "quit .....\nfire ...P"}, bindings.CaptureCanceled},
		{scene{name: "Escape on a free keyboard", players: 3, script: joined + "4 Escape=1; 6 F=1", want: "2:fire ......."}, bindings.CaptureCanceled},
		{scene{name: "five idle seconds", script: "1 rebind fire keyboard 0; 301 end"}, bindings.CaptureTimedOut},
		{scene{name: "not a tick sooner", script: "1 rebind fire keyboard 0; 300 end"}, bindings.CaptureListening},
		{scene{name: "nor while there is progress", script: "1 rebind move keyboard 0; 200 I=1; 450 end"}, bindings.CaptureListening},
		{scene{name: "the last device leaving", players: 2, script: joined + "4 disconnect p"}, bindings.CaptureDeviceLost},
		{scene{name: "not by another player, who plays on", players: 2, script: joined + "4 q:Pad.South=1", want: "1:fire ....P"}, bindings.CaptureListening},
		{
			scene{name: "the game's own key", capture: bindings.CaptureOptions{CancelKey: input.Key(ebiten.KeyControl)}, script: "1 rebind fire keyboard 0; 2 ControlRight=1"},
			bindings.CaptureCanceled,
		},
		{
			scene{name: "a refusal", capture: bindings.CaptureOptions{CancelKey: input.Key(ebiten.KeyF1)}, script: "1 rebind fire keyboard 1; 2 Escape=1", want: "quit = Escape"},
			bindings.CaptureRefused,
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.table = captureTable
			if g := c.play(t); g.capture.Status() != c.status || g.table(0).CanUndo() || (g.capture.Err() != nil) != (c.status == bindings.CaptureRefused) {
				t.Errorf("status %v, want %v; error %v; edited: %v", g.capture.Status(), c.status, g.capture.Err(), g.table(0).CanUndo())
			}
		})
	}
}

func TestACaptureShowsItsProgress(t *testing.T) {
	c := scene{table: captureTable, script: "1 rebind move keyboard 0; 2 I=1; 3 K=1; 62 end"}.play(t).capture
	if got := fmt.Sprint(c.Awaiting(), c.Parts()); got != "Left [I K]" || c.TimeLeft() != 4*time.Second {
		t.Errorf("got %s with %v left", got, c.TimeLeft())
	}
}

func TestACaptureCanAskAboutAConflict(t *testing.T) {
	g := scene{
		table: captureTable, capture: bindings.CaptureOptions{Policy: bindings.Ask, CancelKey: input.Key(ebiten.KeyF1)},
		script: "1 rebind fire keyboard 0; 2 Escape=1; 9 end", want: "fire = F; Pad.South",
	}.play(t)
	if problems := g.capture.Problems(); g.capture.Status() != bindings.CaptureAsking || len(problems) != 1 || problems[0].Other != g.action("quit") {
		t.Fatalf("status %v, problems %v", g.capture.Status(), problems)
	}
	var refusal *bindings.Problem
	if err := g.capture.Settle(bindings.Replace); !errors.As(err, &refusal) || refusal.Cause != bindings.CauseRequired {
		t.Errorf("taking a required action's last key gives %v", err)
	}
	check(t, g.capture.Settle(bindings.Swap))
	g.expect("fire = Escape; Pad.South")
	g.expect("quit = F")
	if err := g.capture.Settle(bindings.Swap); err == nil {
		t.Error("a capture can be settled twice")
	}
}
