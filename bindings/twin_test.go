package bindings_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

const twinTable = "jump = Pad.South; Joy.Button1\nhorn = Pad.West\nlook, vector = Pad.Gyro"

// pair is a real pad r and its virtual one v, and how each shows a button.
type pair struct {
	name, connect string
	real          map[string]string
}

var (
	asItIs = map[string]string{"Start": "Pad.Start", "South": "Pad.South", "North": "Pad.North"}
	asRaw  = map[string]string{"Start": "Joy.Button9", "South": "Joy.Button1", "North": "Joy.Button3"}
	pairs  = []pair{
		{"Steam", "0 connect r pad id=054c:09cc; 0 connect v pad id=28de:11ff;", asItIs},
		{"Steam's first", "0 connect v pad id=28de:11ff; 0 connect r pad id=057e:2009;", asItIs},
		{"Steam and a raw pad", "0 connect r joystick axes=6 buttons=14 id=054c:09cc; 0 connect v pad id=28de:11ff;", asRaw},
		{"DS4Windows", "0 connect r pad id=054c:09cc; 0 connect v pad id=045e:028e;", asItIs},
		{"DS4Windows and a raw pad", "0 connect v pad id=045e:028e; 0 connect r joystick axes=6 buttons=14 id=054c:05c4;", asRaw},
	}
)

// press holds a button of both for some ticks. The virtual one is late by lag, which may be negative.
func (p pair) press(button string, tick, ticks, lag int) string {
	lines := map[int]string{}
	for at, value := range map[int]int{tick: 1, tick + ticks: 0} {
		lines[at+max(-lag, 0)] += fmt.Sprintf(" r:%s=%d", p.real[button], value)
		lines[at+max(lag, 0)] += fmt.Sprintf(" v:Pad.%s=%d", button, value)
	}
	script := ""
	for _, at := range slices.Sorted(maps.Keys(lines)) {
		script += fmt.Sprint(at, lines[at], ";")
	}
	return script
}

func (g *game) presses(key string) (n int) {
	for _, s := range g.history[key] {
		if s.JustPressed {
			n++
		}
	}
	return n
}

func TestTwinsAreOnePad(t *testing.T) {
	for _, p := range pairs {
		for lag := -3; lag <= 3; lag++ {
			t.Run(fmt.Sprint(p.name, lag), func(t *testing.T) {
				taps := p.press("South", 40, 6, -lag) + p.press("South", 60, 1, lag) + p.press("South", 80, 1, -lag) + "99 end"
				for players := 1; players <= 2; players++ {
					g := scene{table: twinTable, players: players, script: p.connect + p.press("Start", 10, 6, lag) + taps}.play(t)
					pad := g.seat(0).LastDevice().Info()
					if g.presses("0:play.jump") != 3 || players == 2 && g.seat(1).Joined() || !pad.Standard || pad.Family <= input.FamilyXbox {
						t.Errorf("%d players: %d jumps on a %v pad; devices %v", players, g.presses("0:play.jump"), pad.Family, names(g.seat(0).Devices()))
					}
				}

				before, after, _ := strings.Cut(p.press("South", 10, 6, lag), ";")
				g := scene{
					table: twinTable, want: "horn = Pad.North\njump = Pad.South; Joy.Button1",
					script: p.connect + before + ";10 rebind horn gamepad 0;" + after + p.press("North", 30, 1, lag) + p.press("North", 50, 6, lag) + "70 end",
				}.play(t)
				if n := g.presses("0:play.horn"); n != 1 {
					t.Errorf("the new binding fired %d times", n)
				}
			})
		}
	}
}

func TestTwoPeopleWhoPressTogetherBothJoin(t *testing.T) {
	for _, ids := range [][2]string{{"054c:09cc", "28de:11ff"}, {"054c:09cc", "045e:028e"}, {"045e:028e", "045e:028e"}} {
		start := fmt.Sprintf("0 connect a pad id=%s; 0 connect b pad id=%s; 10 a:Pad.Start=1 b:Pad.Start=1; 14 a:Pad.Start=0;", ids[0], ids[1])
		playAll(t, twinTable, []scene{
			{name: "as one lets go later", players: 2, script: start + "25 b:Pad.Start=0; 30 b:Pad.South=1", want: "1:jump@30 1\njump@30 0"},
			{name: "or presses again", players: 2, script: start + "14 b:Pad.Start=0; 20 b:Pad.South=1; 25 b:Pad.South=0; 30 b:Pad.South=1", want: "1:jump@24 0\n1:jump@30 1\njump@30 0"},
		})
	}
}

func TestWhatOnlyTheRealTwinHasStillWorks(t *testing.T) {
	const joined = "0 connect v pad id=28de:11ff; 0 connect r pad id=054c:0ce6 features=motion; 0 r:Joy.Accel=0,1,0; 1 v:Pad.Start=1; 2 r:Pad.Start=1; 3 v:Pad.Start=0; 4 r:Pad.Start=0;"
	playAll(t, twinTable, []scene{
		{name: "its gyro", players: 2, script: joined + "10 r:Joy.Gyro=0,60,0", want: "look@10 -1 0"},
		{name: "itself, once the driver has gone", players: 2, script: joined + "10 disconnect v; 12 r:Pad.South=1", want: "jump@12 1"},
		{name: "a button that the driver keeps parts nobody", players: 2, script: joined + "10 r:Pad.Guide=1; 20 r:Pad.South=1; 22 v:Pad.South=1", want: "jump@22 1\n1:jump@25 0"},
	})
}

func TestTwoOfAKind(t *testing.T) {
	const table = "boost = Joy.Button0@044f:b10a/L1\nhorn = Joy.Button0@044f:b10a/R2\ngas, axis = Joy.Axis0"
	stick := func(name, serial string) string {
		return fmt.Sprintf("0 connect %s joystick axes=1 buttons=4 id=044f:b10a serial=%s;", name, serial)
	}
	calibrate := func(t *bindings.Table) error {
		half := input.Calibration{Min: -0.5, Max: 0.5}
		return t.SetSetup(must(input.ParseModel("044f:b10a/L1")), input.Setup{Calibration: map[input.Control]input.Calibration{input.JoyAxis(0): half}})
	}
	playAll(t, table, []scene{
		{name: "each has its own", script: stick("r", "R2") + stick("l", "L1") + "1 l:Joy.Button0=1; 2 r:Joy.Button0=1", want: "boost .PH\nhorn ..P"},
		{name: "and its own calibration", prepare: calibrate, script: stick("r", "R2") + stick("l", "L1") + "1 r:Joy.Axis0=0.2; 2 l:Joy.Axis0=0.2", want: "gas@1 0.2\ngas@2 0.4"},
		{name: "one alone keeps to its own", script: stick("r", "R2") + "1 r:Joy.Button0=1", want: "boost ..\nhorn .P"},
		{name: "a new one takes the place of the missing one", prepare: calibrate, script: stick("r", "R2") + stick("n", "N3") + "1 n:Joy.Button0=1 n:Joy.Axis0=0.2", want: "boost .P\nhorn ..\ngas@1 0.4"},
		{name: "a capture tells them apart", script: stick("r", "R2") + stick("l", "L1") + "1 rebind boost gamepad 0; 2 r:Joy.Button0=1", want: "boost = Joy.Button0@044f:b10a/R2\nhorn = Joy.Button0@044f:b10a/L1"},
		{name: "a lone one is bound by its model", table: "boost = Pad.South", script: stick("l", "L1") + "1 rebind boost gamepad 0; 2 l:Joy.Button1=1", want: "boost = Joy.Button1@044f:b10a"},
	})
}

func TestARawControlIsTheStandardOneThatItIsMappedTo(t *testing.T) {
	const line = "03000000341200000100000000000000,Pad,a:b0,b:b1,x:b2,leftx:a0,lefty:a1,"
	playAll(t, "", []scene{
		{name: "hidden by it", mappings: line, table: "jump = Joy.Button0@1234:0001\nmenu.ok = Pad.South", script: joystick + "0 enable menu; 1 j:Joy.Button0=1", want: "jump ...\nmenu.ok .P"},
		{name: "hiding it", mappings: line, table: "move, vector = Pad.LeftStick\nmenu.x, axis = Joy.Axis0", script: joystick + "0 enable menu; 1 j:Joy.Axis0=1", want: "move@1 0 0"},
		{name: "taken by its chord", mappings: line, table: "jump = Joy.Button0@1234:0001\nboth = Pad.East+Pad.South", script: joystick + "1 j:Joy.Button1=1; 2 j:Joy.Button0=1", want: "jump ...\nboth ..P"},
		{
			name: "in conflict with it", mappings: line, table: "jump = Joy.Button0@1234:0001\nfire = Pad.West",
			script: joystick + "1 rebind fire gamepad 0; 2 j:Joy.Button0=1", want: "fire = Pad.South\njump = Pad.West",
		},
		{
			name: "unless it is only a fallback", mappings: line, table: "jump = Pad.East; Joy.Button0\nfire = Pad.West",
			script: joystick + "1 rebind fire gamepad 0; 2 j:Joy.Button0=1", want: "jump = Pad.East; Joy.Button0",
		},
	})
}
