package screen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/filter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// Overlay shows a game's author the devices, each seat's sets and the live state
// of their actions. Pointing the mouse at an action shows [bindings.System.Explain]
// for it. The overlay takes no input from the game, and is in English only.
type Overlay struct {
	system *bindings.System
	surface
	seats  *donburi.Query
	pinned actions.Action
}

// NewOverlay returns an overlay. theme may be nil.
func NewOverlay(system *bindings.System, theme *Theme) *Overlay {
	if theme == nil {
		theme = &Theme{}
	}
	seats := filter.Contains(bindings.TableComponent, bindings.SeatComponent, actions.StateComponent)
	return &Overlay{system: system, surface: surface{canvas: ui.NewCanvas(theme.withDefaults().forCanvas(nil))}, seats: donburi.NewQuery(seats)}
}

// Explain keeps an action's explanation on show for every player, while the mouse
// points at no other. Nil takes it away.
func (o *Overlay) Explain(action actions.Action) { o.pinned = action }

// Draw draws the overlay over dst. Call it only while it is wanted.
func (o *Overlay) Draw(dst *ebiten.Image) { o.draw(dst, o.view) }

// DrawFinal is [Overlay.Draw] at the window's own resolution, as [Screen.DrawFinal] is.
func (o *Overlay) DrawFinal(dst ebiten.FinalScreen, geoM ebiten.GeoM) { o.drawFinal(dst, geoM, o.view) }

func (o *Overlay) view() {
	const height, width, explanationHeight = 13, 208, 64
	c, lines := o.canvas, o.lines()
	box := c.Bounds().Inset(4, 4)
	foot := box.CutBottom(explanationHeight)
	rows, columns := int(box.H/height), int(box.W/width)
	if room := rows * columns; len(lines) > room {
		lines = append(lines[:room-1], overlayLine{text: fmt.Sprintf("and %d more lines", len(lines)-room+1)})
	}
	mouse, explanation := c.Units(o.system.Hub().Keyboard().Vector(input.MousePosition)), o.explainPinned()
	for column := range slices.Chunk(lines, rows) {
		space := box.CutLeft(width)
		space.W, space.H = width-2, float64(len(column))*height+2
		c.Fill(space, ui.Corner, ui.Fade(c.Background, 0.88))
		for _, line := range column {
			place := space.CutTop(height)
			if line.action != nil && place.Contains(mouse) {
				c.Fill(place, 2, c.Control)
				explanation = o.system.Explain(line.player, line.action)
			}
			o.viewLine(place.Inset(4, 0), line)
		}
	}
	if t := (ui.Type{Size: ui.Small}); explanation != "" {
		foot = foot.CutBottom(min(c.Height(explanation, foot.W-12, t)+8, c.Bounds().H/2))
		c.Plate(foot, ui.Corner, 1, c.Accent, c.Panel)
		c.Write(foot.Inset(6, 3), explanation, t)
	}
}

func (o *Overlay) viewLine(box ui.Rect, line overlayLine) {
	c := o.canvas
	t := ui.Type{Size: ui.Small - 1, Color: pick(line.on, c.Text, c.Muted), Bold: line.on}
	if line.heading {
		t.Color, t.Bold = c.Accent, true
	} else if line.action != nil {
		box.CutLeft(8)
	}
	c.Write(box.CutRight(min(c.Width(line.state, t)+1, box.W*0.6)), line.state, t)
	box.CutRight(4)
	c.Write(box, line.text, t)
}

func (o *Overlay) explainPinned() string {
	var explanations []string
	for entry := range o.seats.Iter(o.system.World()) {
		if o.pinned != nil && actions.StateComponent.Get(entry).Includes(o.pinned.Set()) {
			explanations = append(explanations, seatName(entry)+": "+o.system.Explain(entry, o.pinned))
		}
	}
	return strings.Join(explanations, "\n")
}
