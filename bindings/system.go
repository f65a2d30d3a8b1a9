package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/resolve"
	"github.com/ohashi-go/ohashi/bindings/internal/seating"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/prefetch"
)

// System polls the devices and resolves them into the actions of every entity
// that has a [Table]. It comes from [NewSystem], and belongs to the goroutine
// that updates its world.
type System struct {
	cache      prefetch.List
	hub        *input.Hub   `tick:"hot"`
	tick       resolve.Tick `tick:"hot"`
	tps        int          // 0 for the hub's
	events     Events
	unsettled  bool // the players, their seats or their tables have changed
	cacheStale bool
	revision   int // of the hub, when they last settled
	roster     `tick:"hot"`
	lobby      seating.Lobby `tick:"hot"`

	tuning        Tuning
	setupFrom     map[*input.Device]*player
	warnedOfClass bool
}

// NewSystem returns a system for a world. With nil it has a world of its own, so
// that its players outlive the game's scenes. options may be nil too.
func NewSystem(world donburi.World, options *Options) *System {
	if world == nil {
		world = donburi.NewWorld()
	}
	if options == nil {
		options = &Options{}
	}
	s := &System{
		roster: roster{world: world, fetch: fetcher(world)}, hub: input.NewHub(world, options.forHub()), setupFrom: map[*input.Device]*player{},
		tuning: options.Tuning.withDefaults(), events: options.Events, tps: options.TPS,
	}
	s.tick.Hub = s.hub
	s.lobby = seating.Lobby{
		Mode: seating.Mode(options.Seating), Hub: s.hub, Silenced: &s.tick.Silenced,
		OnDevice: s.publishDevice, OnSeat: s.seatChanged,
	}
	// A game may read its entity's state before the first tick.
	s.findPlayers()
	world.OnCreate(complete)
	return s
}

func (s *System) watchTwins() {
	wary := slices.ContainsFunc(s.players, func(p *player) bool { return p.seat.Muted })
	if s.lobby.WatchTwins(s.tuning.Mirror.Ticks(s.TPS()), wary) {
		s.unsettled, s.revision = true, -1 // every table is linked again
	}
}

// settle passes a change of the seats or tables on to the devices.
func (s *System) settle() {
	for _, p := range s.players {
		if p.place.IsPlayer() && (p.outdated() || s.revision != s.hub.Revision()) {
			s.applySetups(p)
		}
	}
	s.lobby.Settle()
	for _, p := range s.players {
		p.stale = p.outdated() || s.revision != s.hub.Revision()
		p.settled.table, p.settled.devices = *p.table, p.seat.Devices()
	}
	s.unsettled, s.revision, s.cacheStale = false, s.hub.Revision(), true
}

func (s *System) link(p *player) {
	p.resolver.Link(s.forResolver(*p.table, p.seat.Devices()), p.seat.Devices(), p.state, &s.tick)
	p.stale, s.cacheStale = false, true
}

// Explain answers "why is this not firing?" for the latest tick, in English for
// the game's author. The wording may change. It costs nothing until asked.
func (s *System) Explain(player *donburi.Entry, action actions.Action) string {
	if !s.hasTable(player) {
		return ErrNoPlayer.Error()
	}
	if err := TableComponent.Get(player).lists().CheckHolds(action); err != nil {
		return err.Error()
	}
	if p := s.find(player.Entity()); p != nil {
		if why, ok := p.resolver.Explain(action, p.state, p.seat.LastDevice(), p.seat.holding.Used().Attached()); ok {
			return why
		}
	}
	return "the system has not run since the player got this table"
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
