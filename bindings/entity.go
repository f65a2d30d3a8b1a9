package bindings

import (
	"slices"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/filter"

	"github.com/ohashi-go/ohashi/actions"
)

// AddPlayer creates an entity with a table, a seat and an action state. The
// seat gets the lowest index that is free.
func AddPlayer(world donburi.World, table Table) *donburi.Entry {
	index := freeSeatIndex(world)
	entry := world.Entry(world.Create(TableComponent, SeatComponent, actions.StateComponent))
	TableComponent.SetValue(entry, table)
	SeatComponent.Get(entry).Index = index
	actions.StateComponent.Get(entry).Include(table.Sets()...)
	return entry
}

// complete gives an entity with a table the seat and the state that it lacks.
func complete(world donburi.World, entity donburi.Entity) {
	entry := world.Entry(entity)
	if !entry.HasComponent(TableComponent) {
		return
	}
	if !entry.HasComponent(actions.StateComponent) {
		addComponent(entry, actions.StateComponent)
	}
	if !entry.HasComponent(SeatComponent) {
		index := freeSeatIndex(world)
		addComponent(entry, SeatComponent)
		SeatComponent.Get(entry).Index = index
	}
}

// addComponent keeps clear of a fault in donburi, which miscounts an archetype whose
// first entity was moved there, and panics when another is created in it. The count
// is put right by its own operations, so nothing depends on the fault being there.
func addComponent(entry *donburi.Entry, kind donburi.IComponentType) {
	world := entry.World
	kinds := append(slices.Clone(entry.Archetype().ComponentTypes()), kind)
	isNew := true
	for _, a := range world.Archetypes() {
		isNew = isNew && !a.LayoutMatches(kinds)
	}
	entry.AddComponent(kind)
	if isNew {
		// Its next index is found by making room for no components.
		store := world.StorageAccessor()
		found := store.Index.Search(filter.Exact(kinds))
		at := found.Next()
		for next := store.Components.PushComponents(nil, at); next > 0; next-- {
			store.Components.Move(at, -1)
		}
	}
}

// freeSeatIndex reads the archetypes itself. A query would wait for ever for the
// lock that donburi holds while it creates an entity.
func freeSeatIndex(world donburi.World) int {
	taken := map[int]bool{}
	for _, archetype := range world.Archetypes() {
		if !archetype.Layout().HasComponent(SeatComponent) {
			continue
		}
		for _, entity := range archetype.Entities() {
			if seat := SeatComponent.Get(world.Entry(entity)); seat.role().IsPlayer() {
				taken[seat.Index] = true
			}
		}
	}
	index := 0
	for taken[index] {
		index++
	}
	return index
}
