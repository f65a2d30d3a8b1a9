package screen

import (
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// dialog covers the page, and takes all input. Back closes it.
type dialog interface {
	view(f *ui.Form)
}

// process is a dialog that also has work to do on each tick, and decides for
// itself what the player's input means.
type process interface {
	dialog
	// update returns the input for the dialog's view.
	update() ui.Input
}

// show puts a dialog in place of any other, or with nil goes back to the page.
func (v *visit) show(d dialog) {
	if c, ok := v.dialog.(*captureDialog); ok {
		c.capture.Cancel()
	}
	v.dialog, v.dialogForm = d, ui.NewForm(v.form.Canvas, 0)
	v.nav.Pointer.Abandon()
}

func (v *visit) updateDialog() {
	d, f, in := v.dialog, v.dialogForm, v.nav.Input(true)
	if p, ok := d.(process); ok {
		in = p.update()
	} else if v.nav.Pressed(v.nav.Back) {
		v.show(nil)
	}
	if v.dialog == d {
		f.Run(in, func() { d.view(f) })
	}
}

// closeIfLost ends a dialog about a device that has left, and reports whether it did.
func (v *visit) closeIfLost(d *input.Device) bool {
	if !d.Attached() {
		v.show(nil)
		v.warn(v.text.Disconnected)
	}
	return !d.Attached()
}

const (
	dialogWidth  = 460 // of the inside
	wideDialog   = 580
	buttonHeight = 28
	gap          = 8
)

// window dims the page and draws a dialog's plate and title. It returns the
// inside, which is less tall than asked if the screen is.
func window(f *ui.Form, title string, width, height float64) ui.Rect {
	const margin, titleHeight = 14, 26
	screen := f.Bounds()
	f.Fill(screen, 0, ui.Fade(f.Background, 0.82))
	box := screen.Centered(width+2*margin, min(height+titleHeight+4+2*margin, screen.H-12))
	f.Plate(box, 8, 1, ui.Fade(f.Muted, 0.6), f.Panel)
	box = box.Inset(margin, margin-2)
	f.Write(box.CutTop(titleHeight), title, ui.Type{Size: ui.Large, Bold: true})
	box.CutTop(gap)
	return box
}

// buttonRow cuts a row of n buttons off the bottom of a dialog, and returns the place of each.
func buttonRow(f *ui.Form, box *ui.Rect, n int) []ui.Rect {
	row := box.CutBottom(buttonHeight)
	box.CutBottom(gap)
	row = row.Centered(min(row.W+gap, float64(n)*170), row.H)
	places := make([]ui.Rect, n)
	for i := range places {
		places[i] = row.Column(i, n).Inset(gap/2, 0)
	}
	f.Row(row)
	return places
}
