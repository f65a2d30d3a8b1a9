package main

import (
	"math"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/game"
	"github.com/ohashi-go/ohashi/input"
)

// thinkTicks is the time between two decisions. Few of them make a small recording.
const thinkTicks = 20

// bot plays with autofire, and keeps away from what hurts.
type bot struct {
	pad   *input.VirtualDevice
	index int
}

func (b *bot) act(g *game.Game, tick int) {
	if g.Round() == nil { // choose Play, join, get ready
		b.hold(input.PadSouth, b.index == 0 && tick == 30 || tick == 60+10*b.index || tick == 150+10*b.index)
		return
	}
	now := g.Round().Tick + 100*b.index
	b.hold(input.PadNorth, g.Round().Tick == 30)
	b.hold(input.LeftTrigger, now%420 > 375)
	b.hold(input.PadEast, now%600 == 100 || now%600 > 170 && now%600 < 200)
	for _, shoulder := range []input.Control{input.LeftShoulder, input.RightShoulder} {
		b.hold(shoulder, g.Round().Wave.HasBoss() && now%1200 == 850)
	}
	b.hold(input.PadSouth, false)
	if now%thinkTicks == 0 {
		b.dodge(g.World())
	}
}

func (b *bot) hold(c input.Control, down bool) {
	if down {
		b.pad.Set(c, 1)
	} else {
		b.pad.Set(c, 0)
	}
}

func (b *bot) dodge(world donburi.World) {
	var me arena.Vec
	for e := range arena.Ships.Iter(world) {
		if arena.Ships.Get(e).Player == b.index {
			me = arena.Bodies.Get(e).Pos
		}
	}
	home := arena.Vec{X: float64(210 + 180*b.index), Y: float64(390 - 190*(b.index%2))}
	way, nearest := home.Sub(me).Scale(1.0/80), math.Inf(1)
	for e := range arena.Bodies.Iter(world) {
		if e.HasComponent(arena.Foes) || e.HasComponent(arena.Shots) && arena.Shots.Get(e).Kind == arena.Roe {
			body := arena.Bodies.Get(e)
			away := me.Sub(body.Pos)
			gap := max(away.Len()-body.Radius, 1)
			way, nearest = way.Add(away.Unit().Scale(7000/(gap*gap))), min(nearest, gap)
		}
	}
	if way.Len() < 0.7 {
		b.pad.SetVector(input.LeftStick, 0, 0)
		return
	}
	b.pad.SetVector(input.LeftStick, math.Round(way.Unit().X), math.Round(way.Unit().Y))
	b.hold(input.PadSouth, nearest < 45)
}
