package screen

import (
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// Text is something that a player can read, and its middle in units, which are pixels at 640 by 360.
type Text struct {
	Says string
	At   dmath.Vec2
	Cut  bool // it ends in "…" for want of room
}

// Texts returns what is in view, with a dialog's last.
func (s *Screen) Texts() []Text { return textsOf(s.canvas, s.visit.draw) }

// Texts returns what is in view.
func (o *Overlay) Texts() []Text { return textsOf(o.canvas, o.view) }

// HasDialog reports whether a dialog covers the page.
func (s *Screen) HasDialog() bool { return s.visit.dialog != nil }

func textsOf(canvas *ui.Canvas, view func()) (texts []Text) {
	canvas.OnText = func(s string, box ui.Rect, cut bool) { texts = append(texts, Text{s, box.Middle(), cut}) }
	view()
	canvas.OnText = nil
	return texts
}

// Focus returns what has the focus on the page.
func (s *Screen) Focus() ui.Item { return s.visit.form.Heard().Focus }

// Scale returns the pixels in a unit.
func (s *Screen) Scale() float64 { return 1 / s.canvas.Units(dmath.NewVec2(1, 0)).X }

// DialogFocus returns what has the focus in the dialog.
func (s *Screen) DialogFocus() ui.Item { return s.visit.dialogForm.Heard().Focus }
