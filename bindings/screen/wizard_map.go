package screen

import (
	"strconv"

	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/padmap"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// mappingDialog is the wizard that gives a pad the standard layout.
type mappingDialog struct {
	*visit
	wizard *padmap.Wizard
	exit
}

// wizardPatience is how many seconds the wizard waits for an answer before it pauses.
const wizardPatience = 10

func (v *visit) newMapping(d *input.Device) *mappingDialog {
	return &mappingDialog{visit: v, exit: newExit(d, wizardPatience), wizard: padmap.New(d, v.system.TPS())}
}

func (m *mappingDialog) update() ui.Input {
	if m.closeIfLost(m.device) {
		return ui.Input{}
	}
	if m.system.Hub().Focused() { // without it a pedal reads as half down
		m.wizard.Update()
	}
	if m.wizard.Done() {
		m.finish()
		return ui.Input{}
	}
	return m.inputBeside(&m.exit, m.wizard.Resume)
}

func (m *mappingDialog) finish() {
	m.show(nil)
	setup, ok := m.wizard.Result()
	if !ok {
		m.warn(m.text.MapEmpty)
	} else if m.keepSetup(m.device, setup) {
		m.ask(func() dialog {
			return m.report(m.text.MapDone, fill(m.text.MapDoneBody, m.deviceName(m.device)), setup.Mapping)
		})
	}
}

func (m *mappingDialog) view(f *ui.Form) {
	step, wanted := min(m.wizard.Step(), len(padmap.Steps)-1), m.wizard.Wanted()
	box := m.window(f, fill(m.text.StepOf, m.text.Map, strconv.Itoa(step+1), strconv.Itoa(len(padmap.Steps))), dialogWidth, 270)
	m.viewButtons(f, &box)
	f.Meter(box.CutTop(4), 0, float64(step)/float64(len(padmap.Steps)), f.Accent)
	instruct(f, box.CutTop(36), m.request(wanted))
	m.viewExit(f, box.CutBottom(32), &m.exit)
	m.viewPad(f, box, input.FamilyGeneric, func(c input.Control) float64 { return truth(c == wanted) })
}

func (m *mappingDialog) request(wanted input.Control) string {
	switch {
	case m.wizard.Holding():
		return m.text.MapRelease
	case m.wizard.Taken:
		return m.text.MapTaken
	}
	format := pick(wanted.Kind() == input.KindStick, m.text.MapMove, m.text.MapPress)
	return fill(format, m.options.Prompts.Name(wanted, input.FamilyGeneric))
}

func (m *mappingDialog) viewButtons(f *ui.Form, box *ui.Rect) {
	shortcut := func(step int) prompt.Glyph {
		if !m.wizard.Answered(step) {
			return prompt.Glyph{}
		}
		return m.options.Prompts.Glyph(padmap.Steps[step].Control, input.FamilyGeneric)
	}
	places := buttonRow(f, box, 3)
	if m.shortcutButton(f, places[0], m.text.Skip, shortcut(padmap.SkipStep), true) {
		m.wizard.Skip()
	}
	if m.shortcutButton(f, places[1], m.text.Back, shortcut(padmap.BackStep), m.wizard.Step() > 0) {
		m.wizard.Back()
	}
	if f.Button(places[2], m.text.Cancel, true) {
		m.show(nil)
	}
}
