package screen

import (
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// choice is one answer in a dialog. Choosing it closes the dialog first.
type choice struct {
	label   string
	outcome string // what it would do, or why it cannot
	refused bool
	do      func()
}

func (v *visit) choose(c choice) {
	if v.show(nil); c.do != nil {
		c.do()
	}
}

// question is a dialog whose answers each say what they would do.
type question struct {
	*visit
	title, body string
	subject     prompt.Glyph // shown before the body
	choices     []choice
}

func (q *question) view(f *ui.Form) {
	const step, subjectHeight = buttonHeight + 6, 28
	indent := 0.0
	if width := q.subject.Width(subjectHeight); width > 0 {
		indent = min(width, 130) + 12
	}
	bodyHeight := min(max(f.Height(q.body, dialogWidth-indent, ui.Type{}), subjectHeight), 100)
	box := window(f, q.title, dialogWidth, bodyHeight+4+float64(len(q.choices))*step)

	body := box.CutTop(bodyHeight)
	subject := body.CutLeft(indent)
	subject.CutRight(12)
	f.Glyph(subject.Centered(subject.W, subjectHeight), q.subject)
	f.Write(body, q.body, ui.Type{})
	box.CutTop(4)
	for _, c := range q.choices {
		row := box.CutTop(step)
		row.CutTop(step - buttonHeight)
		f.Row(row)
		if f.Button(row.CutLeft(160), c.label, !c.refused) {
			q.choose(c)
		}
		if row.CutLeft(10); c.refused {
			f.Icon(row.CutLeft(18), ui.Alert, 12, f.Warning)
		}
		f.Write(row, c.outcome, ui.Type{Size: 12, Color: f.Muted})
	}
}

func (v *visit) resetQuestion() *question {
	q := &question{visit: v, title: v.text.ResetTitle, body: v.text.ResetBody}
	add := func(label, outcome string, reset func()) {
		q.choices = append(q.choices, choice{label: label, outcome: outcome, do: func() {
			reset()
			v.tell(v.text.ResetDone)
		}})
	}
	for _, column := range v.columns() {
		add(v.className(column.class), v.text.ResetClass, func() { v.table().ResetClass(column.class) })
	}
	add(v.text.ResetAll, v.text.ResetAllHelp, func() { v.table().ResetAll() })
	q.choices = append(q.choices, choice{label: v.text.Cancel})
	return q
}

func (v *visit) className(class input.Class) string {
	if class == input.Keyboard {
		return v.text.Keyboard
	}
	return v.text.Gamepad
}

// report is a dialog with paragraphs to read, which scroll if they must.
type report struct {
	*visit
	title      string
	paragraphs []string
	choices    []choice
}

func (v *visit) report(title string, paragraphs ...string) *report {
	return &report{visit: v, title: title, paragraphs: paragraphs, choices: []choice{{label: v.text.OK}}}
}

func (r *report) view(f *ui.Form) {
	const textWidth, tallest = dialogWidth - 24, 150
	heightOf := func(p string) float64 { return min(f.Height(p, textWidth, ui.Type{}), tallest) + gap }
	height := 0.0
	for _, p := range r.paragraphs {
		height += heightOf(p)
	}
	box := window(f, r.title, dialogWidth, height+gap+buttonHeight)
	for i, place := range buttonRow(f, &box, len(r.choices)) {
		if f.Button(place, r.choices[i].label, true) {
			r.choose(r.choices[i])
		}
	}
	f.List(box, func(space *ui.Rect) {
		for _, p := range r.paragraphs {
			row := space.CutTop(heightOf(p))
			if height > box.H+1 { // the focus is how keys and pads scroll
				f.Row(row)
				f.Face(row, f.Cell(row), f.Panel)
				row.X += 6
			}
			row.W = textWidth
			f.Write(row, p, ui.Type{})
		}
	})
}
