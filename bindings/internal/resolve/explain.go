package resolve

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Explain says why an action is not firing. last is the device that prompts show,
// and inUse says that the player has used it. ok is false for an action that the
// resolver does not have.
func (r *Resolver) Explain(id actions.Action, state *actions.State, last *input.Device, inUse bool) (why string, ok bool) {
	a := r.find(id)
	if a == nil {
		return "", false
	}
	if why := r.explainAction(a, state.Status(id)); why != "" {
		return why, true
	}
	for m := range a.members() {
		if why := r.explainMember(m); why != "" && m.touched() {
			return why, true
		}
	}
	return r.explainRest(a, last, inUse), true
}

func (r *Resolver) explainAction(a *action, status actions.Status) string {
	switch when := a.id.Options().When; {
	case status.Pressed:
		return "pressed"
	case !a.set.on:
		return fmt.Sprintf("its set %s is off", a.set.id.Name())
	case !r.gates.focused:
		return "the window has no focus"
	case r.gates.Capturing:
		return "the player is capturing a binding"
	case r.gates.Muted:
		return "the player's seat is muted"
	case len(r.devices) == 0:
		return "the player has no device"
	case a.down && a.assistant != nil && a.assistant.debounce > 0 && !a.assistant.counted:
		return "it was pressed again too soon for the player's debounce setting"
	case status.Progress > 0:
		return fmt.Sprintf("%v is at %.0f%%", when, 100*status.Progress)
	case a.down && when != actions.When{}:
		return fmt.Sprintf("its input is down, and it waits for %v", when)
	case a.down:
		return "its input is down, but an assist has it up"
	}
	return ""
}

// touched reports whether the player seems to be working a member's control.
func (m *member) touched() bool {
	c := m.control
	if t := c.rare.gesture; c.yielded || t != nil && (t.Now.Withheld || t.Press.Down) {
		return true
	}
	if m.binding.ranged && !m.isHolder {
		x, _ := shape.Apply(m.binding.steps, c.x, 0)
		return x != 0 && c.device.Reported(c.id)
	}
	return shape.Length(c.take(nil)) != 0
}

// explainMember says what keeps a control that is being worked from pressing its action.
func (r *Resolver) explainMember(m *member) string {
	b, c := m.binding, m.control.id
	x, y := b.x, b.y
	opposed := func(other *member) bool { return other != m && other.held && m.held }
	switch hider := r.hider(m); {
	case hider != nil:
		return fmt.Sprintf("%v is hidden by the set %s", c, hider.id.Name())
	case m.control.yielded || m.control.rare.gesture != nil && m.control.rare.gesture.Now.Withheld:
		return fmt.Sprintf("%v is yielded to a UI, by Seat.Yield", c)
	case m.suppressed && (m.waiting || m.isIgnored()):
		return fmt.Sprintf("the game has suppressed this press of %v, by Player.Suppress", c)
	case m.covers > 0:
		at := slices.IndexFunc(r.passing, func(other *binding) bool { return other.on && slices.Contains(other.name.covered, m) })
		return fmt.Sprintf("%v is hidden by the chord %v of %v", c, r.passing[at].name.text, r.passing[at].name.action)
	case m.isTaken():
		return fmt.Sprintf("%v is hidden by the chord %v of %v", c, m.taker.text, m.taker.action)
	case b.form == syntax.FormChord:
		return b.explainChord()
	case m.isHolder || b.name != nil && !b.on:
		return ""
	case m.isIgnored():
		return fmt.Sprintf("the press that would make %v began before it was available", c)
	case m.control.rare.gesture != nil && shape.Length(m.control.take(nil)) == 0:
		return fmt.Sprintf("the pointer is down, but makes no %v", c)
	case m.waiting || !m.open:
		return fmt.Sprintf("%v was already down, and is waiting to be released", c)
	case b.role == aims && b.action().pointed.by != byPointer:
		return "the pointer has not moved, or a stick has moved since"
	case b.role == flicks:
		return fmt.Sprintf("%v is not flicking or turning at its rim", c)
	case b.wheel:
		return fmt.Sprintf("%v has not turned a whole notch", c)
	case x != 0 || y != 0:
		return fmt.Sprintf("%v is at %.2f, below the threshold of %.2f", b.text, shape.Length(x, y), b.threshold.Press)
	case b.text.HasOpposites() && b.find(opposed) != nil:
		return fmt.Sprintf("opposite directions of %v cancel", b.text)
	}
	return fmt.Sprintf("%v is inside the dead zone", c)
}

func (b *binding) explainChord() string {
	switch m := b.match(); {
	case !m.complete:
		return ""
	case !m.ordered:
		return fmt.Sprintf("a modifier of %v went down too late", b.text)
	}
	return fmt.Sprintf("%v was already down, and is waiting to be released", b.text)
}

// explainRest is for an action whose controls are not being touched.
func (r *Resolver) explainRest(a *action, last *input.Device, inUse bool) string {
	var idle []string
	hidden, onLast := "", false
	for i := range a.bindings {
		b := &a.bindings[i]
		onLast = onLast || b.find(func(m *member) bool { return m.control.device == last }) != nil
		if m := b.find(func(m *member) bool { return r.hider(m) != nil }); m != nil {
			hidden = r.explainMember(m)
		} else if text := b.written().String(); !slices.Contains(idle, text) {
			idle = append(idle, text)
		}
	}
	wantsGyro := slices.ContainsFunc(r.table.Bindings(a.id), func(b syntax.Binding) bool { return b.Uses(input.KindGyro) })
	switch info := last.Info(); {
	case wantsGyro && last != nil && info.Class == input.Gamepad && info.Features&input.FeatureMotion == 0:
		return fmt.Sprintf("nothing bound is pressed, and %s has no motion sensor", describe(last))
	case len(a.bindings) == 0 || !onLast && inUse:
		return fmt.Sprintf("it has no binding for %s", describe(last))
	case idle == nil:
		return hidden
	}
	return "nothing bound is pressed: " + strings.Join(idle, ", ")
}

// written returns the binding as the table has it.
func (b *binding) written() syntax.Binding {
	if b.name != nil {
		return b.name.text
	}
	return b.text
}

func describe(d *input.Device) string {
	info := d.Info()
	if info.Class == input.Gamepad && !info.Standard {
		return fmt.Sprintf("%q, which has no standard layout", info.Name)
	}
	return fmt.Sprintf("the %v %q", info.Class, info.Name)
}
