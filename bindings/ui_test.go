package bindings_test

import (
	"fmt"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
)

const uiTable = `
	fire = Mouse.Left; Pad.RightShoulder
	pick = Pointer.Tap
	press = Pointer.Press
	zoom = Mouse.WheelUp
	jump = Space; Pad.South
	dash, tap(5t) = D
	crouch, toggle = C
	save = Ctrl+S
	walk, axis = axis(Q, E)
	look, vector = Mouse.Motion
	at, vector = Mouse.Position`

func TestYielding(t *testing.T) {
	playAll(t, uiTable, []scene{
		{name: "a click stays the UI's", script: "1 yield pointer; 2 Mouse.Left=1; 3 yield none; 5 Mouse.Left=0; 6 Mouse.Left=1", want: "fire ......P\npress ......P\npick ......."},
		{name: "a finger too", script: "1 yield pointer; 2 touch 1 5,5; 3 yield none; 4 touch 1 up; 5 touch 1 5,5", want: "press .....P\npick ......"},
		{name: "the game's click carries on", script: "1 Mouse.Left=1; 2 yield pointer; 4 Mouse.Left=0", want: "fire .PHHR\npick ....P"},
		{name: "a scroll stays the UI's", script: "1 yield pointer; 2 Mouse.WheelUp=1; 3 yield none; 4 Mouse.WheelUp=1; 30 Mouse.WheelUp=1", want: "zoom ......\nzoom@30 1"},
		{name: "the game's scroll carries on", script: "1 Mouse.WheelUp=1; 2 yield pointer; 3 Mouse.WheelUp=1; 30 Mouse.WheelUp=1", want: "zoom .PRPR\nzoom@30 0"},
		{name: "motion and position still read", script: "1 yield pointer; 2 Mouse.Motion=3,4 Mouse.Position=7,8 Space=1", want: "look@2 3 4\nat@2 7 8\njump ..P"},
		{name: "held keys cancel and wait", script: "1 Space=1 E=1; 2 yield keys; 3 yield none; 5 Space=0 E=0; 6 Space=1 E=1", want: "jump .PC...P\nwalk .PC...P"},
		{name: "a pending tap is dropped", script: "1 D=1; 2 yield keys; 3 D=0", want: "dash ....."},
		{name: "typed keys do nothing afterwards", script: "1 yield keys; 2 E=1 ControlLeft=1; 3 yield none; 4 S=1", want: "walk .....\nsave ....."},
		{name: "pads and the mouse go on", script: pad + "1 yield keys; 2 p:Pad.South=1 Mouse.Left=1", want: "jump ..P\nfire ..P"},
		{name: "typing takes no seat", players: 2, script: pad + "1 p:Pad.Start=1; 2 yield keys; 3 E=1; 4 yield none; 5 Space=1; 6 Space=0; 7 Space=1", want: "1:jump .......P"},
	})
}

func TestSuppressing(t *testing.T) {
	playAll(t, uiTable, []scene{
		{name: "a press never happened", script: "1 Mouse.Left=1; 1 suppress fire; 3 Mouse.Left=0; 4 Mouse.Left=1", want: "fire ....P"},
		{name: "a held one is canceled", script: "1 Space=1; 3 suppress jump; 6 Space=0", want: "jump .PHC...."},
		{name: "another control still works", script: pad + "1 Space=1; 1 suppress jump; 2 p:Pad.South=1", want: "jump ..PH"},
		{name: "the tap that the press would make", script: "1 Mouse.Left=1; 1 suppress pick; 3 Mouse.Left=0; 4 Mouse.Left=1; 5 Mouse.Left=0", want: "pick .....P"},
		{name: "a when", script: "1 D=1 C=1; 1 suppress dash; 1 suppress crouch; 2 D=0 C=0; 3 C=1", want: "dash ....\ncrouch ...P"},
		{name: "a chord, whose modifier may stay down", script: "1 ControlLeft=1; 2 S=1; 2 suppress save; 4 S=0; 5 S=1", want: "save .....P"},
		{name: "an axis", script: "1 E=1; 2 suppress walk; 4 E=0 Q=1", want: "walk@2 0\nwalk@3 0\nwalk@4 -1"},
		{name: "an idle action loses nothing", script: "1 suppress jump; 2 Space=1", want: "jump ..P"},
		{
			name: "a toggle assist", script: "1 Space=1; 1 suppress jump; 2 Space=0; 3 Space=1; 4 Space=0", want: "jump ...PHH",
			prepare: func(t *bindings.Table) error {
				return t.SetAssist(must(t.FindAction("play.jump")), bindings.AssistToggle)
			},
		},
	})
}

func TestAPositionKeepsItsPlace(t *testing.T) {
	playAll(t, uiTable, []scene{
		{name: "without the focus", script: "1 Mouse.Position=7,8; 2 focus off; 3 Mouse.Position=1,1; 4 focus on", want: "at@3 7 8\nat@4 1 1"},
		{name: "during a capture", script: "1 Mouse.Position=7,8; 2 rebind jump keyboard 0; 4 K=1", want: "at@3 7 8\nat@4 7 8\nat@5 7 8"},
		{name: "but not in a set that is off", script: "1 Mouse.Position=7,8; 2 disable play", want: "at@2 0 0"},
	})
}

func TestAHeldControlNeverBecomesAPress(t *testing.T) {
	const table = `
		special = Pad.LeftShoulder+Pad.West
		step, vector, repeat(9t,9t) = Pad.LeftStick
		pick = Pointer.Tap
		shove = Pad.RightStick
		aimed, vector = Pad.LeftTrigger+Pad.RightStick
		menu.accept = Pad.West; Pointer.Press
		menu.move, vector = Pad.LeftStick`
	playAll(t, table, []scene{
		{name: "a chord that a set lets go of", script: pad + "1 p:Pad.West=1; 2 p:Pad.LeftShoulder=1; 3 enable menu; 5 disable menu", want: "special ..PC...."},
		{name: "a chord completed while hidden", script: pad + "0 enable menu; 1 p:Pad.West=1; 2 p:Pad.LeftShoulder=1; 4 disable menu", want: "special ......."},
		{name: "a menu's stick", script: pad + "0 enable menu; 1 p:Pad.LeftStick=1,0; 3 disable menu", want: "step ......"},
		{name: "the tap of the press that closed a menu", script: "0 enable menu; 1 touch 1 5,5; 2 disable menu; 3 touch 1 up", want: "pick ....."},
		{name: "a stick that a chord lets go of", script: pad + "1 p:Pad.LeftTrigger=1; 2 p:Pad.RightStick=1,0; 4 p:Pad.LeftTrigger=0", want: "shove ......."},
		{name: "a key across a gap", table: "jump = Space\nwalk, axis = E", script: "1 Space=1 E=1; 3 focus resumed", want: "jump .PHC..\nwalk .PHHHH"},
	})
}

func TestDebouncing(t *testing.T) {
	const table = "jump = Space\ndouble, multitap(2,9t) = Space\npause, exempt = Space\nzoom = Mouse.WheelUp"
	scene{
		table: table, prepare: with(bindings.Debounce, 0.1),
		script: "1 Space=1 Mouse.WheelUp=1; 2 Space=0; 3 Space=1 Mouse.WheelUp=1; 9 Space=0; 10 Space=1",
		want:   "jump .PR.......P\ndouble ...P\npause .PRP\nzoom .PRP",
	}.play(t)
}

func TestTimesHoldAtAnyFrameRate(t *testing.T) {
	frames := func(lengths ...int) string {
		script := pad + "1 C=1 Mouse.Left=1 p:Pad.RightStick=1,0;"
		for tick := range 110 {
			script += fmt.Sprintf("%d tps %dms;", tick+1, lengths[tick%len(lengths)])
		}
		return script
	}
	playAll(t, "charge, hold(1s) = C\nturn, vector = Pad.RightStick | speed(100)\nlong = Pointer.LongPress", []scene{
		{name: "slow", script: frames(250), want: "charge .....P\nlong ...P\nturn@2 25 0"},
		{name: "fast", script: frames(10), want: "charge@100 0\ncharge@101 1\nturn@2 1 0"},
		{name: "changing", script: frames(100, 300), want: "charge ......P\nturn@1 10 0\nturn@2 30 0"},
	})
}

func TestAMenuKeepsItsDirectionsOnAnInvertedStick(t *testing.T) {
	scene{
		table: "step, vector, repeat(9t,9t) = Pad.LeftStick\nfly, vector = Pad.LeftStick", prepare: with(bindings.LeftInvertY, 1),
		script: pad + "1 p:Pad.LeftStick=0,1", want: "step@1 0 1\nfly@1 0 -1",
	}.play(t)
}
