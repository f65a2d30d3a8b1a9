package screen

import (
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// tester shows a device live, while its controls do nothing else.
type tester struct {
	*visit
	device *input.Device
	exit   holdToExit
}

func (t *tester) update() ui.Input {
	if t.closeIfLost(t.device) {
		return ui.Input{}
	}
	return t.inputBeside(t.device, &t.exit)
}

func (t *tester) view(f *ui.Form) {
	box := window(f, t.deviceName(t.device), wideDialog, 260)
	if f.Button(buttonRow(f, &box, 1)[0], t.text.Close, true) {
		t.show(nil)
	}
	t.viewExit(f, box.CutBottom(24), t.exit)
	t.viewLive(f, box, t.device)
}
