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
	const subjectHeight, buttonWidth = 28, 160
	width, indent := insideWidth(f, dialogWidth), 0.0
	if w := q.subject.Width(subjectHeight); w > 0 {
		indent = min(w, 130, width/4) + 12
	}
	button, remark := min(buttonWidth, width*0.4), ui.Type{Size: ui.Remark, Color: f.Muted}
	heightOf := func(c choice) float64 {
		return min(max(f.Height(c.outcome, width-button-28-ui.BarWidth, remark), buttonHeight), 80) + 6
	}
	bodyHeight := min(max(f.Height(q.body, width-indent-ui.BarWidth, ui.Type{}), subjectHeight), 100)
	height := bodyHeight + 4
	for _, c := range q.choices {
		height += heightOf(c)
	}
	f.AtLeast(q.window(f, q.title, dialogWidth, height), height, func(box ui.Rect) {
		body := box.CutTop(bodyHeight)
		subject := body.CutLeft(indent)
		subject.CutRight(12)
		f.Glyph(subject.Centered(subject.W, subjectHeight), q.subject)
		f.Write(body, q.body, ui.Type{})
		f.Prompt(q.body)
		top := box.CutTop(4).Y - bodyHeight
		for i, c := range q.choices {
			row := box.CutTop(heightOf(c))
			row.CutTop(6)
			if whole := (ui.Rect{X: row.X, Y: top, W: row.W, H: row.Bottom() - top}); i == 0 {
				f.Row(whole) // so that the question scrolls back into view
			} else {
				f.Row(row)
			}
			if f.Button(row.CutLeft(button).Centered(button, buttonHeight), c.label, !c.refused) {
				q.choose(c)
			}
			f.Say(c.label, c.outcome)
			f.Number(i+1, len(q.choices))
			if row.CutLeft(10); c.refused {
				f.Icon(row.CutLeft(18), ui.Alert, 12, f.Warning)
			}
			f.Write(row, c.outcome, remark)
		}
	})
}

func (v *visit) resetQuestion() dialog {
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
