package game

import (
	"image"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// drawCard shows a player in the lobby: their device, and their own controls in its glyphs.
func drawCard(v *view, card image.Rectangle, player *bindings.Player, ready bool) {
	index, inside, x := player.Seat().Index, card.Inset(14), float64(card.Min.X+card.Max.X)/2
	tint, left, width := art.PlayerColor(index), float64(inside.Min.X), float64(inside.Dx())
	v.Panel(card, tint)
	v.Panel(card.Inset(2), art.Night)
	v.Text(name(player), left, 112, 28, tint)
	v.Ship(index, vec(card.Max.X-46, 112), 0, 1.2)
	v.Text(v.Shorten(player.Seat().LastDevice().Info().Name, 14, width), left, 144, 14, art.Mist)

	y := 178.0
	for _, action := range controls.Play.Actions() {
		if !action.Options().Hidden && drawBinding(v, player, action, left, y, width) {
			y += 30
		}
	}
	switch {
	case ready:
		v.Panel(image.Rect(inside.Min.X, 476, inside.Max.X, 510), tint)
		v.Centered("READY", x, 493, 18, art.Night)
	case playsByTouch(player):
		v.Centered("Tap when ready", x, 493, 16, tint)
	default:
		v.prompt(player, "{} Ready  {} Leave", x, 493, tint, controls.Accept, controls.Back)
	}
}

// drawBinding draws an action's label and glyph, if the player's device has a control for it.
func drawBinding(v *view, player *bindings.Player, action actions.Action, left, y, width float64) (drawn bool) {
	source, family := prompt.Current(player.Entry(), action)
	if source == nil {
		return false
	}
	glyph := v.prompts.Glyph(source, family)
	height := 22 * min(1, 110/glyph.Width(22))
	room := width - glyph.Width(height)
	glyph.Draw(v.Screen, left+room, y-height/2, height)
	v.Text(v.Shorten(action.Label(), 13, room-4), left, y, 13, art.Rice)
	return true
}
