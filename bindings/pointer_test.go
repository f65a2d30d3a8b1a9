package bindings_test

import (
	"image"
	"testing"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
)

const pointerTable = `
	at, vector = Pointer.Position
	press = Pointer.Press
	tap = Pointer.Tap
	double = Pointer.DoubleTap
	long = Pointer.LongPress
	drag, vector = Pointer.Drag
	swipe, vector = Pointer.Swipe
	pinch, axis = Pointer.Pinch
	twist, axis = Pointer.Twist
	pan, vector = Pointer.Pan
	menu.click = Mouse.Left`

func TestGestures(t *testing.T) {
	const twoTaps = "tps 10; 1 touch 1 0,0; 2 touch 1 up;"
	playAll(t, pointerTable, []scene{
		{name: "a tap may slip by 8", script: "1 touch 1 10,10; 2 touch 1 18,10; 3 touch 1 up", want: "tap ...PR\ndrag@2 0 0\nat@9 18 10"},
		{name: "a drag that returns is no tap", script: "1 Mouse.Left=1; 2 Mouse.Position=9,0; 3 Mouse.Position=0,0 Mouse.Left=0", want: "tap .....\ndrag@2 9 0\ndrag@3 -9 0"},
		{name: "lengths are device-independent", script: "0 touch scale 4; 1 touch 1 10,10; 2 touch 1 13,10; 3 touch 1 up", want: "drag@2 3 0\ntap ...."},
		{name: "a double tap", script: twoTaps + "5 touch 2 100,0; 6 touch 2 up", want: "double ......P"},
		{name: "not too late", script: twoTaps + "6 touch 2 0,0; 7 touch 2 up", want: "double ........"},
		{name: "nor too far", script: twoTaps + "3 touch 2 101,0; 4 touch 2 up", want: "double .....\ntap ..PRP"},
		{name: "a long press may then drag", script: "tps 10; 1 touch 1 0,0; 7 touch 1 20,0; 8 touch 1 up", want: "long ......PHR\ndrag@7 20 0"},
		{name: "the time scale stretches it", prepare: with(bindings.TimeScale, 2), script: "tps 10; 1 touch 1 0,0; 9 touch 1 up", want: "long ..........\ntap .........P"},
		{name: "a swipe along its larger part", script: "1 touch 1 0,0; 2 touch 1 30,-45; 3 touch 1 up", want: "swipe@3 0 -1\nswipe@4 0 0"},
		{name: "not after a pause", script: "1 touch 1 0,0; 2 touch 1 90,0; 9 touch 1 up", want: "swipe@9 0 0"},
		{name: "a second finger ends a drag", script: "1 touch 1 0,0; 2 touch 1 20,0; 3 touch 2 99,0; 4 touch 1 90,0; 5 touch 1 up", want: "drag@4 0 0\nswipe@5 0 0\npress .PHHHR"},
		{name: "and cancels a long press", script: "tps 10; 1 touch 1 0,0; 7 touch 2 99,0", want: "long ......PC."},
		{name: "the finger that stays is no pointer", script: "1 touch 1 0,0; 2 touch 2 99,0; 3 touch 1 up; 4 touch 2 50,0; 5 touch 2 up", want: "press .PHR..\nat@4 0 0\ntap ......"},
		{
			name:   "a third finger takes over without a jump",
			script: "1 touch 1 0,0; 2 touch 2 100,0; 3 touch 3 100,200; 4 touch 1 up; 5 touch 3 100,100",
			want:   "pan@3 0 0\npan@4 0 0\npinch@4 0\ntwist@4 0\npinch@5 -1\npan@5 0 -50",
		},
		{name: "a twist across the back", script: "1 touch 1 100,100; 1 touch 2 0,200; 2 touch 2 0,0", want: "twist@2 90"},
		{name: "fingers on one spot", script: "1 touch 1 5,5; 1 touch 2 5,5; 2 touch 2 50,5", want: "pinch@2 0\ntwist@2 0"},
		{name: "one lands as another lifts", script: "1 touch 1 0,0; 2 touch 1 up; 2 touch 2 9,9", want: "press .PRP\ntap ..PR"},
		{name: "an on-screen control's finger", script: "1 touch 1 5,5 claimed; 2 touch 2 50,50; 3 touch 2 up", want: "at@1 0 0\npress ..PR\ntap ...P"},
		{name: "a canceled touch", script: "1 touch 1 5,5; 2 touch 1 5,5 claimed; 3 touch 1 up", want: "press .PC.\ntap ....."},
		{name: "losing the focus is no tap", script: "1 touch 1 5,5; 2 focus off; 3 touch 1 up; 4 focus on", want: "press .PC..\ntap ......\nat@3 5 5"},
		{name: "a click returns to the mouse", script: "1 Mouse.Position=1,2; 2 touch 1 50,50; 3 touch 1 up; 5 Mouse.Left=1", want: "at@4 50 50\nat@5 1 2"},
		{
			name:   "hiding the left button hides its gestures, and not a finger's",
			script: "0 enable menu; 1 Mouse.Left=1; 2 Mouse.Position=20,0; 3 Mouse.Left=0; 4 touch 1 0,0; 5 touch 1 up; 7 Mouse.Left=1; 8 Mouse.Left=0",
			want:   "press ....PR..\ndrag@2 0 0\ntap .....PR..",
		},
		{name: "so does a chord", table: "tap = Pointer.Tap\nadd = Shift+Mouse.Left", script: "1 ShiftLeft=1; 2 Mouse.Left=1; 3 ShiftLeft=0; 4 Mouse.Left=0", want: "add ..PR\ntap ......"},
		{name: "a gesture ends a chord", table: "tap = Pointer.Tap\nadd = Shift+Pointer.Tap", script: "1 ShiftLeft=1; 2 Mouse.Left=1; 3 Mouse.Left=0", want: "add ...PR\ntap ....."},
	})
}

func TestAMultitapCountsOnlyClicksThatAreNear(t *testing.T) {
	playAll(t, "mouse, multitap(2,9t) = Mouse.Left\nfinger, multitap(2,9t) = Pointer.Press\nkey, multitap(2,9t) = K", []scene{
		{name: "the mouse", script: "1 Mouse.Left=1 K=1; 2 Mouse.Left=0 K=0; 3 Mouse.Position=400,200 Mouse.Left=1 K=1; 4 Mouse.Left=0; 5 Mouse.Left=1", want: "mouse .....P\nkey ...P"},
		{name: "fingers", script: "1 touch 1 0,0; 2 touch 1 up; 3 touch 1 400,0; 4 touch 1 up; 5 touch 1 350,0", want: "finger .....P"},
	})
}

func TestAPadAndAPointerShareAnAction(t *testing.T) {
	const table = "at, vector = Pointer.Position; Pad.RightStick | cursor(600)\naim, vector = Pointer.Position | toward; Pad.LeftStick"
	const right = pad + "1 p:Pad.RightStick=1,0;"
	seat := func(tick int, change func(*bindings.Seat)) map[int]func(*game) {
		return map[int]func(*game){
			0:    func(g *game) { g.seat(0).Bounds = image.Rect(0, 0, 200, 100) },
			tick: func(g *game) { change(g.seat(0)) },
		}
	}
	bounded := seat(1, func(*bindings.Seat) {})
	playAll(t, table, []scene{
		{name: "the cursor starts at the centre and stays inside", at: bounded, script: right, want: "at@0 100 50\nat@1 110 50\nat@30 200 50"},
		{name: "it slows over a target", at: seat(2, func(s *bindings.Seat) { s.OverTarget = true }), script: right, want: "at@2 114 50"},
		{name: "it has a setting", at: bounded, prepare: with(bindings.CursorSpeed, 2), script: right, want: "at@1 120 50"},
		{name: "its speed is device-independent", at: bounded, script: "0 touch scale 2;" + right, want: "at@1 105 50"},
		{name: "it outlasts its pad", at: bounded, script: right + "2 disconnect p", want: "at@3 110 50"},
		{name: "and the focus", at: bounded, script: right + "2 focus off", want: "at@3 110 50"},
		{name: "a finger on the old spot takes it back", at: bounded, script: pad + "1 touch 1 9,9; 2 touch 1 up; 3 p:Pad.RightStick=1,0; 4 p:Pad.RightStick=0,0; 5 touch 1 9,9", want: "at@4 19 9\nat@5 9 9"},
		{name: "aim follows the anchor", at: seat(2, func(s *bindings.Seat) { s.Anchor = dmath.NewVec2(30, 0) }), script: "1 Mouse.Position=30,40", want: "aim@0 0 0\naim@1 0.6 0.8\naim@2 0 1"},
		{name: "a stick that is held still loses it", script: pad + "1 p:Pad.LeftStick=0.55,0; 2 Mouse.Position=0,9", want: "aim@1 0.5 0\naim@3 0 1"},
		{name: "and a weak one wins it", script: pad + "1 Mouse.Position=0,9; 2 p:Pad.LeftStick=0.55,0; 3 p:Pad.LeftStick=0.1,0", want: "aim@2 0.5 0\naim@3 0 0"},
	})
}

func TestAGameCanAskWhereAPressBegan(t *testing.T) {
	ask := map[int]func(*game){1: func(g *game) { g.seat(0).Pointer() }}
	g := scene{table: "jump = Space", at: ask, script: "2 touch 1 10,20; 3 touch 1 50,60; 3 touch 2 70,60"}.play(t)
	want := bindings.PointerStatus{Position: dmath.NewVec2(50, 60), Origin: dmath.NewVec2(10, 20), Center: dmath.NewVec2(60, 60), Down: true, Finger: true}
	if got := g.Player(g.players[0]).Pointer(); got != want {
		t.Errorf("got %+v", got)
	}
}
