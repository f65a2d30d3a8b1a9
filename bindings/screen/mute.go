package screen

import (
	"slices"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/filter"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// muteListeners mutes every seat that would hear the owner work the screen, such
// as a title menu's, and returns those that were not muted already.
func muteListeners(world donburi.World, owner *donburi.Entry) (muted []donburi.Entity) {
	owned := bindings.SeatComponent.Get(owner).Devices()
	for entry := range donburi.NewQuery(filter.Contains(bindings.SeatComponent)).Iter(world) {
		seat := bindings.SeatComponent.Get(entry)
		hears := entry.Entity() == owner.Entity() || seat.Everyone || seat.Shadow == owner.Entity() || holdsAny(seat, owned)
		if hears && !seat.Muted {
			seat.Muted, muted = true, append(muted, entry.Entity())
		}
	}
	return muted
}

func holdsAny(seat *bindings.Seat, devices []*input.Device) bool {
	return slices.ContainsFunc(seat.Devices(), func(d *input.Device) bool { return slices.Contains(devices, d) })
}

func unmute(world donburi.World, muted []donburi.Entity) {
	for _, entity := range muted {
		if world.Valid(entity) && world.Entry(entity).HasComponent(bindings.SeatComponent) {
			bindings.SeatComponent.Get(world.Entry(entity)).Muted = false
		}
	}
}
