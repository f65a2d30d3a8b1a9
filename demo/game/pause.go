package game

import (
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// pause comes by a player's press, a lost device or a lost focus. It ends only
// by a press, so that nobody is thrown back into the fight unawares.
type pause struct{ menu *menu }

func (g *Game) showPause(by *bindings.Player) { g.show(pause{newMenu(by, 300, g.pauseItems()...)}) }

func (g *Game) pauseItems() []item {
	quit := item{"Quit to title", func(*bindings.Player) { g.showTitle() }}
	if g.firstPlayer(hasLostDevice) == nil {
		return []item{{"Resume", func(*bindings.Player) { g.show(play{}) }}, {"Controls", g.showControls}, quit}
	}
	// The first item does nothing, as the others may still be pressing to dash.
	wait := item{"Wait", func(*bindings.Player) {}}
	if g.firstPlayer(hasDevice) == nil {
		return []item{wait, quit}
	}
	goOn := item{"Go on without them", func(*bindings.Player) {
		g.dismiss(hasLostDevice)
		g.show(play{})
	}}
	return []item{wait, goOn, quit}
}

func (pause) String() string { return "pause" }

func (p pause) update(g *Game) {
	if items := g.pauseItems(); items[1].label != p.menu.items[1].label {
		p.menu.items, p.menu.selected = items, 0
	}
	if g.firstPlayer(pressedBack) != nil && g.firstPlayer(hasLostDevice) == nil {
		g.show(play{})
		return
	}
	p.menu.update(g)
}

func pressedBack(player *bindings.Player) bool { return player.JustPressed(controls.Back) }

func (p pause) draw(g *Game, v *view) {
	v.Round(g.World(), g.round)
	v.dim()
	v.Heading("PAUSED", 116, 60)
	y := 184.0
	for _, player := range g.players {
		for _, lost := range player.Seat().Missing() {
			v.Centered(name(player)+" has lost "+v.Shorten(lost.Name, 19, 600), middle, y, 19, art.PlayerColor(player.Seat().Index))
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
