package game

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// pause comes by a player's press, a lost device or a lost focus. It ends only
// by a press, so that nobody is thrown back into the fight unawares.
type pause struct{ menu *menu }

func (g *Game) showPause(by *donburi.Entry) {
	g.show(pause{g.newMenu(by, 300,
		item{"Resume", func(*donburi.Entry) { g.resume() }},
		item{"Controls", g.showControls},
		item{"Quit to title", func(*donburi.Entry) { g.showTitle() }},
	)})
}

func (pause) String() string { return "pause" }

func (p pause) update(g *Game) {
	lost := g.firstPlayer(hasLostDevice)
	p.menu.items[0].label = "Resume"
	if lost != nil && g.anyoneHasDevice() {
		p.menu.items[0].label = "Go on without them"
	}
	if lost == nil && g.firstPlayer(pressedBack) != nil {
		g.resume()
		return
	}
	p.menu.update(g)
}

func pressedBack(player *donburi.Entry) bool { return state(player).JustPressed(controls.Back) }

func (g *Game) anyoneHasDevice() bool {
	return slices.ContainsFunc(g.players, func(player *donburi.Entry) bool { return !hasLostDevice(player) })
}

func (g *Game) resume() {
	if g.anyoneHasDevice() {
		g.dismiss(hasLostDevice)
		g.show(play{})
	}
}

func (p pause) draw(g *Game, v *view) {
	v.Round(g.world, g.round)
	v.dim()
	v.Heading("PAUSED", 116, 60)
	y := 184.0
	for _, player := range g.players {
		for _, lost := range seat(player).Missing() {
			v.Centered(name(player)+" has lost "+v.Shorten(lost.Name, 19, 600), middle, y, 19, art.PlayerColor(seat(player).Index))
			y += 24
		}
	}
	if g.firstPlayer(hasLostDevice) != nil {
		v.Centered("Plug it back in, or press a button on another device.", middle, y+2, 16, art.Mist)
	} else if !g.system.Hub().Focused() {
		v.Centered("The window has lost the focus.", middle, y, 19, art.Gold)
	}
	p.menu.draw(v)
}
