package script_test

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/input/script"
)

func newHub(backend input.Backend) *input.Hub {
	return input.NewHub(nil, &input.Options{Backends: []input.Backend{backend}})
}

// play runs a whole script, and calls each after every tick.
func play(text string, options *script.Options, each func(*input.Hub)) (*input.Hub, error) {
	player := script.NewPlayer("s.txt", strings.NewReader(text), options)
	hub := newHub(player)
	for !player.Done() {
		hub.Update()
		if each != nil {
			each(hub)
		}
	}
	return hub, player.Err()
}

// moved lists the controls of a device that are not at rest.
func moved(d *input.Device) (list []string) {
	for _, c := range d.AppendControls(nil) {
		switch x, y := d.Raw(c.Part(input.X)), d.Raw(c.Part(input.Y)); {
		case c.Kind() == input.KindHat && d.Hat(c.Index()) != 0:
			list = append(list, fmt.Sprintf("%v=%d", c, d.Hat(c.Index())))
		case x != 0 || y != 0:
			list = append(list, fmt.Sprintf("%v=%v,%v", c, x, y))
		case d.Raw(c) != 0:
			list = append(list, fmt.Sprintf("%v=%v", c, d.Raw(c)))
		}
	}
	return list
}

func TestTimelines(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("1 A=1\r\n2 end\r\n")
	for name, c := range map[string]struct{ script, want string }{
		"a value stays":        {"1 A=1\n3 A=0\n4 end", "|A=1|A=1||"},
		"a short tap":          {"1 A=1 A=0\n2 end", "|A=1|"},
		"movement lasts once":  {"0 Mouse.Motion=4,0 Mouse.Motion=1,2 Mouse.WheelUp=2\n1 end", "Mouse.WheelUp=2 Mouse.Motion=5,2|"},
		"no end":               {"2 A=1\n# done", "||A=1"},
		"empty":                {"", ""},
		"nothing after end":    {"0 end\n1 ???", ""},
		"a hat":                {"0 connect j joystick\n0 j:Joy.Hat0=3\n1 j:Joy.Hat0=-1,1", "Joy.Hat0=3|Joy.Hat0=12"},
		"a d-pad":              {"0 connect p pad\n0 p:Pad.DPad=2\n1 p:Pad.DPad=0,-1\n2 p:Pad.DPad.Up=0", "Pad.DPad=1,0|Pad.DPad=0,-1|"},
		"NaN and Inf":          {"0 connect p pad\n0 p:Pad.LeftStick=1,1\n1 p:Pad.LeftStick=NaN,-inf p:Pad.LeftTrigger=1e999", "Pad.LeftStick=1,1|"},
		"a name is used again": {"0 connect p pad\n0 p:Pad.South=1\n1 disconnect p\n1 connect p joystick\n2 p:Joy.Button9=1", "Pad.South=1||Joy.Button9=1"},
		"a tied control":       {"0 connect j joystick id=044f:b10a\n0 j:Joy.Axis1@044f:b10a=-1", "Joy.Axis1=-1"},
		"a second keyboard":    {"0 connect k keyboard\n0 k:B=1 A=1", "A=1 B=1"},
		"joined lines":         {"0 A=1 \\\n  B=1\n1 end", "A=1 B=1|A=1 B=1"},
		"UTF-16":               {utf16, "|A=1|A=1"},
		"typed loosely": {
			"\t0\tCONNECT P1 Pad # ours\r\n 0 p1 : pad . leftstick = .5 , -1\tspace= 1. a =1#x\r\n1 END",
			"A=1 Space=1 Pad.LeftStick=0.5,-1|A=1 Space=1 Pad.LeftStick=0.5,-1",
		},
	} {
		var ticks []string
		_, err := play(c.script, nil, func(hub *input.Hub) {
			var all []string
			for _, d := range hub.Devices() {
				all = append(all, moved(d)...)
			}
			ticks = append(ticks, strings.Join(all, " "))
		})
		if got := strings.Join(ticks, "|"); err != nil || got != c.want {
			t.Errorf("%s: got %q, %v; want %q", name, got, err, c.want)
		}
	}
}

func TestConnectDescribesTheDevice(t *testing.T) {
	for line, want := range map[string]input.Info{
		"pad":                  {Name: "d", Standard: true, Type: input.TypeGamepad},
		"pad axes=6":           {Name: "d", Standard: true, Type: input.TypeGamepad, Axes: 6},
		"pad axes=6 buttons=0": {Name: "d", Standard: true, Type: input.TypeGamepad, Axes: 6, Auxiliary: true},
		"joystick":             {Name: "d", Axes: 16, Buttons: 128, Hats: 4, Balls: 2},
		"joystick buttons=40":  {Name: "d", Buttons: 40},
		`joystick Buttons = 8 hats=1 folded auxiliary id=044F:b10a version=111 serial=7 name="A \"#1\"" type=flight-stick family=xbox features=rumble, led`: {
			Name: `A "#1"`, Buttons: 8, Hats: 1, FoldedHats: true, Auxiliary: true, Serial: "7",
			Vendor: 0x044f, Product: 0xb10a, Version: 0x111, GUID: mapping.NewGUID(0x044f, 0xb10a, 0x111),
			Type: input.TypeFlightStick, Family: input.FamilyXbox, Features: input.FeatureRumble | input.FeatureLED,
		},
	} {
		hub, err := play("0 connect d "+line, nil, nil)
		if err != nil {
			t.Fatal(err)
		}
		want.Virtual = true
		if diff := cmp.Diff(want, hub.Devices()[1].Info()); diff != "" {
			t.Errorf("%s:\n%s", line, diff)
		}
	}
}

func TestAValueOnTheTickOfConnectIsInitial(t *testing.T) {
	hub, _ := play("2 connect j joystick\n2 j:Joy.Axis0=-1 j:Joy.Button0=1", nil, nil)
	d := hub.Devices()[1]
	if d.Initial(input.JoyAxis(0)) != -1 || len(d.AppendPresses(nil)) > 0 {
		t.Errorf("initial %v, presses %v", d.Initial(input.JoyAxis(0)), d.AppendPresses(nil))
	}
}

func TestRateFocusAndTouches(t *testing.T) {
	var got []string
	_, err := play("# slow\ntps 30\n0 touch 7 1,2\n1 focus off\n2 focus ON\n2 touch 7 NaN,4\n3 touch 7 up\n3 tps 120", nil, func(hub *input.Hub) {
		got = append(got, fmt.Sprint(hub.TPS(), hub.Focused(), hub.AppendTouches(nil)))
	})
	want := []string{"30 true [{7 {1 2}}]", "30 false []", "30 true [{7 {0 4}}]", "120 true []"}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestCallsComeInOrderBeforeTheirTick(t *testing.T) {
	var got []string
	_, err := play("1 Enable menu\n1 rebind play . jump keyboard 0 PLAYER = 2\n1 \"End\" \"player=1\" \"\" .5", &script.Options{
		Call: func(c script.Call) error {
			got = append(got, fmt.Sprintf("%d %s %q %d", c.Tick, c.Verb, c.Args, c.Player))
			return nil
		},
	}, func(*input.Hub) { got = append(got, "tick") })
	want := []string{"tick", `1 enable ["menu"] 0`, `1 rebind ["play.jump" "keyboard" "0"] 2`, `1 End ["player=1" "" ".5"] 0`, "tick"}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestARefusedCallNamesItsLine(t *testing.T) {
	refusal := errors.New("no such set")
	_, err := play("\n3 enable mneu\n9 end", &script.Options{Call: func(script.Call) error { return refusal }}, nil)
	if !errors.Is(err, refusal) || err.Error() != `s.txt:2: "enable mneu": no such set` {
		t.Errorf("got %v", err)
	}
	_, err = play("0 rebnid a", &script.Options{Call: func(script.Call) error { return errors.ErrUnsupported }}, nil)
	if err == nil || !strings.Contains(err.Error(), "did you mean rebind?") {
		t.Errorf("got %v", err)
	}
}

func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

// mistakes are scripts whose last line is wrong, and what the error must say.
var mistakes = map[string]string{
	"5 A=1\n4 A=0":                           "tick 4 comes after tick 5",
	"A=1":                                    `"A=1" is no tick`,
	"-1 A=1":                                 `"-1" is no tick`,
	"3":                                      "nothing follows tick 3",
	"0 A=1\ntps 30":                          "must come first",
	"tps 0":                                  `"0" is no rate`,
	"0 Space":                                `want "Space=1"`,
	"0 A=1 B":                                "want CONTROL=VALUE",
	"0 A=down":                               `"down" is no number`,
	"0 Mouse.Motion=4":                       "want two numbers",
	"0 Pad.South=1":                          "as in p1:Pad.South",
	"0 conect p pad":                         "did you mean connect?",
	"0 enable menu":                          "nothing here takes it",
	"0 enable menu player=x":                 `"x" is no player`,
	"0 connect p":                            "want connect NAME",
	"0 connect p joystickk":                  "did you mean joystick?",
	"0 connect p pad\n1 connect P pad":       "connected already",
	"0 connect p pad\n0 p:A=1":               "it is no keyboard",
	"0 connect pad1 pad\n0 pad2:Pad.South=1": "did you mean pad1?",
	"0 disconnect p":                         `unknown device "p"`,
	"0 connect j joystick butons=1":          "did you mean buttons?",
	"0 connect j joystick axes=65":           "limit of 0 to 64 axes",
	"0 connect j joystick buttons=513":       "limit of 0 to 512 buttons",
	"0 connect j joystick hats=9":            "limit of 0 to 8 hats",
	"0 connect j joystick balls=-1":          "limit of 0 to 8 balls",
	"0 connect j joystick axes=1 axes=2":     "given twice",
	"0 connect j joystick id=44f":            "want vendor:product",
	"0 connect j joystick guid=03":           "GUID",
	"0 connect j joystick type=weel":         "did you mean wheel?",
	`0 connect j joystick name="Stick`:       "no closing quote",
	"0 connect j joystick axes=2\n0 j:Joy.Axis2=1": "it has axes=2 buttons=0",
	"0 connect j joystick\n0 j:Pad.South=1":        "by its Joy controls",
	"0 connect j joystick\n0 j:Joy.Hat0=16":        "want a sum",
	"0 focus of":                                   `unknown focus "of"`,
	"0 end now":                                    "nothing after end",
	"0 A=1 \\":                                     "ends after a backslash",
	"0 \x1b[2J=1":                                  `\x1b[2J`,
	"\n#" + strings.Repeat("x", 64<<10):            "limit of 64 KiB",
	numbered("0 connect p%d pad\n", 257):           "limit of 256 devices",
	numbered("0 touch %d 0,0\n", 257):              "limit of 256 fingers",
}

func TestMistakesNameTheirLineAndCause(t *testing.T) {
	for text, want := range mistakes {
		text = strings.TrimSuffix(text, "\n")
		where := fmt.Sprintf("s.txt:%d: ", strings.Count(text, "\n")+1)
		_, err := play(text, nil, nil)
		if err == nil || !strings.HasPrefix(err.Error(), where) || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %s… %s", text, err, where, want)
		}
	}
}

func TestAFailedReadIsAnError(t *testing.T) {
	failure := errors.New("disk gone")
	player := script.NewPlayer("s.txt", io.MultiReader(strings.NewReader("0 A=1\n"), iotest.ErrReader(failure)), nil)
	newHub(player).Update()
	if !player.Done() || !errors.Is(player.Err(), failure) {
		t.Errorf("done %v, %v", player.Done(), player.Err())
	}
}

// endless is a script that never ends.
type endless struct {
	line func(n int) string
	n    int
	rest strings.Reader
}

func (e *endless) Read(p []byte) (int, error) {
	if e.rest.Len() == 0 {
		e.n++
		e.rest.Reset(e.line(e.n))
	}
	return e.rest.Read(p)
}

func TestEndlessJoinedLinesAreRefused(t *testing.T) {
	for _, line := range []string{"x \\\n", strings.Repeat("x", 500) + "\\\n"} {
		player := script.NewPlayer("s.txt", &endless{line: func(int) string { return line }}, nil)
		newHub(player).Update()
		if err := player.Err(); err == nil || !strings.Contains(err.Error(), "limit of 8 MiB") {
			t.Errorf("got %v", err)
		}
	}
}

func TestALongScriptTakesConstantMemory(t *testing.T) {
	player := script.NewPlayer("s.txt", &endless{line: func(n int) string {
		return fmt.Sprintf("%d connect p%[1]d pad\n%[1]d A=%d\n%d disconnect p%[1]d\n", n, n%2, n+1)
	}}, nil)
	hub := newHub(player)
	heapAfter := func(ticks int) int64 {
		for range ticks {
			hub.Update()
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before := heapAfter(100)
	if grown := heapAfter(20_000) - before; grown > 100<<10 || player.Done() {
		t.Errorf("grew by %d bytes; %v", grown, player.Err())
	}
	runtime.KeepAlive(hub)
}

func FuzzPlayer(f *testing.F) {
	f.Add("tps 30\n0 connect j joystick axes=3 buttons=8 hats=1 folded id=044f:b10a name=\"A\"\n1 j:Joy.Hat0=3 A=1 A=0\n2 disconnect j")
	f.Add("0 connect p pad\n1 p:Pad.LeftStick=NaN,2 Mouse.WheelUp=.5\n1 touch 1 2,3\n2 type \"é\"\n2 focus off\n3 say \"a\"\\\n\"b\" player=1\n4 end")
	for text := range mistakes {
		if len(text) < 100 {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		player := script.NewPlayer("s.txt", strings.NewReader(text), &script.Options{Call: func(script.Call) error { return nil }})
		run := record(newHub(player))
		for !player.Done() && len(run.states) < 12 {
			run.tick()
		}
		if err := player.Err(); err != nil {
			if message := err.Error(); !strings.HasPrefix(message, "s.txt:") || strings.ContainsAny(message, "\x1b\n") {
				t.Errorf("error %q", message)
			}
		}
		run.checkReplay(t, 0)
	})
}
