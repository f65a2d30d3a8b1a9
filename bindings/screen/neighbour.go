package screen

import (
	"strconv"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/filter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// neighbourWarnings names the other players who share a device with the owner,
// and would act on a press of a new binding. Their tables are theirs, so this is
// no conflict to settle.
func (v *visit) neighbourWarnings(slot bindings.Slot, b bindings.Binding) (warnings []string) {
	pressed, owned := v.table().Physical(slot.Action, b), v.devices(slot.Class)
	players := donburi.NewQuery(filter.Contains(bindings.TableComponent, bindings.SeatComponent))
	for other := range players.Iter(v.system.World()) {
		seat := bindings.SeatComponent.Get(other)
		if other.Entity() == v.owner || seat.Everyone || seat.Shadow != donburi.Null || !holdsAny(seat, owned) {
			continue
		}
		if action := firstMovedBy(pressed, *bindings.TableComponent.Get(other)); action != nil {
			warnings = append(warnings, fill(v.text.Shared, v.name(pressed), strconv.Itoa(seat.Index+1), v.label(action)))
		}
	}
	return warnings
}

// firstMovedBy returns an action of a table that working a binding would move, or nil.
func firstMovedBy(pressed bindings.Binding, table bindings.Table) actions.Action {
	controls, class := pressed.Controls(), pressed.Class()
	for _, set := range table.Sets() {
		for _, action := range set.Actions() {
			for _, b := range table.Bindings(action, class) {
				if b = table.Physical(action, b); syntax.New(syntax.Form(b.Form()), b.Controls()...).MovedBy(controls) {
					return action
				}
			}
		}
	}
	return nil
}
