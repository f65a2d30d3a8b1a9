package arena

import (
	"cmp"
	"iter"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// What a ship can carry.
const (
	MaxHearts = 5
	MaxBombs  = 3
)

const (
	shipSpeed  = 3.6
	dashSpeed  = 11
	dashTicks  = 11
	dashWait   = 40
	dashBuffer = 150 * actions.Millisecond
)

// Ship is a player's character. It sits on the entity that has the player's
// table, seat and action state.
type Ship struct {
	Player        int
	Hearts, Bombs int
	Facing        Vec
	// Pointing says that the ship aims at Cursor, as the pointer moved last.
	Pointing bool
	Cursor   Vec
	// Timers, which run down to 0.
	Dashing, Shielded, Sauced, WhirlWait int

	dashWait, mineWait, reload int
	moving                     bool
}

// Ships holds each player's [Ship].
var Ships = donburi.NewComponentType[Ship]()

func launch(player *donburi.Entry, at Vec) {
	if !player.HasComponent(Ships) {
		player.AddComponent(Ships)
		player.AddComponent(Bodies)
	}
	index := bindings.SeatComponent.Get(player).Index
	Ships.SetValue(player, Ship{Player: index, Hearts: MaxHearts, Bombs: 1, Facing: Vec{0, -1}})
	Bodies.SetValue(player, Body{Pos: at, Radius: 11})
}

// pilot is the components of one player.
type pilot struct {
	*Ship
	*Body
	in *actions.State
}

// pilots yields the players whose ships are up.
func (r *Round) pilots() iter.Seq[pilot] {
	return func(yield func(pilot) bool) {
		for e := range Ships.Iter(r.world) {
			p := pilot{Ships.Get(e), Bodies.Get(e), actions.StateComponent.Get(e)}
			if p.Hearts > 0 && !yield(p) {
				return
			}
		}
	}
}

func (r *Round) steerShips(*ecs.ECS) {
	for p := range r.pilots() {
		countDown(&p.Dashing, &p.Shielded, &p.Sauced, &p.WhirlWait, &p.dashWait, &p.mineWait, &p.reload)
		move := Vec(p.in.Vector(controls.Move))
		r.aim(p, move)
		r.walk(p, move)

		// A press that comes a little early is kept until the dash is ready.
		if p.dashWait == 0 && p.in.Consume(controls.Dash, dashBuffer) {
			r.dash(p, move)
		}
	}
}

func (r *Round) walk(p pilot, move Vec) {
	if p.Dashing > 0 {
		r.burst(p.Pos, Tint(p.Player), 2, 1)
	} else {
		p.Vel = p.Vel.ease(move.Scale(shipSpeed), 0.3)
	}
	moving := move != Vec{}
	if moving && !p.moving {
		r.tell(Moved, p, move)
	} else if !moving && p.moving {
		r.tell(Stopped, p, move)
	}
	p.moving = moving
}

func (r *Round) dash(p pilot, way Vec) {
	if way == (Vec{}) {
		way = p.Facing
	}
	p.Vel, p.Dashing, p.dashWait = way.Unit().Scale(dashSpeed), dashTicks, dashWait
	r.tell(Dashed, p, way.Unit())
}

// aim follows the stick or the pointer, whichever moved last. A player with
// neither, as on a plain joystick, aims at the nearest foe.
func (r *Round) aim(p pilot, move Vec) {
	stick, cursor := Vec(p.in.Vector(controls.Aim)), Vec(p.in.Vector(controls.Point))
	if cursor != p.Cursor && p.Cursor != (Vec{}) {
		p.Pointing = true
	}
	p.Cursor = cursor

	if stick != (Vec{}) {
		p.Facing, p.Pointing = stick.Unit(), false
	} else if p.Pointing {
		// Face is 0 in a table or a frame that gives only the place.
		p.Facing = cmp.Or(Vec(p.in.Vector(controls.Face)), cursor.Sub(p.Pos)).Unit()
	} else if foe, ok := r.nearestFoe(p.Pos); ok {
		p.Facing = foe.Sub(p.Pos).Unit()
	} else if move != (Vec{}) {
		p.Facing = move.Unit()
	}
}

// hurt takes a heart, and reports whether the ship was open to that.
func (r *Round) hurt(p pilot, from Vec) bool {
	if p.Dashing > 0 || p.Shielded > 0 {
		return false
	}
	away := p.Pos.Sub(from).Unit()
	p.Hearts--
	p.Vel, p.Shielded = away.Scale(9), 100
	r.Chain, r.Shake = 0, 14
	r.burst(p.Pos, Tint(p.Player), 18, 6)
	r.tell(Hit, p, away)
	if p.Hearts == 0 {
		p.Vel = Vec{}
		r.blast(p.Pos, Tint(p.Player), 150, 4)
		r.tell(Downed, p, away)
	}
	return true
}

// mend gives each ship a heart, and brings back those that are down.
func (r *Round) mend() {
	for e := range Ships.Iter(r.world) {
		ship := Ships.Get(e)
		ship.Hearts = min(max(ship.Hearts+1, 2), MaxHearts)
	}
}
