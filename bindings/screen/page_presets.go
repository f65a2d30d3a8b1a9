package screen

import (
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// presetsPage lists the game's presets, and shows what one would change before it is applied.
type presetsPage struct {
	*visit
	listed bindings.Table // what inUse was made from
	inUse  []bool
}

func (p *presetsPage) title() string { return p.text.Presets }

func (p *presetsPage) nameOf(preset Preset) string {
	return p.translate("preset."+preset.Name, preset.Name)
}

func (p *presetsPage) refresh() {
	if p.inUse != nil && p.listed == *p.table() {
		return
	}
	p.listed, p.inUse = *p.table(), nil
	for _, preset := range p.options.Presets {
		after, _ := p.withPreset(preset) // the preview shows the warnings
		p.inUse = append(p.inUse, len(p.differences(after)) == 0)
	}
}

func (p *presetsPage) view(f *ui.Form, box ui.Rect) string {
	const margin = 26
	p.refresh()
	f.List(box, func(space *ui.Rect) {
		for i, preset := range p.options.Presets {
			name, remark := p.nameOf(preset), ui.Type{Size: ui.Remark, Color: f.Muted}
			description := p.translate("preset."+preset.Name+".description", preset.Description)
			row := space.CutTop(rowHeight+gap+f.Height(description, space.W-margin-gap, remark)).Inset(0, 1)
			f.Row(row)
			c := f.Cell(row)
			if f.Face(row, c, f.Panel); c.Focused {
				f.Help = pick(p.inUse[i], p.text.PresetInUse, p.text.PresetHelp)
				f.Say(name, p.list(pick(p.inUse[i], p.text.PresetInUse, ""), description))
			}
			if mark := row.CutLeft(margin); p.inUse[i] {
				f.Icon(mark, ui.Check, 14, f.Accent)
			}
			row.CutRight(gap)
			f.Write(row.CutTop(rowHeight-2+gap*truth(description == "")), name, ui.Type{Bold: true})
			row.CutBottom(gap - 2)
			f.Write(row, description, remark)
			if c.Pressed {
				p.ask(func() dialog { return p.preview(preset) })
			}
		}
	})
	return ""
}

func (p *presetsPage) preview(preset Preset) dialog {
	after, warnings := p.withPreset(preset)
	changes := p.differences(after)
	if len(changes) == 0 {
		return p.report(p.nameOf(preset), append(explainAll(p.visit, warnings), p.text.PresetSame)...)
	}
	r := p.report(p.nameOf(preset), append(explainAll(p.visit, warnings), changes...)...)
	r.choices = []choice{{label: p.text.Apply, do: func() {
		*p.table(), _ = p.withPreset(preset)
		p.tell(fill(p.text.PresetApplied, p.nameOf(preset)))
	}}, {label: p.text.Cancel}}
	return r
}
