package screen

import (
	"fmt"
	"math"
	"strings"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// overlayLine is one line of the overlay. An action's has its player too.
type overlayLine struct {
	text, state string
	heading, on bool
	player      *donburi.Entry
	action      actions.Action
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
