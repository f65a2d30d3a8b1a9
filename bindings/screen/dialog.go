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

// show puts a dialog in place of any other, or with nil goes back to the page.
func (v *visit) show(d dialog) {
	if c, ok := v.dialog.(*captureDialog); ok {
		c.capture.Cancel()
	}
	v.dialog, v.dialogForm, v.compose = d, ui.NewForm(v.form.Canvas, 0), nil
	v.nav.Pointer.Abandon()
}

// ask shows a dialog that is made of sentences, and so is made again if the language changes.
func (v *visit) ask(compose func() dialog) {
	v.show(compose())
	v.compose = compose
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
