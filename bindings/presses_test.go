package bindings_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

const pad = "0 connect p pad;"

func TestPresses(t *testing.T) {
	playAll(t, "fire = F; Pad.RightTrigger; Pad.South; Mouse.WheelUp", []scene{
		{name: "edges belong to the action", script: pad + "1 F=1; 2 p:Pad.South=1; 3 F=0; 4 p:Pad.South=0 F=1; 5 F=0", want: "fire .PHHHR"},
		{
			name:   "down at a half, up below three eighths",
			script: pad + "1 p:Pad.RightTrigger=0.499; 2 p:Pad.RightTrigger=0.5; 3 p:Pad.RightTrigger=0.375; 4 p:Pad.RightTrigger=0.374; 5 p:Pad.RightTrigger=0.45",
			want:   "fire ..PHR.\nfire@5 0.45",
		},
		{name: "a tap within a tick is down for one", script: pad + "1 F=1 F=0; 3 p:Pad.South=1 p:Pad.South=0", want: "fire .PRPR"},
		{
			name:   "fractions of a notch add up, and each notch is a press",
			script: "1 Mouse.WheelUp=0.6; 2 Mouse.WheelUp=0.6; 3 Mouse.WheelUp=0.8; 4 Mouse.WheelUp=0.6",
			want:   "fire ..PBR.",
		},
		{name: "a notch on a held action is no new press", script: "1 F=1; 2 Mouse.WheelUp=1; 4 F=0", want: "fire .PHHR"},
		{name: "fractions do not add up without the focus", script: "1 focus off; 1 Mouse.WheelUp=0.6; 2 focus on; 3 Mouse.WheelUp=0.6", want: "fire ...."},
		{
			name: "the wheel as one part presses by notches, and leaves the keys as they are", table: "move, vector = dpad(Mouse.WheelUp, S, A, D)",
			script: "1 Mouse.WheelUp=0.6; 2 Mouse.WheelUp=0.4; 4 S=1 D=1", want: "move ..PRP\nmove@4 0.7071 0.7071",
		},
		{name: "a key that is down on the first tick is a press", script: "0 F=1", want: "fire PH"},
		{name: "either side works a modifier", table: "run = Shift", script: "1 ShiftLeft=1; 2 ShiftRight=1; 3 ShiftLeft=0; 4 ShiftRight=0", want: "run .PHHR"},
		{name: "axes and vectors are pressed too", table: "move, vector = dpad(W, S, A, D)", script: "1 W=1; 2 S=1; 3 W=0; 4 focus off", want: "move .PRPC"},
	})
}

func TestCanceling(t *testing.T) {
	const table = `
		fire = F; Pad.South
		move, vector = Pad.LeftStick
		peek, tap(9t) = T
		dash, multitap(2,9t) = Pad.East; D
		crouch, toggle = C; Pad.West
		menu.accept = F; D; C`
	rebind := func(text string) func(*game) {
		return func(g *game) {
			check(g.t, g.table(0).SetBindings(g.action("fire"), input.Keyboard, sourcesOf(text)...))
		}
	}
	playAll(t, table, []scene{
		{name: "by the set going off", script: "1 F=1; 2 disable play", want: "fire .PC.\nfire@2 0"},
		{name: "by a higher set", script: "1 F=1; 2 enable menu", want: "fire .PC.\nmenu.accept ...."},
		{name: "by the focus, even as the key comes up with it", script: "1 F=1; 2 F=0; 2 focus off", want: "fire .PC."},
		{name: "by the device leaving", script: pad + "1 p:Pad.LeftStick=1,0; 2 disconnect p", want: "move .PC.\nmove@2 0 0"},
		{name: "by the binding going away", script: "1 F=1", at: map[int]func(*game){2: rebind("G")}, want: "fire .PC."},
		{name: "by muting", script: "1 F=1", at: map[int]func(*game){2: func(g *game) { g.seat(0).Muted = true }}, want: "fire .PC."},
		{name: "not while another binding holds", script: pad + "1 F=1 p:Pad.South=1; 2 disconnect p; 4 F=0", want: "fire .PHHR"},
		{name: "not by an idle device leaving", script: pad + "1 F=1; 2 disconnect p; 2 F=0", want: "fire .PR"},
		{name: "not by an edit that keeps the binding", script: "1 F=1; 4 F=0", at: map[int]func(*game){2: rebind("G; F")}, want: "fire .PHHR"},
		{name: "not by an idle direction being hidden", table: "move, vector = dpad(W, S, A, D)\nmenu.left = A", script: "1 W=1; 2 W=0; 2 enable menu", want: "move .PR"},
		{name: "drops a pending tap", script: "1 T=1; 2 disable play; 3 enable play; 4 T=0", want: "peek ......"},
		{name: "drops a multitap between its presses", script: "1 D=1; 2 D=0; 3 focus off; 4 focus on; 5 D=1; 6 D=0; 7 D=1", want: "dash .......P"},
		{name: "drops a multitap whose device left", script: pad + "1 p:Pad.East=1; 2 p:Pad.East=0; 3 disconnect p; 4 D=1", want: "dash ......"},
		{
			name:   "leaves a toggle alone, unless its set goes off",
			script: pad + "1 p:Pad.West=1; 2 disconnect p; 3 focus off; 4 focus on; 4 enable menu; 5 disable play; 6 enable play",
			want:   "crouch .PHHHC..",
		},
	})
}

func TestAControlThatIsAlreadyDown(t *testing.T) {
	const table = `
		fire = F; G; Pad.South; Joy.Axis1 | range(1, -1)
		run, resume = F
		walk, axis = F
		any = dpad(W, S, A, D)`
	playAll(t, table, []scene{
		{name: "waits for a button, and resumes for the rest", script: "0 disable play; 1 F=1; 2 enable play; 3 F=0; 4 F=1", want: "fire ....P\nrun ..PRP\nwalk@2 1\nfire@2 0"},
		{name: "never switches a toggle", table: "crouch, resume, toggle = C", script: "1 C=1; 2 focus off; 3 focus on", want: "crouch .PHHH"},
		{name: "blocks no other control", script: "0 disable play; 1 F=1 W=1; 2 enable play; 3 G=1 D=1", want: "fire ...P\nany ...P"},
		{name: "is one that goes down as its set comes on", script: "0 disable play; 2 F=1; 2 enable play; 3 G=1", want: "fire ...P"},
		{name: "is the click that brings the focus", script: "1 focus off; 2 focus on; 2 F=1; 3 F=0; 4 F=1", want: "fire ....P"},
		{name: "is what a device connects with", script: "1 connect p pad; 1 p:Pad.South=1; 3 p:Pad.South=0; 4 p:Pad.South=1", want: "fire ....P"},
		{name: "is not a pedal at rest", script: "0 connect j joystick axes=2; 0 j:Joy.Axis1=1; 1 j:Joy.Axis1=-1", want: "fire .P"},
		{
			name: "is what a new binding finds held", script: "1 H=1; 3 H=0; 4 H=1", want: "fire ....P",
			at: map[int]func(*game){2: func(g *game) { check(g.t, g.table(0).SetBindings(g.action("fire"), input.Keyboard, sourcesOf("H")...)) }},
		},
		{
			name: "goes on if the game ignores the focus", script: "1 F=1; 2 focus off", want: "fire .PHH",
			options: bindings.Options{Input: input.Options{IgnoreFocus: true}},
		},
	})
}
