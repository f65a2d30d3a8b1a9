package screen

import (
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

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
		f.Write(row, c.outcome, ui.Type{Size: ui.Remark, Color: f.Muted})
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
