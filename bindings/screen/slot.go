package screen

import (
	"strconv"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// viewSlot shows the nth of the bindings that are shown, or an empty slot after the last.
func (p *bindingsPage) viewSlot(f *ui.Form, box ui.Rect, row *actionRow, class input.Class, n int) {
	c, list, locked := f.Cell(box), row.lists[class], row.action.Options().Locked
	slot := bindings.Slot{Action: row.action, Class: class, Index: len(list)}
	if n < len(row.shown[class]) {
		slot.Index = row.shown[class][n]
	}
	if c.Focused {
		f.Help = p.help(row, slot)
		p.saySlot(f, row, slot, n)
	}
	switch {
	case !f.Visible(box):
	case slot.Index < len(list):
		f.Face(box, c, pick(locked, f.Panel, f.Control))
		p.viewBinding(f, box.Inset(4, 0), p.listed.Physical(row.action, list[slot.Index]))
	case locked:
		f.Face(box, c, f.Panel)
	default:
		f.Plate(box, ui.Corner, 1+truth(c.Focused), pick(c.Focused, f.Accent, f.Control), f.Panel)
		f.Icon(box, ui.Plus, 10, ui.Fade(f.Muted, 0.5+truth(c.Focused)/2))
	}
	if c.Focused && slot.Index < len(list) && !locked {
		p.clears = p.text.Clear
	}
	if c.Pressed {
		p.startCapture(slot)
	} else if c.Cleared {
		p.clear(slot)
	}
}

// viewBinding is a glyph, or the name of one that is too long to be read in its slot.
func (p *bindingsPage) viewBinding(f *ui.Form, box ui.Rect, b bindings.Binding) {
	if g, place := p.glyph(b), box.Centered(box.W, glyphHeight); f.Legible(place, g) || b.Form() != bindings.FormChord {
		f.Glyph(place, g)
	} else {
		f.Write(box, p.name(b), ui.Type{Size: ui.Small, Centered: true})
	}
}

func (p *bindingsPage) saySlot(f *ui.Form, row *actionRow, slot bindings.Slot, n int) {
	column, value := p.columnName(slot.Class), p.text.SayEmpty
	if n > 0 {
		column += " " + strconv.Itoa(n+1)
	}
	if list := row.lists[slot.Class]; slot.Index < len(list) {
		value = p.nameFor(row.action, list[slot.Index])
		if row.conflict != nil && row.conflict.Class == slot.Class {
			f.Prompt(f.Help)
		}
	}
	f.Say(p.list(p.label(row.action), column), p.list(value, pick(row.action.Options().Locked, p.text.SayLocked, "")))
	f.Number(row.number, len(p.rows))
}

func (p *bindingsPage) help(row *actionRow, slot bindings.Slot) string {
	label, list := p.label(row.action), row.lists[slot.Class]
	switch c := row.conflict; {
	case row.action.Options().Locked:
		return fill(p.text.Locked, label)
	case slot.Index >= len(list):
		return fill(p.text.EmptyHelp, label)
	case c != nil && c.Class == slot.Class:
		return fill(p.text.Conflict, p.nameFor(c.Action, c.Binding), p.label(c.Action), p.label(c.Other))
	}
	return fill(p.text.BoundHelp, label, p.nameFor(row.action, list[slot.Index]))
}
