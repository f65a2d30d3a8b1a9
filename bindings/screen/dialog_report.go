package screen

import "github.com/ohashi-go/ohashi/bindings/screen/internal/ui"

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
	const tallest = 150
	textWidth := insideWidth(f, dialogWidth) - 24
	heightOf := func(p string) float64 { return min(f.Height(p, textWidth, ui.Type{}), tallest) + gap }
	height := 0.0
	for _, p := range r.paragraphs {
		height += heightOf(p)
	}
	box := r.window(f, r.title, dialogWidth, height+gap+buttonHeight)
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
				f.Say(p, "")
				row.X += 6
			}
			row.W = textWidth
			f.Write(row, p, ui.Type{})
			f.Prompt(p)
		}
	})
}
