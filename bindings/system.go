package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/resolve"
	"github.com/ohashi-go/ohashi/bindings/internal/seating"
	"github.com/ohashi-go/ohashi/input"
)

// System polls the devices and resolves them into the actions of every entity
// that has a [Table]. It comes from [NewSystem], and belongs to the goroutine
// that updates its world.
type System struct {
	hub       *input.Hub
	tick      resolve.Tick
	tps       int // 0 for the hub's
	events    Events
	unsettled bool // the players, their seats or their tables have changed
	revision  int  // of the hub, when they last settled
	roster
	lobby seating.Lobby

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
		roster: roster{world: world}, hub: input.NewHub(world, options.forHub()), setupFrom: map[*input.Device]*player{},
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

// Update runs one tick. Call it once, first thing in the game's Update.
func (s *System) Update() {
	s.poll()
	s.findPlayers()
	if s.lobby.Twins.Busy() {
		s.watchTwins()
	}
	if s.tick.Silenced.Any() {
		s.tick.Silenced.Update(s.tuning.Release)
	}
	if s.unsettled || s.revision != s.hub.Revision() {
		s.lobby.Update()
		s.unsettled = true
	}
	for _, p := range s.players {
		s.updateCapture(p)
	}
	if s.lobby.Open() {
		s.lobby.Join(slices.ContainsFunc(s.players, func(p *player) bool { return p.seat.yielded&Keys != 0 }))
	}
	if s.unsettled {
		s.settle()
	}
	for _, p := range s.players {
		s.resolve(p)
	}
}

func (s *System) watchTwins() {
	wary := slices.ContainsFunc(s.players, func(p *player) bool { return p.seat.Muted })
	if s.lobby.WatchTwins(s.tuning.Mirror.Ticks(s.TPS()), wary) {
		s.unsettled, s.revision = true, -1 // every table is linked again
	}
}

func (s *System) poll() {
	s.hub.Update()
	t := &s.tick
	t.Number, t.Focused, t.Resumed = s.hub.Tick(), s.hub.Focused(), s.hub.Resumed()
	if elapsed := s.hub.Elapsed(); elapsed > 0 && s.tps <= 0 {
		t.Clock.Advance(s.TPS(), elapsed)
		t.Seconds = elapsed.Seconds()
	} else {
		t.Clock.Advance(s.TPS(), 0)
		t.Seconds = 1 / float64(s.TPS())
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
	s.unsettled, s.revision = false, s.hub.Revision()
}

// resolve runs one player's part of the tick.
func (s *System) resolve(p *player) {
	p.state.SetTPS(s.TPS())
	if p.stale || !p.resolver.Fits(p.state) {
		p.resolver.Link(s.forResolver(*p.table, p.seat.Devices()), p.seat.Devices(), p.state, &s.tick)
		p.stale = false
	}
	p.seat.pointer = p.resolver.Pointer(p.seat.wantsPointer, &s.tick)
	if p.seat.Muted != p.muted {
		if p.muted = p.seat.Muted; p.muted {
			p.stopMotors()
		}
	}
	seat := resolve.Seat{
		Gates:  resolve.Gates{Muted: p.muted, Capturing: p.capturing},
		Yields: resolve.Yields{Pointer: p.seat.yielded&Pointer != 0, Keys: p.seat.yielded&Keys != 0},
		Bounds: p.seat.Bounds, Anchor: p.seat.Anchor, OverTarget: p.seat.OverTarget,
	}
	if leader := p.place.Leader; leader != nil {
		seat.Capturing = seat.Capturing || s.find(leader.Entity).capturing
	}
	if used := p.resolver.Resolve(p.state, &seat, &s.tick); used != nil {
		p.place.Use(s.lobby.Shown(used))
	}
	if s.events&PublishActions != 0 && p.seat.Shadow == donburi.Null {
		s.publishActions(p)
	}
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
