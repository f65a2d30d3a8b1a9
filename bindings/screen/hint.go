package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

type hint struct {
	glyph prompt.Glyph
	label string
}

// viewHints says which controls work the screen, on the device in use.
func (v *visit) viewHints(f *ui.Form, box ui.Rect, clears string) {
	hints := []hint{
		{v.shortcutGlyph(v.nav.Confirm), v.text.Select},
		{v.shortcutGlyph(v.nav.Back), v.text.Close},
		{v.shortcutGlyph(v.nav.Clear), clears},
	}
	if v.tryingSticks() && v.nav.Seat().LastDevice().Info().Standard && !v.nav.ByTouch() {
		hints = slices.Insert(hints, 0, hint{v.glyph(input.DPad), v.text.Move})
	}
	hints = slices.DeleteFunc(hints, func(h hint) bool { return h.label == "" || h.glyph.Width(1) == 0 })
	for _, h := range hints {
		glyph, label := h.glyph.Width(glyphHeight)+8, f.Width(h.label, ui.Type{Size: ui.Remark})+1
		if glyph+label <= box.W { // a hint can be done without, and half of one is no use
			f.Glyph(box.CutLeft(glyph).Centered(glyph, glyphHeight), h.glyph)
			f.Write(box.CutLeft(label), h.label, ui.Type{Size: ui.Remark})
			box.CutLeft(8)
		}
	}
}

// shortcutGlyph is empty if the device in use has no control for the action.
func (v *visit) shortcutGlyph(action actions.Button) prompt.Glyph {
	source, family := prompt.Current(v.nav.Entry(), action)
	if last := v.nav.Seat().LastDevice(); source == nil || v.nav.ByTouch() || last == nil || last.Info().Class != source.Class() {
		return prompt.Glyph{}
	}
	return v.options.Prompts.Glyph(source, prompt.Family(*v.table(), family))
}

func (v *visit) shortcut(f *ui.Form, box ui.Rect, action actions.Button) {
	f.Glyph(box.Centered(box.W-4, glyphHeight), v.shortcutGlyph(action))
}

// shortcutButton is a button that also shows the control that presses it.
func (v *visit) shortcutButton(f *ui.Form, box ui.Rect, label string, g prompt.Glyph, enabled bool) bool {
	pressed, t := f.Button(box, "", enabled), ui.Type{Bold: enabled, Centered: true}
	if f.Say(label, ""); !enabled {
		t.Color = f.Muted
	} else if width := g.Width(glyphHeight); width > 0 && width+f.Width(label, ui.Type{Size: ui.Small, Bold: true})+14 < box.W {
		box = box.Centered(min(width+f.Width(label, t)+14, box.W-4), box.H)
		f.Glyph(box.CutLeft(width+2).Centered(width+2, glyphHeight), g)
	}
	f.Write(box.Inset(4, 1), label, t)
	return pressed
}
