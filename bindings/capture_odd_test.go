package bindings_test

import (
	"fmt"
	"io"
	"log"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

func TestCapturingPedalsAndWornAxes(t *testing.T) {
	const gas, fire, on = "1 rebind gas gamepad 0;", "1 rebind fire gamepad 0;", "@1234:0001"
	at := func(v float64) string { return fmt.Sprint(joystick, "0 j:Joy.Axis1=", v, ";") }
	pedal := func(from, to float64) string {
		return fmt.Sprintf("gas = Joy.Axis1%s | range(%v, %v) | scale(2)", on, from, to)
	}
	playAll(t, captureTable, []scene{
		{name: "down when the prompt opens", script: at(1) + "1 j:Joy.Axis1=-1; 5 rebind gas gamepad 0; 9 j:Joy.Axis1=1; 30 j:Joy.Axis1=-1; 35 j:Joy.Axis1=1", want: pedal(1, -1)},
		{name: "first reporting past half way", script: joystick + gas + "5 j:Joy.Axis1=0.4; 6 j:Joy.Axis1=1; 12 j:Joy.Axis1=-1; 99 end", want: pedal(-1, 1)},
		{name: "resting short of its end", script: at(0.75) + gas + "5 j:Joy.Axis1=-1; 9 j:Joy.Axis1=0.75", want: pedal(0.75, -1)},
		{name: "a throttle that is left at its far end", script: at(1) + gas + "5 j:Joy.Axis1=-1; 30 end", want: pedal(1, -1)},
		{name: "before its switch", script: at(-1) + gas + "5 j:Joy.Axis1=-0.9 j:Joy.Button7=1; 7 j:Joy.Axis1=1; 12 j:Joy.Axis1=-1 j:Joy.Button7=0", want: pedal(-1, 1)},
		{name: "which may lead", script: at(-1) + gas + "4 j:Joy.Button7=1; 5 j:Joy.Axis1=0; 7 j:Joy.Axis1=1; 9 j:Joy.Button7=0; 12 j:Joy.Axis1=-1", want: pedal(-1, 1)},
		{name: "even if it had not reported", script: joystick + gas + "5 j:Joy.Axis1=-0.9 j:Joy.Button7=1; 7 j:Joy.Axis1=1; 12 j:Joy.Axis1=-1 j:Joy.Button7=0; 40 end", want: pedal(-1, 1)},
		{name: "a button beside a brushed pedal", script: at(-1) + fire + "5 j:Joy.Axis1=-0.9 j:Joy.Button2=1; 9 j:Joy.Button2=0; 50 end", want: "fire = F; Joy.Button2" + on},
		{name: "a button in place of a trigger", script: pad + gas + "2 p:Pad.North=1", want: "gas = Pad.North | scale(2)"},
		{name: "a stick's direction in its place", script: pad + gas + "2 p:Pad.LeftStick=0,-1", want: "gas = Pad.LeftStick.Up | scale(2)"},
		{name: "a second pedal for gas", script: at(0.01) + "1 rebind gas gamepad 1; 2 j:Joy.Axis1=-1", want: "gas = Pad.RightTrigger | scale(2); Joy.Axis1.Neg" + on},
		{name: "not jitter", script: at(0.2) + fire + "2 j:Joy.Axis1=-0.4; 3 j:Joy.Axis1=0.4; 4 j:Joy.Button2=1", want: "fire = F; Joy.Button2" + on},
		{name: "a worn stick", script: joystick + fire + "5 j:Joy.Axis1=1; 9 j:Joy.Axis1=0.16; 30 end", want: "fire = F; Joy.Axis1.Pos" + on},
		{name: "not a raw stick's rebound", script: at(0.01) + "1 j:Joy.Axis1=1; 2 rebind fire gamepad 0; 5 j:Joy.Axis1=0.1; 6 j:Joy.Axis1=-0.6; 7 j:Joy.Axis1=0.01; 40 end", want: "fire = F; Pad.South"},
	})
}

func TestCapturingAMappedStickThatHadNotReported(t *testing.T) {
	const line, start = "03000000341200000100000000000000,Guitar,y:b3,rightx:a2,", joystick + "1 rebind fire gamepad 0;"
	playAll(t, captureTable, []scene{
		{name: "not where it rests", mappings: line, script: start + "5 j:Joy.Axis2=-1; 60 j:Joy.Button3=1", want: "fire = F; Pad.North"},
		{name: "but where it is then pushed", mappings: line, script: start + "5 j:Joy.Axis2=-1; 60 j:Joy.Axis2=0.01; 61 j:Joy.Axis2=1", want: "fire = F; Pad.RightStick.Right"},
		{name: "and once it is back at the centre", mappings: line, script: start + "5 j:Joy.Axis2=-1; 9 j:Joy.Axis2=0.02; 40 end", want: "fire = F; Pad.RightStick.Left"},
	})
}

func TestWhatACaptureLeavesOut(t *testing.T) {
	const centred = joystick + "0 j:Joy.Axis0=0.01 j:Joy.Axis1=0.01; 1 rebind move gamepad 0;"
	const stick = "move = dpad(W, S, A, D); stick(Joy.Axis0@1234:0001, Joy.Axis1@1234:0001) | deadzone(0.2)"
	playAll(t, captureTable, []scene{
		{name: "a scroll under way", script: "1 Mouse.WheelDown=1; 2 rebind fire keyboard 0; 9 Mouse.WheelDown=1; 16 Mouse.WheelDown=1; 40 Mouse.WheelUp=1", want: "fire = Mouse.WheelUp; Pad.South"},
		{name: "the Alt of Alt+Tab", script: "1 rebind fire keyboard 0; 2 AltLeft=1; 3 focus off; 4 AltLeft=0; 5 focus on; 7 K=1", want: "fire = K; Pad.South"},
		{name: "a trembling select", prepare: with(bindings.Debounce, 0.2), script: "1 Enter=1; 2 Enter=0; 2 rebind fire keyboard 0; 9 Enter=1; 10 Enter=0; 15 Enter=1; 16 Enter=0; 17 K=1", want: "fire = K; Pad.South"},
		{name: "which counts once it is calm", prepare: with(bindings.Debounce, 0.2), script: "1 Enter=1; 2 rebind fire keyboard 0; 3 Enter=0; 20 Enter=1", want: "fire = Enter; Pad.South"},
		{name: "or one that shows just after the focus", script: "1 rebind fire keyboard 0; 3 focus off; 5 focus on; 6 AltLeft=1; 7 AltLeft=0; 9 K=1", want: "fire = K; Pad.South"},
		{
			name: "the echoes of a twin with no ids", want: "fire = F; Pad.RightStick.Up\nfire ................",
			script: pad + "0 connect q pad; 1 p:Pad.East=1; 2 rebind fire gamepad 0; 4 q:Pad.East=1; 9 p:Pad.RightStick=0,-1; 12 q:Pad.RightStick=0,-1",
		},
		{
			name: "a raw twin's stick, though it is ahead", want: "move = dpad(W, S, A, D); Pad.RightStick | deadzone(0.2)",
			script: "0 connect v pad id=28de:11ff;" + centred + "2 j:Joy.Axis0=1; 5 v:Pad.RightStick=1,0",
		},
		{name: "a rebound", script: pad + "1 p:Pad.RightStick=1,0; 2 rebind fire gamepad 0; 9 p:Pad.RightStick=-0.7,0.1; 10 p:Pad.RightStick=0,0; 11 p:Pad.RightStick=-0.7,0; 12 p:Pad.RightStick=0,0; 30 p:Pad.RightStick=0,1", want: "fire = F; Pad.RightStick.Down"},
		{
			name: "a button's second number", script: joystick + "1 rebind steer gamepad 1; 2 j:Joy.Button1=1; 3 j:Joy.Button6=1; 5 j:Joy.Button2=1 j:Joy.Button7=1",
			want: "steer = axis(Z, X) | socd(last); Pad.RightStick.X | curve(2); axis(Joy.Button1@1234:0001, Joy.Button2@1234:0001)",
		},
		{name: "up is not right", script: centred + "2 j:Joy.Axis1=-1; 4 j:Joy.Axis1=0.01; 20 j:Joy.Axis1=1; 22 j:Joy.Axis1=0.01; 40 j:Joy.Axis0=-1", want: stick},
		{name: "nor if right follows", script: centred + "2 j:Joy.Axis1=-1; 20 j:Joy.Axis0=1", want: stick},
		{name: "right and then down is understood", script: centred + "2 j:Joy.Axis0=1; 20 j:Joy.Axis1=1", want: stick},
	})
}

func TestANotchForAHoldGetsAWarning(t *testing.T) {
	c := scene{table: "tow, hold(1s) = T", script: "1 rebind tow keyboard 0; 2 Mouse.WheelUp=1", want: "tow = Mouse.WheelUp"}.play(t).capture
	if p := c.Problems(); len(p) != 1 || p[0].Cause != bindings.CauseMomentary || !strings.Contains(p[0].Error(), "play.tow") {
		t.Errorf("the warnings are %v", p)
	}
}

func TestThePlayerChoosesHowLongACaptureWaits(t *testing.T) {
	for factor, want := range map[float64]time.Duration{0: -1, 1: 0, 3: 5 * time.Second} {
		c := scene{table: captureTable, prepare: with(bindings.CaptureTimeout, factor), script: "1 rebind fire keyboard 0; 600 end"}.play(t).capture
		if c.TimeLeft() != want || (c.Status() == bindings.CaptureTimedOut) != (want == 0) {
			t.Errorf("with %v it is %v, with %v left", factor, c.Status(), c.TimeLeft())
		}
	}
}

func TestASlotWithNoClassSaysWhyAKeyDoesNotFit(t *testing.T) {
	var logged strings.Builder
	log.SetOutput(&logged)
	defer log.SetOutput(io.Discard)
	g := scene{table: captureTable, script: "1 rebind fire gamepad 0; 2 K=1; 3 J=1"}.play(t)
	_, err := g.table(0).Rebind(bindings.Slot{Action: g.action("fire")}, must(bindings.Parse("K")), bindings.Swap)
	if strings.Count(logged.String(), "no Class") != 1 || !strings.Contains(fmt.Sprint(err), "no Class") {
		t.Errorf("logged %q, and returned %v", logged.String(), err)
	}
}

func TestATapAndAHoldMoveTogether(t *testing.T) {
	const table = "reload, tap(9t) = R\nholster, hold(9t) = R\nuse = E"
	g := scene{table: table, capture: bindings.CaptureOptions{Together: true}, script: "1 rebind reload keyboard 0; 2 E=1", want: "reload = E\nholster = E\nuse = R"}.play(t)
	g.table(0).Undo()
	g.expect("holster = R")
	g = scene{table: table, script: "1 rebind reload keyboard 0; 2 K=1", want: "reload = K\nholster = R"}.play(t)
	if p := g.table(0).Partners(bindings.Slot{Action: g.action("reload"), Class: input.Keyboard}); p != nil {
		t.Errorf("parted, it still has the partners %v", p)
	}
}
