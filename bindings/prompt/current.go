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
// player who last used a finger gets what fingers can work, if there is any, in the
// family [Fingers]. A player with no device yet gets the keyboard's, else the
// gamepad's. If nothing will do the source is nil, which is named and drawn as unbound.
func Current(player *donburi.Entry, action actions.Action) (bindings.Source, input.Family) {
	if !donburi.Valid(player) || !player.HasComponent(bindings.TableComponent) {
		return nil, input.FamilyGeneric
	}
	table := bindings.TableComponent.Get(player)
	for _, info := range devicesOf(player, slices.ContainsFunc(table.Bindings(action, input.Keyboard), byFingers)) {
		if b, ok := firstFor(info, table.Bindings(action, info.Class)); ok {
			return table.Physical(action, b), Family(*table, info.Family)
		}
	}
	return nil, input.FamilyGeneric
}

// Family returns the family that a player has chosen with [bindings.GlyphFamily],
// or else the one that is given, which is usually the device's. [Fingers] is no pad's, and stays.
func Family(table bindings.Table, otherwise input.Family) input.Family {
	if chosen := table.Setting(bindings.GlyphFamily); chosen > 0 && otherwise != Fingers {
		return input.Family(chosen - 1)
	}
	return otherwise
}

// devicesOf describes a player's devices, the last used first. After a touch the
// fingers count as one, beside any on-screen pad. Following the pointer has a price,
// so it is asked about only for an action that points, or beside such a pad.
func devicesOf(player *donburi.Entry, points bool) (infos []input.Info) {
	if !player.HasComponent(bindings.SeatComponent) || bindings.SeatComponent.Get(player).LastDevice() == nil {
		return []input.Info{{Class: input.Keyboard}, {Class: input.Gamepad, Standard: true}}
	}
	seat, fingers := bindings.SeatComponent.Get(player), input.Info{Class: input.Keyboard, Family: Fingers}
	pad := slices.IndexFunc(seat.Devices(), isOnScreen)
	switch last := seat.LastDevice(); {
	case isOnScreen(last):
		infos = append(infos, last.Info(), fingers)
	case last.Info().Class == input.Keyboard && (points || pad >= 0) && seat.Pointer().Finger:
		infos = append(infos, fingers)
		if pad >= 0 {
			infos = append(infos, seat.Devices()[pad].Info())
		}
	default:
		infos = append(infos, last.Info())
	}
	for _, d := range seat.Devices() {
		infos = append(infos, d.Info())
	}
	return infos
}

func isOnScreen(d *input.Device) bool { return len(d.OnScreen().Controls) > 0 }

// firstFor picks a binding that a device has all the controls of. Some come only as
// a last resort: a standard pad's raw controls, which its player knows by other
// names, and gestures of two fingers, which a mouse cannot make.
func firstFor(info input.Info, list []bindings.Binding) (found bindings.Binding, ok bool) {
	lacks := func(c input.Control) bool {
		return c != input.Control{} && (!info.Has(c) || info.Family == Fingers && fingersFor(c) == 0)
	}
	awkward := func(c input.Control) bool {
		return info.Standard && c.IsRaw() || info.Family != Fingers && fingersFor(c) == 2
	}
	for _, b := range list {
		controls := b.Controls()
		switch {
		case slices.ContainsFunc(controls, lacks):
		case !slices.ContainsFunc(controls, awkward):
			return b, true
		case !ok:
			found, ok = b, true
		}
	}
	return found, ok
}

func byFingers(b bindings.Binding) bool {
	return slices.ContainsFunc(b.Controls(), func(c input.Control) bool { return fingersFor(c) > 0 })
}

// fingersFor returns how many fingers work a control, or 0 if it is not the pointer's.
func fingersFor(c input.Control) int {
	whole, _ := c.Split()
	if _, ok := families[Fingers][whole]; ok {
		return 1
	}
	if generic[whole].body == bodyTwoFingers {
		return 2
	}
	return 0
}
