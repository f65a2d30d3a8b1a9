package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// working returns the indices of a list's bindings, less the raw fallbacks that do
// nothing on any of the owner's pads, since those are all standard.
func working(list []bindings.Binding, pads []*input.Device) (indices []int) {
	isStandard := func(b bindings.Binding) bool { return !slices.ContainsFunc(b.Controls(), input.Control.IsRaw) }
	heard := func(c input.Control) bool {
		return c != input.Control{} && (!c.IsRaw() || c.Model() != input.Model{} ||
			slices.ContainsFunc(pads, func(d *input.Device) bool { return !d.Info().Standard || d.Info().Has(c) && !d.Covers(c) }))
	}
	for i, b := range list {
		if len(pads) == 0 || slices.ContainsFunc(b.Controls(), heard) || !slices.ContainsFunc(list, isStandard) {
			indices = append(indices, i)
		}
	}
	return indices
}

// inUse returns the bindings of a table's list that the owner is shown.
func (v *visit) inUse(table bindings.Table, slot bindings.Slot) (shown []bindings.Binding) {
	list := table.Bindings(slot.Action, slot.Class)
	for _, i := range working(list, v.devices(input.Gamepad)) {
		shown = append(shown, table.Physical(slot.Action, list[i]))
	}
	return shown
}

// namesIn names all that inUse returns.
func (v *visit) namesIn(table bindings.Table, slot bindings.Slot) string {
	var names []string
	for _, b := range v.inUse(table, slot) {
		names = append(names, v.name(b))
	}
	return v.list(names...)
}
