package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/resolve"
	"github.com/ohashi-go/ohashi/bindings/internal/seating"
	"github.com/ohashi-go/ohashi/input"
)

// player is what the system keeps for one entity with a table.
type player struct {
	Player
	// Its components. A game may put others in their place at any time.
	table *Table
	seat  *Seat
	state *actions.State

	place   seating.Seat
	settled struct { // what the devices and the resolver were last told
		table   Table
		devices []*input.Device
	}
	stale     bool // the resolver has yet to hear of that
	muted     bool // on the last tick
	capturing bool // on this tick, though the capture may have just ended
	capture   *Capture
	resolver  resolve.Resolver
}

func (p *player) outdated() bool {
	return p.settled.table != *p.table || !slices.Equal(p.settled.devices, p.seat.Devices())
}

// roster finds the players. It looks at the archetypes itself, since a donburi
// query takes a lock for each entity.
type roster struct {
	world      donburi.World
	players    []*player
	archetypes []archetype // those with a table
	scanned    int
}

type archetype struct {
	index    int
	complete bool // it has a seat and a state too
}

// findPlayers notes what the game has done to the players since the last tick.
func (s *System) findPlayers() {
	if !s.roster.holds() {
		s.enrol()
	}
	for _, p := range s.players {
		entry := s.world.Entry(p.place.Entity)
		p.table, p.seat, p.state = TableComponent.Get(entry), SeatComponent.Get(entry), actions.StateComponent.Get(entry)
		if p.place.Track(&p.seat.holding, p.seat.role()) || p.settled.table != *p.table {
			s.unsettled = true
		}
	}
}

// holds reports whether the entities with a table are still the players.
func (r *roster) holds() bool {
	all, n := r.world.Archetypes(), 0
	for _, a := range r.archetypes {
		for _, entity := range all[a.index].Entities() {
			if !a.complete || n == len(r.players) || r.players[n].place.Entity != entity {
				return false
			}
			n++
		}
	}
	return n == len(r.players) && r.scanned == len(all)
}

// entities returns those with a table that have a seat and a state, or that lack one.
func (r *roster) entities(complete bool) (found []donburi.Entity) {
	all := r.world.Archetypes()
	for ; r.scanned < len(all); r.scanned++ {
		if layout := all[r.scanned].Layout(); layout.HasComponent(TableComponent) {
			r.archetypes = append(r.archetypes, archetype{r.scanned, layout.HasComponent(SeatComponent) && layout.HasComponent(actions.StateComponent)})
		}
	}
	for _, a := range r.archetypes {
		if a.complete == complete {
			found = append(found, all[a.index].Entities()...)
		}
	}
	return found
}

// enrol makes the players match the entities.
func (s *System) enrol() {
	for _, entity := range s.entities(false) {
		complete(s.world, entity)
	}
	known := make(map[donburi.Entity]*player, len(s.players))
	for _, p := range s.players {
		known[p.place.Entity] = p
	}
	s.players, s.lobby.Seats, s.unsettled = nil, nil, true
	for _, entity := range s.entities(true) {
		p := known[entity]
		if p == nil {
			p = &player{Player: Player{s, entity}, place: seating.Seat{Entity: entity}}
		}
		s.players, s.lobby.Seats = append(s.players, p), append(s.lobby.Seats, &p.place)
		delete(known, entity)
	}
	for _, gone := range known {
		gone.capture.Cancel()
	}
}

func (r *roster) find(entity donburi.Entity) *player {
	if i := slices.IndexFunc(r.players, func(p *player) bool { return p.place.Entity == entity }); i >= 0 {
		return r.players[i]
	}
	return nil
}
