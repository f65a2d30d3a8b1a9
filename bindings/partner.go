package bindings

import "github.com/ohashi-go/ohashi/bindings/internal/edit"

// Partners returns the slots of other buttons that share this slot's binding under
// another When, as a tap and a hold may. They shared one by default, and still do.
func (t Table) Partners(slot Slot) (partners []Slot) {
	for _, p := range t.lists().Partners(slot.key(), slot.Index) {
		partners = append(partners, Slot{p.Action, p.Class, p.Index})
	}
	return partners
}

// RebindTogether is [Table.Rebind] for a slot and its [Table.Partners], as one edit.
func (t *Table) RebindTogether(slot Slot, source Source, policy Policy) (warnings []*Problem, err error) {
	return t.rebind(edit.Rebinding{Key: slot.key(), Index: slot.Index, To: From(source).syntax, Policy: edit.Policy(policy), Together: true})
}
