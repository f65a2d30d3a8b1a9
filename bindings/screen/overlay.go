package screen

import (
	"fmt"
	"math"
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
	canvas *ui.Canvas
	seats  *donburi.Query
	pinned actions.Action
}

// NewOverlay returns an overlay. theme may be nil.
func NewOverlay(system *bindings.System, theme *Theme) *Overlay {
	if theme == nil {
		theme = &Theme{}
	}
	seats := filter.Contains(bindings.TableComponent, bindings.SeatComponent, actions.StateComponent)
	return &Overlay{system: system, canvas: theme.newCanvas(), seats: donburi.NewQuery(seats)}
}

// Explain keeps an action's explanation on show for every player, while the mouse
// points at no other. Nil takes it away.
func (o *Overlay) Explain(action actions.Action) { o.pinned = action }

// Draw draws the overlay over dst. Call it only while it is wanted.
func (o *Overlay) Draw(dst *ebiten.Image) { o.canvas.Paint(dst, o.view) }

// overlayLine is one line of the overlay. An action's has its player too.
type overlayLine struct {
	text, state string
	heading, on bool
	player      *donburi.Entry
	action      actions.Action
}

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
		if o.pinned != nil && actions.StateComponent.Get(entry).Holds(o.pinned.Set()) {
			explanations = append(explanations, seatName(entry)+": "+o.system.Explain(entry, o.pinned))
		}
	}
	return strings.Join(explanations, "\n")
}

func (o *Overlay) lines() []overlayLine {
	hub := o.system.Hub()
	lines := []overlayLine{{text: "Devices", state: pick(hub.Focused(), "", "no focus"), heading: true}}
	for _, d := range hub.Devices() {
		info := d.Info()
		kind := pick(info.Class == input.Keyboard, "", pick(info.Standard, info.Family.String(), "raw"))
		lines = append(lines, overlayLine{text: fmt.Sprintf("#%d %s", d.ID(), info.Name), state: pick(info.Auxiliary, "auxiliary", kind)})
	}
	for entry := range o.seats.Iter(o.system.World()) {
		lines = appendSeat(lines, entry)
	}
	return lines
}

func seatName(entry *donburi.Entry) string {
	switch seat := bindings.SeatComponent.Get(entry); {
	case seat.Everyone:
		return "Everyone"
	case seat.Shadow != donburi.Null:
		return "Shadow"
	default:
		return fmt.Sprint("Seat ", seat.Index)
	}
}

// appendSeat lists every set, and the actions of those that are on.
func appendSeat(lines []overlayLine, entry *donburi.Entry) []overlayLine {
	seat, state := bindings.SeatComponent.Get(entry), actions.StateComponent.Get(entry)
	holds := pick(seat.Muted, "muted", "") + pick(len(seat.Missing()) > 0, " waiting", "")
	for _, d := range seat.Devices() {
		holds += fmt.Sprint(" #", d.ID())
	}
	lines = append(lines, overlayLine{text: seatName(entry), state: strings.TrimSpace(holds), heading: true})
	for _, set := range bindings.TableComponent.Get(entry).Sets() {
		on := state.Enabled(set)
		lines = append(lines, overlayLine{text: set.Name(), state: pick(on, "on", "off"), on: on})
		for _, action := range pick(on, set.Actions(), nil) {
			status := state.Status(action)
			lines = append(lines, overlayLine{text: action.Name(), state: statusText(action, status), on: status.Pressed, player: entry, action: action})
		}
	}
	return lines
}

func statusText(action actions.Action, s actions.Status) string {
	switch {
	case action.Kind() == actions.KindVector:
		return fmt.Sprintf("%.2f, %.2f", s.X, s.Y)
	case action.Kind() == actions.KindAxis:
		return fmt.Sprintf("%.2f", s.X)
	case s.Pressed:
		return fmt.Sprintf("down %dt", s.TicksHeld)
	case s.Progress > 0:
		return fmt.Sprint(math.Round(s.Progress*100), "%")
	}
	return "up"
}
