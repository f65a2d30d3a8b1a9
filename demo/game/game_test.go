package game_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/demo/game"
)

// After each of these the game is in a round from tick 10.
const (
	byKeys = `2 Enter=1 Enter=0
		5 Enter=1 Enter=0
		9 Enter=1 Enter=0
	`
	onePad = `0 connect a pad
		2 a:Pad.South=1 a:Pad.South=0
		5 a:Pad.South=1 a:Pad.South=0
		9 a:Pad.South=1 a:Pad.South=0
	`
	twoPads = `0 connect a pad
		0 connect b pad id=054c:0ce6
		2 a:Pad.South=1 a:Pad.South=0
		5 a:Pad.South=1 a:Pad.South=0
		7 b:Pad.North=1 b:Pad.North=0
		9 a:Pad.South=1 a:Pad.South=0 b:Pad.South=1 b:Pad.South=0
	`
)

func TestScenes(t *testing.T) {
	for name, c := range map[string]struct{ script, want string }{
		"a lost focus pauses until a press": {
			onePad + "20 focus off\n30 focus on\n40 a:Pad.LeftStick=0,0.3\n50 a:Pad.Start=1\n60 end",
			"scene pause, scene play, P1 moves",
		},
		"the press that resumes does not dash": {
			onePad + "20 a:Pad.Start=1 a:Pad.Start=0\n30 a:Pad.South=1\n60 end",
			"scene pause, scene play",
		},
		"a held direction repeats in a menu": {
			onePad + "20 a:Pad.Start=1 a:Pad.Start=0\n30 a:Pad.DPad.Down=1\n58 a:Pad.DPad.Down=0\n60 a:Pad.South=1",
			"scene pause, scene title",
		},
		"a stick that is inverted for play is not in a menu": {
			"0 defaults 2\n0 profile \"options.left_invert_y = true\"\n" + onePad + "20 a:Pad.Start=1 a:Pad.Start=0\n30 a:Pad.LeftStick=0,-1\n35 a:Pad.South=1",
			"scene pause, scene title",
		},
		"the keyboard stands in for a lost pad": {
			onePad + "20 disconnect a\n30 Enter=1 Enter=0\n40 Enter=1 Enter=0\n50 D=1",
			"P1 has lost a, scene pause, P1 is back with Keyboard and mouse, scene play, P1 moves",
		},
		"the others can go on without a lost player": {
			twoPads + "20 disconnect a\n30 b:Pad.DPad.Down=1 b:Pad.DPad.Down=0\n40 b:Pad.South=1\n50 b:Pad.LeftStick=1,0\n60 end",
			"P1 has lost a, scene pause, scene play, P2 moves",
		},
		"nobody joins in the middle of a round": {
			onePad + "20 Space=1 Space=0\n30 D=1\n40 a:Pad.South=1",
			"P1 dashes",
		},
	} {
		t.Run(name, func(t *testing.T) {
			if _, got, _ := strings.Cut(replay(t, c.script), "wave 1 begins, "); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestTheLastToLeaveTheLobbyReturnsToTheTitle(t *testing.T) {
	got := replay(t, "2 Enter=1 Enter=0\n5 Enter=1 Enter=0\n8 Escape=1 Escape=0\n20 end")
	if want := "scene title, scene lobby, P1 joins with Keyboard and mouse, scene title"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// playThrough replays a script to its end, and returns the game and its trace.
func playThrough(t *testing.T, script string) (*game.Game, string) {
	t.Helper()
	var log strings.Builder
	g := game.Replay(t.Name(), strings.NewReader(script), game.Options{Log: &log, Trace: true})
	var err error
	for err == nil {
		err = g.Update()
	}
	if !errors.Is(err, ebiten.Termination) {
		t.Fatal(err)
	}
	return g, log.String()
}

// replay returns a script's trace on one line, without the ships' positions.
func replay(t *testing.T, script string) string {
	t.Helper()
	_, trace := playThrough(t, script)
	var lines []string
	for line := range strings.Lines(trace) {
		line, _, _ = strings.Cut(strings.TrimSpace(line), " at ")
		lines = append(lines, line)
	}
	return strings.Join(lines, ", ")
}

func TestThePointerAimsFromWhereTheShipHasGone(t *testing.T) {
	g, _ := playThrough(t, byKeys+"20 Mouse.Position=300,100\n21 Mouse.Position=310,100 A=1\n90 A=0\n150 end")
	ship := arena.Ships.MustFirst(g.World())
	want := arena.Vec{X: 310, Y: 100}.Sub(arena.Bodies.Get(ship).Pos).Unit()
	face := arena.Vec(actions.StateComponent.Get(ship).Vector(controls.Face))
	if facing := arena.Ships.Get(ship).Facing; face.Sub(want).Len() > 0.001 || facing != face.Unit() {
		t.Errorf("the action is %v and the ship faces %v, want %v", face, facing, want)
	}
}
