package screen

import (
	"slices"
	"strconv"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/filter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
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
			warnings = append(warnings, fill(v.text.Shared, v.name(pressed), strconv.Itoa(seat.Index+1), action.Label()))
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
				if moves(controls, table.Physical(action, b)) {
					return action
				}
			}
		}
	}
	return nil
}

func moves(pressed []input.Control, b bindings.Binding) bool {
	isPressed := func(c input.Control) bool {
		return slices.ContainsFunc(pressed, func(p input.Control) bool { return within(p, c) || within(c, p) })
	}
	if b.Form() == bindings.FormChord {
		return !slices.ContainsFunc(b.Controls(), func(c input.Control) bool { return !isPressed(c) })
	}
	return slices.ContainsFunc(b.Controls(), isPressed)
}

// within reports whether a control is another, or a side, a part or one model's case of it.
func within(narrow, wide input.Control) bool {
	whole, _ := narrow.Split()
	return narrow != input.Control{} &&
		slices.Contains([]input.Control{narrow, whole, narrow.EitherSide(), narrow.On(input.Model{})}, wide)
}
