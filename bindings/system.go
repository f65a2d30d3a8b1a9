package bindings

import (
	"errors"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// System polls the devices and resolves them into the actions of every entity
// that has a [Table]. It comes from [NewSystem], and belongs to the goroutine
// that updates its world.
type System struct {
	world  donburi.World
	hub    *input.Hub
	tuning Tuning
	events Events
	tps    int // 0 for the hub's

	roster
	lobby
	spent   spent
	presses []input.Control // reused between ticks
}

// NewSystem returns a system for a world, which must not be nil. options may be.
func NewSystem(world donburi.World, options *Options) *System {
	if world == nil {
		panic("bindings: NewSystem needs a world")
	}
	if options == nil {
		options = &Options{}
	}
	return &System{
		world: world, hub: input.NewHub(world, &options.Input),
		tuning: options.Tuning.withDefaults(), events: options.Events, tps: options.TPS,
		lobby: lobby{seating: options.Seating, owners: map[input.DeviceID]*player{}},
	}
}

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

// Update runs one tick. Call it once, first thing in the game's Update.
func (s *System) Update() {
	s.hub.Update()
	s.findPlayers()
	s.spent.prune(s.tuning.Release)
	s.updateSeats()
	for _, p := range s.players {
		s.updateCapture(p)
	}
	s.join()
	s.equip()
	for _, p := range s.players {
		s.resolve(p)
	}
}

// Hub returns the hub that the system polls, for devices, events and touches.
// The system updates it.
func (s *System) Hub() *input.Hub { return s.hub }

// World returns the world that the system runs in.
func (s *System) World() donburi.World { return s.world }

// TPS returns the ticks in a second, by which durations are measured.
func (s *System) TPS() int {
	if s.tps > 0 {
		return s.tps
	}
	return s.hub.TPS()
}

// Close stops all rumble and closes the backends.
func (s *System) Close() error { return s.hub.Close() }

// ErrNoPlayer is returned for an entry that is gone, or has no table and seat.
var ErrNoPlayer = errors.New("the entity is not a player")

func isPlayer(entry *donburi.Entry) bool {
	return donburi.Valid(entry) && entry.HasComponent(TableComponent) && entry.HasComponent(SeatComponent)
}
