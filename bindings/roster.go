package bindings

import (
	"slices"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/filter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// player is what the system keeps for one entity with a table.
type player struct {
	entity donburi.Entity
	// Its components, which are looked up anew on each tick.
	table *Table
	seat  *Seat
	state *actions.State

	equipped struct { // what equip last saw
		table   Table
		devices []*input.Device
		index   int
	}
	leader    *player // the one whose seat it shadows, or nil
	capture   *Capture
	capturing bool // on this tick, though the capture may have just ended

	resolver
}

// roster finds the players. It walks the archetypes itself, since a donburi
// query takes a lock for each entity.
type roster struct {
	players    []*player
	archetypes []int // those with a table, a seat and a state
	incomplete []int // those with a table that lack one of the others
	scanned    int
	entities   []donburi.Entity // as found on this tick
}

func (s *System) findPlayers() {
	archetypes := s.world.Archetypes()
	for ; s.scanned < len(archetypes); s.scanned++ {
		switch layout := archetypes[s.scanned].Layout(); {
		case !layout.HasComponent(TableComponent):
		case layout.HasComponent(SeatComponent) && layout.HasComponent(actions.StateComponent):
			s.archetypes = append(s.archetypes, s.scanned)
		default:
			s.incomplete = append(s.incomplete, s.scanned)
		}
	}
	for _, i := range s.incomplete {
		if entities := archetypes[i].Entities(); len(entities) > 0 {
			s.complete(slices.Clone(entities))
			s.findPlayers() // they have moved, perhaps to a new archetype
			return
		}
	}
	s.entities = s.entities[:0]
	for _, i := range s.archetypes {
		s.entities = append(s.entities, archetypes[i].Entities()...)
	}
	if !slices.EqualFunc(s.players, s.entities, func(p *player, e donburi.Entity) bool { return p.entity == e }) {
		s.enrol()
	}
	for _, p := range s.players {
		entry := s.world.Entry(p.entity)
		p.table, p.seat, p.state = TableComponent.Get(entry), SeatComponent.Get(entry), actions.StateComponent.Get(entry)
	}
}

// enrol makes the players match the entities.
func (s *System) enrol() {
	known := make(map[donburi.Entity]*player, len(s.players))
	for _, p := range s.players {
		known[p.entity] = p
	}
	s.players = make([]*player, len(s.entities))
	for i, entity := range s.entities {
		if s.players[i] = known[entity]; s.players[i] == nil {
			s.players[i] = &player{entity: entity}
		}
		delete(known, entity)
	}
	for _, gone := range known {
		gone.capture.Cancel()
	}
	s.rearranged = true
}

func (s *System) complete(entities []donburi.Entity) {
	for _, entity := range entities {
		if !s.world.Entry(entity).HasComponent(SeatComponent) {
			seat := &Seat{Index: freeSeatIndex(s.world)}
			donburi.Add(s.world.Entry(entity), SeatComponent, seat)
		}
		s.world.Entry(entity).AddComponent(actions.StateComponent)
	}
}

func (r *roster) find(entity donburi.Entity) *player {
	if i := slices.IndexFunc(r.players, func(p *player) bool { return p.entity == entity }); i >= 0 {
		return r.players[i]
	}
	return nil
}

func freeSeatIndex(world donburi.World) int {
	taken := map[int]bool{}
	for entry := range donburi.NewQuery(filter.Contains(SeatComponent)).Iter(world) {
		if seat := SeatComponent.Get(entry); seat.isPlayer() {
			taken[seat.Index] = true
		}
	}
	index := 0
	for taken[index] {
		index++
	}
	return index
}
