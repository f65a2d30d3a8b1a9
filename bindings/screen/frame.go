package screen

import (
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// page is what one tab shows.
type page interface {
	title() string
	// view lays the page out. It returns what Clear would do to the focused widget, if anything.
	view(f *ui.Form, box ui.Rect) (clears string)
}

// Lengths, in the units of package ui.
const (
	widest        = 800
	rowHeight     = 28
	headingHeight = 24
	glyphHeight   = 18
	footerLine    = 26.0
)

// firstPageRow is the row of the form that comes after the tabs.
const firstPageRow = 1

// content is the screen within its margins.
func content(f *ui.Form) ui.Rect {
	box := f.Bounds()
	return box.Centered(min(box.W-pick(f.Narrow(), 12.0, 20), widest), box.H-pick(f.Short(), 6.0, 12))
}

// frame is the view of the whole screen, apart from any dialog.
func (v *visit) frame() {
	f := v.form
	f.Fill(f.Bounds(), 0, f.Background)
	box, header := content(f), v.planHeader(f)
	upright := f.Narrow() && !f.Short() // there is height to spare for what the width lacks
	box.CutTop(header.box.H + pick(f.Short(), 2.0, 6))
	footer, status := box.CutBottom(pick(upright, 2*footerLine, footerLine)), box.CutBottom(pick(upright, 48.0, 26))

	f.Speech.Title = header.tabs[v.page]
	page := v.viewHeader(f, header)
	clears := v.pages[v.page].view(f, box)
	v.footer(f, footer, clears)
	v.status(f, status)
	if page != v.page {
		v.turnTo(page)
	}
}

func (v *visit) turnTo(page int) {
	v.page, v.notice = ui.Wrap(page, len(v.pages)), notice{}
	v.form = ui.NewForm(v.form.Canvas, min(v.form.FocusedRow(), firstPageRow))
	if p, ok := v.pages[v.page].(*bindingsPage); ok {
		v.form.EnterAt(firstPageRow, p.firstSlot)
	}
}

func (v *visit) status(f *ui.Form, box ui.Rect) {
	n := v.notice
	switch {
	case n.ticks > 0:
	case v.saver.failure != nil:
		n = notice{text: fill(v.text.NotSaved, v.saver.failure.Error()), warning: true}
	default:
		f.Write(box.Inset(4, 1), f.Help, ui.Type{Size: ui.Remark, Color: f.Muted})
		return
	}
	icon, ink := ui.Check, f.Text
	if n.warning {
		icon, ink = ui.Alert, f.Warning
	}
	f.Icon(box.CutLeft(22), icon, 13, ink)
	f.Write(box.Inset(0, 1), n.text, ui.Type{Size: ui.Remark, Color: ink, Bold: true})
}

func (v *visit) footer(f *ui.Form, box ui.Rect, clears string) {
	line := box.CutBottom(footerLine)
	width := func(label string, least float64) float64 {
		if f.Narrow() {
			return (content(f).W - 6) / 2
		}
		return min(max(f.Width(label, ui.Type{Bold: true})+least-60, least), 150)
	}
	reset := line.CutRight(width(v.text.Reset, 96))
	line.CutRight(6)
	undo := line.CutRight(width(v.text.Undo, 112))
	f.LastRow()
	if v.shortcutButton(f, undo, v.text.Undo, v.shortcutGlyph(v.nav.Undo), v.table().CanUndo()) {
		v.undo()
	}
	if f.Button(reset, v.text.Reset, true) {
		v.ask(v.resetQuestion)
	}
	v.viewHints(f, pick(box.H > 0, box, line), clears)
}
