package game

import (
	"cmp"
	"image"
	"slices"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// item is one line of a menu. choose is told which player chose it.
type item struct {
	label  string
	choose func(by *donburi.Entry)
}

// menu is a column of items that any player can work, and so can a mouse or a finger.
type menu struct {
	items []item
	top   int
	// user is the player who used it last. Prompts are theirs, and so is a tap.
	user *donburi.Entry

	selected int
	cursor   dmath.Vec2
}

func newMenu(user *donburi.Entry, top int, items ...item) *menu {
	return &menu{items: items, top: top, user: user}
}

func (m *menu) update(g *Game) {
	if m.followPlayers(g) || m.followMouse(g) || slices.ContainsFunc(g.fingers.taps, m.selectAt) {
		m.items[m.selected].choose(m.user)
	}
}

func (m *menu) followPlayers(g *Game) (chosen bool) {
	for _, player := range g.players {
		switch in := state(player); {
		case in.JustPressed(controls.Up):
			m.selected, m.user = (m.selected+len(m.items)-1)%len(m.items), player
		case in.JustPressed(controls.Down):
			m.selected, m.user = (m.selected+1)%len(m.items), player
		case in.JustPressed(controls.Accept):
			m.user = player
			return true
		}
	}
	return false
}

func (m *menu) followMouse(g *Game) (chosen bool) {
	in := state(g.window)
	cursor, clicked := in.Vector(controls.Cursor), in.JustPressed(controls.Click)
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
			v.Ship(seat(m.user).Index, vec(box.Min.X-34, box.Min.Y+25), 0, 1)
		}
		v.Panel(box, fill)
		v.Centered(item.label, middle, float64(box.Min.Y+box.Max.Y)/2, 21, ink)
	}
	v.prompt(m.user, "{} {} Choose       {} Accept", middle, 502, art.Mist, controls.Up, controls.Down, controls.Accept)
}
