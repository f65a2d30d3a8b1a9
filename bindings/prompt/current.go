package prompt

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// Current returns the binding to show a player for an action, and the [Family] to
// show it in. That is the first which works on the device last used, else on
// another of the player's devices, with swapped sticks taken into account. A
// player with no device yet gets the keyboard's, else the gamepad's. If nothing
// will do the source is nil, which is named and drawn as unbound.
func Current(player *donburi.Entry, action actions.Action) (bindings.Source, input.Family) {
	if !donburi.Valid(player) || !player.HasComponent(bindings.TableComponent) {
		return nil, input.FamilyGeneric
	}
	table := bindings.TableComponent.Get(player)
	for _, info := range devicesOf(player) {
		if b, ok := firstFor(info, table.Bindings(action, info.Class)); ok {
			return table.Physical(action, b), Family(*table, info.Family)
		}
	}
	return nil, input.FamilyGeneric
}

// Family returns the family that a player has chosen with [bindings.GlyphFamily],
// or else the one that is given, which is usually the device's.
func Family(table bindings.Table, otherwise input.Family) input.Family {
	if chosen := table.Setting(bindings.GlyphFamily); chosen > 0 {
		return input.Family(chosen - 1)
	}
	return otherwise
}

// devicesOf describes a player's devices, the last used first.
func devicesOf(player *donburi.Entry) []input.Info {
	if !player.HasComponent(bindings.SeatComponent) || bindings.SeatComponent.Get(player).LastDevice() == nil {
		return []input.Info{{Class: input.Keyboard}, {Class: input.Gamepad, Standard: true}}
	}
	seat := bindings.SeatComponent.Get(player)
	infos := []input.Info{seat.LastDevice().Info()}
	for _, d := range seat.Devices() {
		infos = append(infos, d.Info())
	}
	return infos
}

// firstFor picks a binding that a device has all the controls of. A standard pad
// has raw controls too, but its player knows them by their standard names.
func firstFor(info input.Info, list []bindings.Binding) (found bindings.Binding, ok bool) {
	lacks := func(c input.Control) bool { return c != input.Control{} && !info.Has(c) }
	for _, b := range list {
		controls := b.Controls()
		switch {
		case slices.ContainsFunc(controls, lacks):
		case !info.Standard || !slices.ContainsFunc(controls, input.Control.IsRaw):
			return b, true
		case !ok:
			found, ok = b, true
		}
	}
	return found, ok
}
