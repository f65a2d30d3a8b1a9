package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// partnersOf returns the actions that share a slot's binding by default, as a tap
// and a hold may, and still do.
func partnersOf(table bindings.Table, slot bindings.Slot) (partners []actions.Action) {
	for _, partner := range table.Partners(slot) {
		if !partner.Action.Options().Hidden && !slices.Contains(partners, partner.Action) {
			partners = append(partners, partner.Action)
		}
	}
	return partners
}

// movers returns the partners that move with a slot, which is none once the player has parted them.
func (v *visit) movers(slot bindings.Slot) []actions.Action {
	if v.parted[slot.Action] {
		return nil
	}
	return partnersOf(*v.table(), slot)
}

// put rebinds a slot in a table, with its partners unless they are parted.
func (v *visit) put(table *bindings.Table, slot bindings.Slot, b bindings.Binding, policy bindings.Policy) ([]*bindings.Problem, error) {
	if v.parted[slot.Action] {
		return table.Rebind(slot, b, policy)
	}
	return table.RebindTogether(slot, b, policy)
}

// rivalsOf returns the actions that a new binding would conflict with, for a slot or its movers.
func (v *visit) rivalsOf(slot bindings.Slot, b bindings.Binding) []actions.Action {
	group := append(v.movers(slot), slot.Action)
	var conflicts []*bindings.Problem
	for _, action := range group {
		conflicts = append(conflicts, v.table().ConflictsWith(action, b)...)
	}
	return slices.DeleteFunc(rivalsIn(conflicts), func(a actions.Action) bool { return slices.Contains(group, a) })
}

// viewLink is the switch that parts a row from its partners, or joins them again.
func (p *bindingsPage) viewLink(f *ui.Form, box ui.Rect, row *actionRow) {
	c, parted := f.Cell(box), p.parted[row.action]
	f.Face(box, c, f.Control)
	if f.Icon(box, pick(parted, ui.Parted, ui.Linked), 15, pick(parted, f.Muted, f.Accent)); c.Focused {
		label, partners := p.label(row.action), p.labels(row.partners)
		f.Help = fill(pick(parted, p.text.ApartHelp, p.text.TogetherHelp), label, partners)
		f.Say(p.list(label, fill(p.text.Together, partners)), p.onOff(!parted))
		f.Number(row.number, len(p.rows))
	}
	if c.Pressed {
		for _, action := range append([]actions.Action{row.action}, row.partners...) {
			p.parted[action] = !parted
		}
	}
}
