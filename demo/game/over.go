package game

import (
	"fmt"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/art"
)

// lastGasp is the ticks for which the field plays on after the last ship is
// down. A press that was meant for the fight falls into it, and chooses nothing.
const lastGasp = 70

type over struct{ menu *menu }

func (g *Game) showOver() {
	g.show(&over{})
	g.log("Game over in wave ", g.round.Wave.Number)
}

func (*over) String() string { return "game over" }

func (o *over) update(g *Game) {
	switch {
	case g.age < lastGasp:
		g.round.Update()
	case o.menu == nil:
		g.best = max(g.best, g.round.Score)
		o.menu = newMenu(g.players[0], 344,
			item{"Play again", func(*bindings.Player) { g.startRound() }},
			item{"Quit to title", func(*bindings.Player) { g.showTitle() }},
		)
	default:
		o.menu.update(g)
	}
}

func (o *over) draw(g *Game, v *view) {
	v.Round(g.World(), g.round)
	if o.menu == nil {
		return
	}
	v.dim()
	v.Heading("LUNCH IS OVER", 116, 60)
	v.Centered(fmt.Sprint(g.round.Score), middle, 216, 64, art.Gold)
	v.Centered(fmt.Sprintf("Wave %d  ·  Best score %d", g.round.Wave.Number, g.best), middle, 276, 18, art.Mist)
	o.menu.draw(v)
}
