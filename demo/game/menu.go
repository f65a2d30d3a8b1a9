package game

import (
	"cmp"
	"image"
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// item is one line of a menu. choose is told which player chose it.
type item struct {
	label  string
	choose func(by *bindings.Player)
}

// menu is a column of items that any player can work, and so can a mouse or a finger.
type menu struct {
	items []item
	top   int
	// user is the player who used it last. Prompts are theirs, and so is a tap.
	user *bindings.Player

	selected int
	cursor   dmath.Vec2
}

func newMenu(user *bindings.Player, top int, items ...item) *menu {
	return &menu{items: items, top: top, user: user}
}

func (m *menu) update(g *Game) {
	if m.followPlayers(g) || m.followMouse(g) || slices.ContainsFunc(g.fingers.taps, m.selectAt) {
		m.items[m.selected].choose(m.user)
	}
}

func (m *menu) followPlayers(g *Game) (chosen bool) {
	for _, player := range g.players {
		if step := menuStep(player); step != 0 {
			m.selected, m.user = (m.selected+len(m.items)+step)%len(m.items), player
		} else if player.JustPressed(controls.Accept) {
			m.user = player
			return true
		}
	}
	return false
}

// menuStep is -1, 0 or 1. A button that the player has bound wins over the axis.
func menuStep(player *bindings.Player) int {
	switch {
	case player.JustPressed(controls.Up):
		return -1
	case player.JustPressed(controls.Down):
		return 1
	}
	return int(player.Axis(controls.Choose))
}

func (m *menu) followMouse(g *Game) (chosen bool) {
	cursor, clicked := g.window.Vector(controls.Cursor), g.window.JustPressed(controls.Click)
	moved := cursor != m.cursor && !m.cursor.IsZero()
	m.cursor = cursor
	if (moved || clicked) && m.selectAt(cursor) && clicked {
		m.user = cmp.Or(g.playerAt(g.system.Hub().Keyboard().PlayerIndex()), m.user)
		return true
	}
	return false
}

func (m *menu) selectAt(at dmath.Vec2) bool {
	for i := range m.items {
		if image.Pt(int(at.X), int(at.Y)).In(m.bounds(i)) {
			m.selected = i
			return true
		}
	}
	return false
}

func (m *menu) bounds(i int) image.Rectangle {
	return image.Rect(middle-150, 0, middle+150, 44).Add(image.Pt(0, m.top+52*i))
}

func (m *menu) draw(v *view) {
	for i, item := range m.items {
		box, fill, ink := m.bounds(i), art.Slate, art.Mist
		if i == m.selected {
			box, fill, ink = box.Inset(-3), art.Lacquer, art.Rice
			v.Ship(m.user.Seat().Index, vec(box.Min.X-34, box.Min.Y+25), 0, 1)
		}
		v.Panel(box, fill)
		v.Centered(item.label, middle, float64(box.Min.Y+box.Max.Y)/2, 21, ink)
	}
	v.prompt(m.user, "{} Choose       {} Accept", middle, 502, art.Mist, controls.Choose, controls.Accept)
}
