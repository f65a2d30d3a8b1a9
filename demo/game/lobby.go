package game

import (
	"image"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// lobby has four empty seats, which Ohashi fills as keys and buttons are pressed.
type lobby struct{ ready [maxPlayers]bool }

func (g *Game) showLobby() {
	g.reseat(maxPlayers, bindings.Join)
	g.show(&lobby{})
}

func (*lobby) String() string { return "lobby" }

func (l *lobby) update(g *Game) {
	if len(g.fingers.taps) > 0 {
		l.tap(g)
	}
	joined, ready, left := 0, 0, false
	for i, player := range g.players {
		switch {
		case player.JustPressed(controls.Accept):
			l.ready[i] = true
		case player.JustPressed(controls.Back) && l.ready[i]:
			l.ready[i] = false
		case player.JustPressed(controls.Back) || hasLostDevice(player):
			player.Seat().Leave()
			l.ready[i], left = false, true
		}
		if player.Seat().Joined() {
			joined++
		}
		if l.ready[i] {
			ready++
		}
	}
	switch {
	case joined == 0 && left:
		g.showTitle()
	case joined > 0 && ready == joined:
		// With no empty seat left, a device can join only in place of a lost one.
		g.dismiss(hasNotJoined)
		g.startRound()
	}
}

// tap seats the touch pad by hand, as its buttons are hidden here. The next tap says ready.
func (l *lobby) tap(g *Game) {
	if player := g.firstPlayer(playsByTouch); player != nil {
		l.ready[player.Seat().Index] = true
		return
	}
	if player, pad := g.firstPlayer(hasNotJoined), g.touchPad(); player != nil && pad != nil {
		player.Seat().Add(pad)
		g.log(name(player), " joins with ", pad.Info().Name)
	}
}

func hasNotJoined(player *bindings.Player) bool { return !player.Seat().Joined() }

func (l *lobby) draw(g *Game, v *view) {
	v.Cloth()
	v.Heading("WHO IS HUNGRY?", 44, 38)
	for i, player := range g.players {
		card := image.Rect(18, 84, 240, 522).Add(image.Pt(234*i, 0))
		if player.Seat().Joined() {
			drawCard(v, card, player, l.ready[i])
			continue
		}
		x := float64(card.Min.X+card.Max.X) / 2
		v.Panel(card, art.Fade(art.Night, 0.55))
		v.Centered(name(player), x, 250, 44, art.Slate)
		v.Centered("Press a key or a button,", x, 302, 16, art.Mist)
		v.Centered("or tap, to join", x, 324, 16, art.Mist)
	}
}
