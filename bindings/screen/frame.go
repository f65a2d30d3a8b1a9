package screen

import (
	"strconv"

	"github.com/ohashi-go/ohashi/bindings"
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
)

// firstPageRow is the row of the form that comes after the tabs.
const firstPageRow = 1

// frame is the view of the whole screen, apart from any dialog.
func (v *visit) frame() {
	f := v.form
	box := f.Bounds()
	f.Fill(box, 0, f.Background)
	box = box.Centered(min(box.W-20, widest), box.H-12)
	header, footer, status := box.CutTop(28), box.CutBottom(26), box.CutBottom(26)
	box.CutTop(6)

	page := v.header(f, header)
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

// header returns the page that the player wants.
func (v *visit) header(f *ui.Form, box ui.Rect) int {
	title := v.text.Title
	if index := v.seat().Index; index > 0 || v.system.Seating() != bindings.Solo {
		title = fill(v.text.PlayerTitle, strconv.Itoa(index+1))
	}
	large := ui.Type{Size: ui.Large, Bold: true}
	f.Write(box.CutLeft(min(f.Width(title, large)+24, box.W*0.23)).Inset(4, 0), title, large)

	cross := box.CutRight(32)
	f.Face(cross.Inset(2, 1), ui.Cell{}, f.Control)
	if f.Icon(cross, ui.Close, 14, f.Text); f.Tapped(cross) {
		v.leave()
	}
	box.CutRight(10)
	v.shortcut(f, box.CutLeft(32), v.nav.PreviousPage)
	v.shortcut(f, box.CutRight(32), v.nav.NextPage)

	titles := make([]string, len(v.pages))
	for i, p := range v.pages {
		titles[i] = p.title()
	}
	f.Row(box)
	return f.Tabs(box, titles, v.page)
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
	reset := box.CutRight(96)
	box.CutRight(6)
	undo := box.CutRight(112)
	f.LastRow()
	if v.shortcutButton(f, undo, v.text.Undo, v.shortcutGlyph(v.nav.Undo), v.table().CanUndo()) {
		v.undo()
	}
	if f.Button(reset, v.text.Reset, true) {
		v.show(v.resetQuestion())
	}
	v.viewHints(f, box, clears)
}
