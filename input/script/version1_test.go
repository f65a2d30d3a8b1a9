package script_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

func TestAVersion1ScriptOpensWhole(t *testing.T) {
	text, err := os.ReadFile("testdata/script-v1.txt")
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	player := script.NewPlayer("script", strings.NewReader(string(text)), &script.Options{Call: func(c script.Call) error {
		fmt.Fprintf(&got, "%d call %s %q %d\n", c.Tick, c.Verb, c.Args, c.Player)
		return nil
	}})
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{player}})
	hub.OnEvent(input.AllEvents, func(e input.Event) { fmt.Fprintln(&got, e.Tick, tell(hub, e)) })
	for !player.Done() {
		hub.Update()
	}
	fmt.Fprintln(&got, hub.Tick(), "end", hub.TPS(), player.Err())

	const want = `0 #1 "Keyboard and mouse" keyboard 0000:0000/0000 "" unknown generic [none] 0/0/0/0 false false
0 #2 "p1" gamepad 054c:09cc/0111 "A 1" gamepad PlayStation [rumble, LED] 0/0/0/0 true false
0 #3 "Flight \"Stick\"" gamepad 044f:b10a/0100 "" flight stick generic [none] 3/8/1/1 false false
0 #4 "f1" gamepad 0000:0000/0000 "" unknown generic [none] 0/6/1/0 false false
0 #5 "s1" gamepad 0000:0000/0000 "" unknown generic [none] 6/0/0/0 false true
0 #6 "k2" keyboard 0000:0000/0000 "" unknown generic [none] 0/0/0/0 false false
0 #3 Joy.Axis2=-1
1 #1 Space=1
1 #1 A=1
1 #2 Pad.South=1
1 #2 Pad.LeftStick.X=0.5
1 #2 Pad.LeftStick.Y=-0.25
1 #2 Pad.RightTrigger=0.75
1 #6 B=1
2 text é
2 touch {7 {30 40}} 1
2 #1 A=0
2 #1 Mouse.Motion.X=4
2 #1 Mouse.Position.X=10
2 #1 Mouse.Position.Y=20
2 #1 Mouse.WheelUp=1
2 #3 Joy.Hat0.Up=1
2 #3 Joy.Hat0.Right=1
2 #3 Joy.Ball0.X=2
2 #3 Joy.Ball0.Y=-3
2 #4 Joy.Button2=1
2 #4 Joy.Hat0.Up=1
3 call enable ["menu"] 1
3 call note ["two\nlines"] 0
3 touch {7 {30 40}} 0
4 #2 left
5 focus 0
6 focus 1
9 end 120 <nil>
`
	if diff := cmp.Diff(want, got.String()); diff != "" {
		t.Error(diff)
	}
}

func tell(hub *input.Hub, e input.Event) string {
	switch i := hub.Device(e.Device).Info(); e.Kind {
	case input.EventAdded:
		return fmt.Sprintf("#%d %q %v %04x:%04x/%04x %q %v %v [%v] %d/%d/%d/%d %v %v", e.Device, i.Name, i.Class, i.Vendor, i.Product, i.Version,
			i.Serial, i.Type, i.Family, i.Features, i.Axes, i.Buttons, i.Hats, i.Balls, i.Standard, i.Auxiliary)
	case input.EventRemoved:
		return fmt.Sprintf("#%d left", e.Device)
	case input.EventText:
		return "text " + string(e.Rune)
	case input.EventTouch:
		return fmt.Sprint("touch ", e.Touch, e.Value)
	case input.EventFocus:
		return fmt.Sprint("focus ", e.Value)
	}
	return fmt.Sprintf("#%d %v=%v", e.Device, e.Control, e.Value)
}
