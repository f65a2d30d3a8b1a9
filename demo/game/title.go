package game

import (
	"math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// title has one player, who has every device and the first profile.
type title struct{ menu *menu }

func (g *Game) showTitle() {
	g.reseat(1, bindings.Solo)
	g.show(title{newMenu(g.players[0], 344,
		item{"Play", func(*bindings.Player) { g.showLobby() }},
		item{"Controls", g.showControls},
	)})
}

func (title) String() string { return "title" }

func (t title) update(g *Game) { t.menu.update(g) }

func (t title) draw(g *Game, v *view) {
	v.Cloth()
	v.Heading("BENTO BLITZ", 96, 88)
	v.Centered("Lunch fights back. For one to four pairs of chopsticks.", middle, 164, 19, art.Gold)
	for i, foe := range [...]arena.Species{arena.Dango, arena.Onigiri, arena.Chili, arena.Fugu, arena.Maki, arena.Mochi, arena.Dango} {
		at, sway := vec(middle+[...]int{-290, -215, -120, 0, 115, 208, 290}[i], 256), math.Sin(float64(g.age)/16+float64(i))
		at.Y += 6 * sway
		scale := 1.5
		if foe == arena.Fugu {
			scale = 1.05
		}
		v.Foe(foe, at, sway/8, scale)
	}
	t.menu.draw(v)
	v.prompt(g.window, "{} Debug", 884, 502, art.Mist, controls.Debug)
}
