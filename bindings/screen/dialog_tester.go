package screen

import (
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// tester shows a device live, while its controls do nothing else.
type tester struct {
	*visit
	exit
}

// testerPatience is how many seconds the tester waits for a device that is left alone.
const testerPatience = 5

func (v *visit) newTester(d *input.Device) *tester { return &tester{v, newExit(d, testerPatience)} }

func (t *tester) update() ui.Input {
	if t.closeIfLost(t.device) {
		return ui.Input{}
	}
	return t.inputBeside(&t.exit, nil)
}

func (t *tester) view(f *ui.Form) {
	box := t.window(f, t.deviceName(t.device), wideDialog, 260)
	if f.Button(buttonRow(f, &box, 1)[0], t.text.Close, true) {
		t.show(nil)
	}
	t.viewExit(f, box.CutBottom(32), &t.exit)
	t.viewLive(f, box, t.device)
	t.sayHeld(f)
}

// sayHeld is the picture in words.
func (t *tester) sayHeld(f *ui.Form) {
	for _, c := range t.device.AppendControls(nil) {
		ways := []input.Control{c}
		switch {
		case c.Kind() == input.KindJoyAxis:
			ways = []input.Control{c.Part(input.Neg), c.Part(input.Pos)}
		case c.IsVector():
			ways = []input.Control{c.Part(input.Up), c.Part(input.Down), c.Part(input.Left), c.Part(input.Right)}
		}
		for _, way := range ways {
			if c.Kind() != input.KindPosition && c.Kind() != input.KindMotion && !t.device.Covers(c) && t.device.Pressed(way) {
				f.Prompt(t.options.Prompts.Name(way, t.familyOf(t.device)))
			}
		}
	}
}
