package bindings

import (
	"reflect"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/resolve"
	"github.com/ohashi-go/ohashi/internal/prefetch"
)

// Update runs one tick. Call it once, first thing in the game's Update.
func (s *System) Update() {
	s.cache.Run()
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
		if p.capturing = p.capture != nil && p.capture.status == CaptureListening; p.capturing {
			p.capture.update(p)
		}
	}
	if s.lobby.Open() {
		s.lobby.Join(s.isTyping())
	}
	if s.unsettled {
		s.settle()
	}
	for _, p := range s.players {
		s.resolve(p)
	}
	if s.cacheStale {
		s.cache, s.cacheStale = prefetch.Of(reflect.ValueOf(s)), false
	}
}

func (s *System) poll() {
	s.hub.Update()
	t := &s.tick
	t.Number, t.Focused, t.Resumed, t.Elapsed = s.hub.Tick(), s.hub.Focused(), s.hub.Resumed(), s.hub.Elapsed()
	if t.Seconds = t.Elapsed.Seconds(); t.Elapsed == 0 || s.tps > 0 {
		t.Seconds, t.Elapsed = 1/float64(s.TPS()), 0
	}
	t.Clock.Advance(s.TPS(), t.Elapsed)
}

// findPlayers notes what the game has done to the players since the last tick.
func (s *System) findPlayers() {
	for !s.follow() {
		s.enrol()
	}
	for _, p := range s.players {
		if p.place.Track(&p.seat.holding, p.seat.role()) || p.settled.table != *p.table {
			s.unsettled = true
		}
	}
}

// follow points the players at their components, and reports whether they are
// still the entities with a table.
func (r *roster) follow() bool {
	all, n := r.world.Archetypes(), 0
	for _, a := range r.archetypes {
		for row, entity := range all[a.index].Entities() {
			if !a.complete || n == len(r.players) || r.players[n].place.Entity != entity {
				return false
			}
			r.fetch(r.players[n], a.index, row)
			n++
		}
	}
	return n == len(r.players) && r.scanned == len(all)
}

// resolve runs one player's part of the tick.
func (s *System) resolve(p *player) {
	p.state.SetTPS(s.TPS())
	if p.stale || !p.resolver.Fits(p.state) {
		s.link(p)
	}
	if p.seat.wantsPointer || p.resolver.Points() {
		s.point(p)
	}
	if p.seat.Muted != p.muted {
		p.mute(p.seat.Muted)
	}
	gates := resolve.Gates{
		Muted: p.muted, Capturing: p.capturing || p.place.Leader != nil && s.find(p.place.Leader.Entity).capturing,
		Yields: resolve.Yields{Pointer: p.seat.yielded&Pointer != 0, Keys: p.seat.yielded&Keys != 0},
	}
	if used := p.resolver.Resolve(p.state, gates, &s.tick); used != nil {
		p.place.Use(s.lobby.Shown(used))
	}
	if s.events&PublishActions != 0 && p.seat.Shadow == donburi.Null {
		s.publishActions(p)
	}
}

// fetcher returns a function that finds a player's components by its place in its
// archetype. An Entry would look for each storage anew.
func fetcher(world donburi.World) func(p *player, archetype, row int) {
	store := world.StorageAccessor().Components
	tables, seats, states := store.Storage(TableComponent), store.Storage(SeatComponent), store.Storage(actions.StateComponent)
	return func(p *player, archetype, row int) {
		a, r := place(tables.Contains, archetype, row)
		p.table, p.seat, p.state = (*Table)(tables.Component(a, r)), (*Seat)(seats.Component(a, r)), (*actions.State)(states.Component(a, r))
	}
}

// place gives two numbers the types that one of donburi's methods takes, which it does not export.
func place[A, R ~int](_ func(A, R) bool, archetype, row int) (A, R) { return A(archetype), R(row) }
