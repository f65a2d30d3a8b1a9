package bindings

import (
	"errors"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
)

// PlayerComponent points an entity of any world at the player who steers it. The
// entity may die and come back, and its world may end with a scene.
var PlayerComponent = donburi.NewComponentType[*Player]()

// ErrNoPlayer is returned for an entry that is gone, has no table and seat, or is
// of another world than the system's.
var ErrNoPlayer = errors.New("the entity is not a player")

// Player is a view of one entity's table, seat and state, and has every query of
// [actions.State]. It is safe to ask before the first tick. A nil Player, and one
// whose entity has gone, reads as rest.
type Player struct {
	system *System
	entity donburi.Entity
}

// AddPlayer creates a player in the system's world: see the function [AddPlayer].
func (s *System) AddPlayer(table Table) *Player { return s.Player(AddPlayer(s.world, table)) }

// Player returns the view of an entity with a table, which is the same on each
// call. For any other entry it is nil.
func (s *System) Player(entry *donburi.Entry) *Player {
	if !s.hasTable(entry) {
		return nil
	}
	s.findPlayers()
	return &s.find(entry.Entity()).view
}

func (s *System) hasTable(entry *donburi.Entry) bool {
	return donburi.Valid(entry) && entry.World.Id() == s.world.Id() && entry.HasComponent(TableComponent)
}

// Entry returns the player's entry in [System.World], or nil once it has gone.
func (p *Player) Entry() *donburi.Entry {
	if p == nil || p.system == nil || !p.system.world.Valid(p.entity) {
		return nil
	}
	return p.system.world.Entry(p.entity)
}

// State returns the player's state, to switch sets or take frames. Like the table
// and the seat it is never nil: a player who has gone has an empty one.
func (p *Player) State() *actions.State { return orEmpty(component(p, actions.StateComponent)) }

// Table returns the player's table. Edits count from the next tick.
func (p *Player) Table() *Table { return orEmpty(component(p, TableComponent)) }

// Seat returns the player's seat.
func (p *Player) Seat() *Seat { return orEmpty(component(p, SeatComponent)) }

type playerPart interface{ actions.State | Table | Seat }

func component[T playerPart](p *Player, kind *donburi.ComponentType[T]) *T {
	if entry := p.Entry(); entry != nil && entry.HasComponent(kind) {
		return kind.Get(entry)
	}
	return nil
}

func orEmpty[T playerPart](part *T) *T {
	if part == nil {
		return new(T)
	}
	return part
}

// Suppress takes an action back at once, for a UI that knows only after the tick.
// It reads as if this tick's press had not happened, or as canceled if it was held
// before. The buffer forgets it, the frame says the same, and its controls are
// ignored until they have been up. Events that were published stay so.
func (p *Player) Suppress(action actions.Action) {
	if driven := p.driven(); driven != nil {
		p.State().Suppress(action)
		driven.resolver.Suppress(action)
	}
}

// Pointer is [Seat.Pointer].
func (p *Player) Pointer() PointerStatus { return p.Seat().Pointer() }

// Explain is [System.Explain] for this player.
func (p *Player) Explain(action actions.Action) string {
	if p.Entry() == nil {
		return ErrNoPlayer.Error()
	}
	return p.system.Explain(p.Entry(), action)
}

// driven returns what the system keeps for the player, or nil.
func (p *Player) driven() *player {
	if p.Entry() == nil {
		return nil
	}
	return p.system.find(p.entity)
}
