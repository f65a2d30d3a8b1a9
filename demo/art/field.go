package art

import (
	"fmt"
	"math"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// Round draws the field, all that is on it, and the score.
func (c *Canvas) Round(world donburi.World, round *arena.Round) {
	c.Cloth()
	tick, shake := float64(round.Tick), min(float64(round.Shake)/2, 6)
	c.jolt = arena.Vec{X: math.Sin(tick * 2.1), Y: math.Cos(tick * 2.7)}.Scale(shake)
	c.drawLitter(world, tick)
	for e := range arena.Foes.Iter(world) {
		c.drawFoe(arena.Foes.Get(e), arena.Bodies.Get(e), tick)
	}
	c.drawEffects(world)
	c.rim()
	for e := range arena.Ships.Iter(world) {
		c.drawShip(arena.Ships.Get(e), arena.Bodies.Get(e).Pos, actions.StateComponent.Get(e))
	}
	c.jolt = arena.Vec{}
	c.hud(world, round)
}

func (c *Canvas) drawLitter(world donburi.World, tick float64) {
	for e := range arena.Mines.Iter(world) {
		at := arena.Bodies.Get(e).Pos
		c.stamp(c.ring, pose{at: at, scale: 0.27}, PlayerColor(arena.Mines.Get(e).Player))
		c.stamp(c.mine, pose{at: at, scale: 1}, white)
	}
	for e := range arena.Treats.Iter(world) {
		if life := arena.Lives.GetValue(e); life > 120 || life%16 < 10 {
			c.stamp(c.treats[arena.Treats.GetValue(e)], pose{at: arena.Bodies.Get(e).Pos, scale: 1 + math.Sin(tick/8)/12}, white)
		}
	}
}

func (c *Canvas) drawEffects(world donburi.World) {
	for e := range arena.Blasts.Iter(world) {
		body, left := arena.Bodies.Get(e), float64(arena.Lives.GetValue(e))/arena.BlastTicks
		c.stamp(c.ring, pose{at: body.Pos, scale: body.Radius / ringRadius}, Fade(tints[arena.Blasts.Get(e).Tint], 1.5*left))
	}
	for e := range arena.Sparks.Iter(world) {
		body, left := arena.Bodies.Get(e), min(float64(arena.Lives.GetValue(e))/18, 1)
		c.stamp(c.dot, pose{at: body.Pos, scale: body.Radius / 6 * left}, Fade(tints[arena.Sparks.Get(e).Tint], 0.8))
	}
	for e := range arena.Shots.Iter(world) {
		shot, body := arena.Shots.Get(e), arena.Bodies.Get(e)
		if shot.Kind == arena.Roe {
			c.stamp(c.shots[shot.Kind], pose{at: body.Pos, scale: 1}, white)
		} else {
			c.stamp(c.shots[shot.Kind], pose{at: body.Pos, angle: heading(body.Vel), scale: 1}, tints[shot.Tint])
		}
	}
}

func (c *Canvas) drawFoe(foe *arena.Foe, body *arena.Body, tick float64) {
	p := pose{at: body.Pos, angle: math.Sin(tick/7+body.Pos.X/40) / 7, scale: 1, flash: foe.Flash > 0}
	if foe.Arriving > 0 {
		left := float64(foe.Arriving) / arena.ArrivalTicks
		c.stamp(c.ring, pose{at: body.Pos, scale: body.Radius * (1 + left) / ringRadius}, Fade(chili, 1.2-left))
		c.stamp(c.foes[foe.Species], pose{at: body.Pos, scale: 1 - left}, Fade(white, 0.45))
		return
	}
	if foe.Species == arena.Chili {
		p.angle += heading(foe.Facing)
	}
	if foe.Tense {
		p.scale = 1.12 + math.Sin(tick*1.3)/14
	}
	if foe.Species == arena.Fugu { // it is hit too often to flash each time
		p.flash = p.flash && int(tick)%12 < 2
	}
	c.stamp(c.foes[foe.Species], p, white)
}

func (c *Canvas) drawShip(ship *arena.Ship, at arena.Vec, in *actions.State) {
	tint, p := PlayerColor(ship.Player), pose{at: at, angle: heading(ship.Facing), scale: 1, flash: ship.Shielded > 92}
	switch {
	case ship.Hearts == 0:
		c.stamp(c.ship, p, Fade(tint, 0.2))
		return
	case ship.Shielded%10 > 5:
		c.stamp(c.ship, p, Fade(tint, 0.5))
	default:
		c.stamp(c.ship, p, tint)
	}
	tag := at.Y - 36
	if tag < arena.Top+24 {
		tag = at.Y + 36
	}
	c.Centered(fmt.Sprint("P", ship.Player+1), at.X, tag, 11, tint)
	c.meter(at, in.Progress(controls.Charge), ship.Player)
	if ship.Pointing {
		c.stamp(c.cross, pose{at: ship.Cursor, scale: 1}, tint)
	}
}

// meter draws a ring of beads that fills as a hold goes from 0 to 1.
func (c *Canvas) meter(around arena.Vec, progress float64, player int) {
	const beads = 16
	if progress == 0 {
		return
	}
	for i := range beads {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / beads)
		p, tint := pose{at: around.Add(arena.Vec{X: sin, Y: -cos}.Scale(27)), scale: 0.45}, PlayerColor(player)
		if progress == 1 {
			p.scale, tint = 0.6, white
		} else if float64(i) > progress*beads {
			tint = Fade(tint, 0.2)
		}
		c.stamp(c.dot, p, tint)
	}
}

// Ship draws a player's ship by itself, with angle in radians.
func (c *Canvas) Ship(player int, at arena.Vec, angle, scale float64) {
	c.stamp(c.ship, pose{at: at, angle: angle, scale: scale}, PlayerColor(player))
}

// Foe draws a foe by itself, with angle in radians.
func (c *Canvas) Foe(species arena.Species, at arena.Vec, angle, scale float64) {
	c.stamp(c.foes[species], pose{at: at, angle: angle, scale: scale}, white)
}
