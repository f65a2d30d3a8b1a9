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
	// Its components. A game may put others in their place at any time.
	table *Table         `tick:"hot"`
	seat  *Seat          `tick:"hot"`
	state *actions.State `tick:"hot"`

	capture   *Capture
	stale     bool     // the resolver has yet to hear of what has settled
	muted     bool     // on the last tick
	capturing bool     // on this tick, though the capture may have just ended
	settled   struct { // what the devices and the resolver were last told
		table   Table
		devices []*input.Device
	}
	place    seating.Seat     `tick:"hot"`
	resolver resolve.Resolver `tick:"hot"`
	view     Player
}

func (p *player) outdated() bool {
	return p.settled.table != *p.table || !slices.Equal(p.settled.devices, p.seat.Devices())
}

// roster finds the players. It looks at the archetypes itself, since a donburi
// query takes a lock for each entity.
type roster struct {
	world      donburi.World
	players    []*player   `tick:"hot"`
	archetypes []archetype `tick:"hot"` // those with a table
	scanned    int
	fetch      func(p *player, archetype, row int)
}

type archetype struct {
	index    int
	complete bool // it has a seat and a state too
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
			p = &player{view: Player{s, entity}, place: seating.Seat{Entity: entity}}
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
