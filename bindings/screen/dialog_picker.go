package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// picker binds a control without pressing it. That serves a player who has only a
// finger or a mouse, and controls that no capture takes, such as mouse motion.
type picker struct {
	*visit
	slot   bindings.Slot
	offers []bindings.Binding
}

func (v *visit) newPicker(slot bindings.Slot) *picker {
	p := &picker{visit: v, slot: slot}
	for _, b := range offers(v.controlsOf(slot.Class), slot) {
		if bindings.Check(slot.Action, b) == nil {
			p.offers = append(p.offers, b)
		}
	}
	return p
}

func (p *picker) view(f *ui.Form) {
	const height = 30
	across := 8
	if p.slot.Action.Kind() != actions.KindButton {
		across = 5
	}
	rows := (len(p.offers) + across - 1) / across
	box := window(f, p.slot.Action.Label(), wideDialog, float64(rows*height)+gap+buttonHeight)
	grid := box
	grid.CutBottom(gap + buttonHeight)
	f.List(grid, func(space *ui.Rect) {
		for offers := range slices.Chunk(p.offers, across) {
			row := space.CutTop(height)
			f.Row(row)
			for i, b := range offers {
				p.offer(f, row.Column(i, across).Inset(2, 2), b)
			}
		}
	})
	cancel := buttonRow(f, &box, 1)[0]
	f.Write(ui.Rect{X: box.X, Y: cancel.Y, W: cancel.X - box.X - gap, H: cancel.H}, f.Help, ui.Type{Color: f.Muted})
	if f.Button(cancel, p.text.Cancel, true) {
		p.show(nil)
	}
}

func (p *picker) offer(f *ui.Form, box ui.Rect, b bindings.Binding) {
	c := f.Cell(box)
	if f.Visible(box) {
		f.Face(box, c, f.Control)
		f.Glyph(box.Centered(box.W-6, glyphHeight), p.glyph(b))
	}
	if c.Focused {
		f.Help = p.name(b)
	}
	if c.Pressed {
		p.show(nil)
		p.propose(p.slot, p.table().Physical(p.slot.Action, b))
	}
}
