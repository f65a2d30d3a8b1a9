package game

import (
	"image"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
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
	joined, ready, left := 0, 0, false
	for i, player := range g.players {
		switch in := state(player); {
		case in.JustPressed(controls.Accept):
			l.ready[i] = true
		case in.JustPressed(controls.Back) && l.ready[i]:
			l.ready[i] = false
		case in.JustPressed(controls.Back) || hasLostDevice(player):
			seat(player).Leave()
			l.ready[i], left = false, true
		}
		if seat(player).Joined() {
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
		g.dismiss(func(player *donburi.Entry) bool { return !seat(player).Joined() })
		g.startRound()
	}
}

func (l *lobby) draw(g *Game, v *view) {
	v.Cloth()
	v.Heading("WHO IS HUNGRY?", 44, 38)
	for i, player := range g.players {
		card := image.Rect(18, 84, 240, 522).Add(image.Pt(234*i, 0))
		if seat(player).Joined() {
			drawCard(v, card, player, l.ready[i])
			continue
		}
		x := float64(card.Min.X+card.Max.X) / 2
		v.Panel(card, art.Fade(art.Night, 0.55))
		v.Centered(name(player), x, 250, 44, art.Slate)
		v.Centered("Press a key or a", x, 302, 16, art.Mist)
		v.Centered("button to join", x, 324, 16, art.Mist)
	}
}

// drawCard shows a player's device, and their own controls in its glyphs.
func drawCard(v *view, card image.Rectangle, player *donburi.Entry, ready bool) {
	index, left, x := seat(player).Index, float64(card.Min.X+14), float64(card.Min.X+card.Max.X)/2
	tint := art.PlayerColor(index)
	v.Panel(card, tint)
	v.Panel(card.Inset(2), art.Night)
	v.Text(name(player), left, 112, 28, tint)
	v.Ship(index, vec(card.Max.X-46, 112), 0, 1.2)
	v.Text(v.Shorten(seat(player).LastDevice().Info().Name, 14, 194), left, 144, 14, art.Mist)

	for row, action := range []actions.Action{
		controls.Move, controls.Aim, controls.Fire, controls.Charge, controls.Dash,
		controls.Mine, controls.Detonate, controls.Autofire, controls.Bomb, controls.Pause,
	} {
		y := 178 + 30*float64(row)
		label := action.Label()
		if action == controls.Detonate {
			label += " (hold)"
		}
		glyph := v.prompts.Glyph(prompt.Current(player, action))
		height := 22 * min(1, 110/glyph.Width(22))
		glyph.Draw(v.Screen, left+194-glyph.Width(height), y-height/2, height)
		v.Text(v.Shorten(label, 13, 190-glyph.Width(height)), left, y, 13, art.Rice)
	}

	if ready {
		v.Panel(image.Rect(card.Min.X+12, 476, card.Max.X-12, 510), tint)
		v.Centered("READY", x, 493, 18, art.Night)
	} else {
		v.prompt(player, "{} Ready  {} Leave", x, 493, tint, controls.Accept, controls.Back)
	}
}
