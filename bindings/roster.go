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
	archetypes []int // those with a table
	scanned    int
	entities   []donburi.Entity // as found on this tick
}

func (s *System) findPlayers() {
	archetypes := s.world.Archetypes()
	for ; s.scanned < len(archetypes); s.scanned++ {
		if archetypes[s.scanned].Layout().HasComponent(TableComponent) {
			s.archetypes = append(s.archetypes, s.scanned)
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
		if !entry.HasComponent(SeatComponent) || !entry.HasComponent(actions.StateComponent) {
			s.complete(entry)
		}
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

func (s *System) complete(entry *donburi.Entry) {
	if !entry.HasComponent(SeatComponent) {
		donburi.Add(entry, SeatComponent, &Seat{Index: freeSeatIndex(s.world)})
	}
	entry.AddComponent(actions.StateComponent)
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
