package bindings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// Explain answers "why is this not firing?" for the latest tick, in English for
// the game's author. The wording may change. It costs nothing until asked.
func (s *System) Explain(player *donburi.Entry, action actions.Action) string {
	if !donburi.Valid(player) || !player.HasComponent(TableComponent) {
		return ErrNoPlayer.Error()
	}
	if err := TableComponent.Get(player).edition().checkHolds(action); err != nil {
		return err.Error()
	}
	if p := s.find(player.Entity()); p != nil {
		if at := slices.IndexFunc(p.targets, func(t *target) bool { return t.action == action }); at >= 0 {
			return s.explain(p, p.targets[at])
		}
	}
	return "the system has not run since the player got this table"
}

func (s *System) explain(p *player, t *target) string {
	t.endShortcut(s.hub.Tick() + 1)
	status, when := p.state.Status(t.action), t.action.Options().When
	switch {
	case status.Pressed:
		return "pressed"
	case !t.layer.on:
		return fmt.Sprintf("its set %s is off", t.layer.set.Name())
	case !p.gates.focused:
		return "the window has no focus"
	case p.gates.capturing:
		return "the player is capturing a binding"
	case p.gates.muted:
		return "the player's seat is muted"
	case len(p.linked.devices) == 0:
		return "the player has no device"
	case status.Progress > 0 || t.down && when != actions.When{}:
		return explainTiming(when, status.Progress)
	case t.down:
		return "its input is down, but an assist has it up"
	}
	for _, w := range t.wires {
		for _, l := range w.leads {
			if why := s.explainLead(p, l); why != "" && l.touched() {
				return why
			}
		}
	}
	return s.explainRest(p, t)
}

func explainTiming(when actions.When, progress float64) string {
	if progress == 0 {
		return fmt.Sprintf("its input is down, and it waits for %v", when)
	}
	return fmt.Sprintf("%v is at %.0f%%", when, 100*progress)
}

// touched reports whether the player seems to be working a lead's control.
func (l *lead) touched() bool {
	if l.wire.ranged {
		x, _ := shape(l.wire.steps, l.sensor.x, 0)
		return x != 0 && l.sensor.device.Reported(l.sensor.control)
	}
	return length(l.sensor.take(nil)) != 0
}

// explainLead says what keeps a control that is being worked from pressing its action.
func (s *System) explainLead(p *player, l *lead) string {
	w, c := l.wire, l.sensor.control
	x, y := w.read()
	switch hider := p.hider(l); {
	case hider != nil:
		return fmt.Sprintf("%v is hidden by the set %s", c, hider.set.Name())
	case l.isTaken():
		return fmt.Sprintf("%v is hidden by the chord %v of %v", c, l.taker.binding, l.taker.target.action)
	case w.form == FormChord:
		return explainChord(w)
	case l.waiting || !l.open:
		return fmt.Sprintf("%v was already down, and is waiting to be released", c)
	case w.wheel:
		return fmt.Sprintf("%v has not turned a whole notch", c)
	case x != 0 || y != 0:
		return fmt.Sprintf("%v is at %.2f, below the threshold of %.2f", w.binding, length(x, y), w.threshold.press)
	case w.hasOpposites():
		return fmt.Sprintf("opposite directions of %v cancel", w.binding)
	}
	return fmt.Sprintf("%v is inside the dead zone", c)
}

func (w *wire) hasOpposites() bool {
	return w.binding.hasOpposites() && len(slices.DeleteFunc(slices.Clone(w.leads), func(l *lead) bool { return !l.held })) > 1
}

func explainChord(w *wire) string {
	switch m := w.match(); {
	case !m.complete:
		return ""
	case !m.ordered:
		return fmt.Sprintf("a modifier of %v went down too late", w.binding)
	}
	return fmt.Sprintf("%v was already down, and is waiting to be released", w.binding)
}

// explainRest is for an action whose controls are not being touched.
func (s *System) explainRest(p *player, t *target) string {
	last := p.seat.LastDevice()
	var idle []string
	hidden, onLast := "", false
	for _, w := range t.wires {
		onLast = onLast || slices.ContainsFunc(w.leads, func(l *lead) bool { return l.sensor.device == last })
		if at := slices.IndexFunc(w.leads, func(l *lead) bool { return p.hider(l) != nil }); at >= 0 {
			hidden = s.explainLead(p, w.leads[at])
		} else if text := w.binding.String(); !slices.Contains(idle, text) {
			idle = append(idle, text)
		}
	}
	switch {
	case len(t.wires) == 0 || !onLast && p.seat.last.Attached():
		return fmt.Sprintf("it has no binding for %s", describe(last))
	case idle == nil:
		return hidden
	}
	return "nothing bound is pressed: " + strings.Join(idle, ", ")
}

func describe(d *input.Device) string {
	info := d.Info()
	if info.Class == input.Gamepad && !info.Standard {
		return fmt.Sprintf("%q, which has no standard layout", info.Name)
	}
	return fmt.Sprintf("the %v %q", info.Class, info.Name)
}
