// Package arena is the demo's simulation, as donburi systems. It reads each
// player's actions and nothing else: no device, no clock and no screen. The same
// seed and the same actions give the same round on every machine.
//
// Lengths are in pixels and times in ticks, 60 to the second. Start at ship.go
// and weapons.go to see actions in use.
package arena

import (
	"math/rand/v2"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"
)

// The size of the screen, and the edges of the field within it.
const (
	Width  = 960
	Height = 540

	Left   = 14
	Right  = Width - 14
	Top    = 62
	Bottom = Height - 14
)

// Round is one game, from the first wave until every ship is down.
type Round struct {
	Tick  int
	Score int
	Chain int // kills in quick succession, with no ship hit
	Shake int // ticks for which the screen still shakes
	Wave  Wave
	// Events is what happened on the latest tick.
	Events []Event

	world     donburi.World
	systems   *ecs.ECS
	dice      *rand.Rand
	chainEnds int
}

// NewRound clears the field and puts a ship on each player's entity.
func NewRound(world donburi.World, players []*donburi.Entry, seed uint64) *Round {
	r := &Round{world: world, systems: ecs.NewECS(world), dice: rand.New(rand.NewPCG(seed, 0))}
	r.systems.
		AddSystem(r.steerShips).
		AddSystem(r.fireWeapons).
		AddSystem(r.sendWaves).
		AddSystem(r.steerFoes).
		AddSystem(r.spreadFoes).
		AddSystem(r.moveBodies).
		AddSystem(r.landShots).
		AddSystem(r.tripMines).
		AddSystem(r.growBlasts).
		AddSystem(r.ramShips).
		AddSystem(r.collectTreats).
		AddSystem(r.sweep)

	for e := range Lives.Iter(world) {
		Lives.SetValue(e, 0)
	}
	r.sweep(r.systems)
	for i, player := range players {
		launch(player, Vec{float64(Width/2 + 80*i - 40*(len(players)-1)), (Top + Bottom) / 2})
	}
	return r
}

// Update runs one tick. Call it after the bindings system has run.
func (r *Round) Update() {
	r.Tick++
	r.Events = r.Events[:0]
	countDown(&r.Shake)
	if r.Tick >= r.chainEnds {
		r.Chain = 0
	}
	r.systems.Update()
}

// Over reports whether every ship is down.
func (r *Round) Over() bool {
	for e := range Ships.Iter(r.world) {
		if Ships.Get(e).Hearts > 0 {
			return false
		}
	}
	return true
}

// Multiplier returns what the chain multiplies each kill's points by, from 1 to 9.
func (r *Round) Multiplier() int { return min(1+r.Chain/6, 9) }

func (r *Round) between(low, high float64) float64 {
	return low + float64(r.dice.Float64()*(high-low))
}

func (r *Round) anyDirection() Vec {
	return Vec{r.between(-1, 1), r.between(-1, 1)}.Unit()
}

func countDown(timers ...*int) {
	for _, t := range timers {
		*t = max(*t-1, 0)
	}
}
