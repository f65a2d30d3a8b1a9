package art

import (
	"fmt"
	"image"
	"image/color"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/controls"
)

func (c *Canvas) hud(world donburi.World, round *arena.Round) {
	const middle = arena.Width / 2
	for e := range arena.Ships.Iter(world) {
		c.status(arena.Ships.Get(e), actions.StateComponent.Get(e))
	}
	c.Centered(fmt.Sprint(round.Score), middle, 20, 26, Rice)
	c.Centered(fmt.Sprint("WAVE ", round.Wave.Number), middle, 44, 12, Mist)
	if times := round.Multiplier(); times > 1 {
		c.Text(fmt.Sprint("×", times), middle+62, 22, 20, Gold)
	}
	for e := range arena.Foes.Iter(world) {
		if foe := arena.Foes.Get(e); foe.Species == arena.Fugu {
			c.bar(image.Rect(middle-160, arena.Top+10, middle+160, arena.Top+17), float64(foe.Health)/float64(foe.FullHealth), roe)
		}
	}
}

// status draws what a ship has left, with two players on each side of the score.
func (c *Canvas) status(ship *arena.Ship, in *actions.State) {
	left, tint := [...]int{16, 200, 604, 788}[ship.Player], PlayerColor(ship.Player)
	x := float64(left)
	c.Text(fmt.Sprint("P", ship.Player+1), x, 19, 19, tint)
	for i := range arena.MaxHearts {
		c.stamp(c.heart, pose{at: arena.Vec{X: x + 42 + 18*float64(i), Y: 19}, scale: 1.1}, litIf(i < ship.Hearts, tint))
	}
	for i := range arena.MaxBombs {
		c.stamp(c.bomb, pose{at: arena.Vec{X: x + 6 + 15*float64(i), Y: 41}, scale: 0.9}, litIf(i < ship.Bombs, Rice))
	}
	c.Text("WHIRL", x+52, 39, 11, litIf(ship.WhirlWait == 0, Rice))
	c.bar(image.Rect(left+52, 47, left+89, 49), 1-float64(ship.WhirlWait)/arena.WhirlTicks, tint)
	c.Text("AUTO", x+98, 39, 11, litIf(in.Pressed(controls.Autofire), Rice))
}

func (c *Canvas) bar(r image.Rectangle, share float64, ink color.RGBA) {
	c.Fill(r, Slate)
	r.Max.X = r.Min.X + int(float64(r.Dx())*max(share, 0))
	c.Fill(r, ink)
}

func litIf(on bool, ink color.RGBA) color.RGBA {
	if on {
		return ink
	}
	return Slate
}
