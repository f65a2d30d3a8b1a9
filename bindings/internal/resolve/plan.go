package resolve

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Table is a player's table, as far as it bears on resolving.
type Table struct {
	Sets []*actions.Set
	// Bindings returns an action's as the player's hands meet them, in the order in which they win ties.
	Bindings         func(actions.Action) []syntax.Binding
	Assists          func(actions.Action) Assists
	Settings, Exempt *shape.Settings // the player's, and those for exempt actions

	TimeScale, RepeatRate, MouseTravel float64
}

// planned is a binding on one device, and what it reads there.
type planned struct {
	text  syntax.Binding
	reads []read
}

// read is one member of a planned binding.
type read struct {
	controlKey
	place   int
	negated bool
}

type controlKey struct {
	device *input.Device
	id     input.Control
}

// plan finds the devices for an action's bindings.
func plan(list []syntax.Binding, devices []*input.Device) (plans []planned) {
	hasStandard := slices.ContainsFunc(list, func(b syntax.Binding) bool { return b.Class() == input.Gamepad && !b.IsRaw() })
	for _, b := range list {
		for _, d := range devices {
			if d.Info().Class != b.Class() || hasStandard && isFallbackOn(d, b) {
				continue
			}
			for _, side := range sides(b) {
				if p, ok := planOn(d, side.SpelledOut(), devices); ok {
					plans = append(plans, p)
				}
			}
		}
	}
	return plans
}

// isFallbackOn reports whether a binding is there for joysticks with no layout,
// and would only double the standard controls of this pad.
func isFallbackOn(d *input.Device, b syntax.Binding) bool {
	return slices.ContainsFunc(b.Controls, func(c input.Control) bool { return c.Model() == input.Model{} && d.Covers(c) })
}

// sides returns a binding for each side of a lone modifier, and any other as it is.
func sides(b syntax.Binding) []syntax.Binding {
	if left, right, either := b.Only().Sides(); either {
		return []syntax.Binding{syntax.Of(left).Then(b.Steps...), syntax.Of(right).Then(b.Steps...)}
	}
	return []syntax.Binding{b}
}

// planOn reads a binding's controls from d. If d lacks a chord's member, or a
// control that is tied to a model, that comes from the first device that has it,
// so that a binding can span a wheel and its pedals.
func planOn(d *input.Device, b syntax.Binding, devices []*input.Device) (p planned, ok bool) {
	p.text = b
	for place, c := range b.Controls {
		has := func(d *input.Device) bool { return d.Info().Has(c) }
		switch at := slices.IndexFunc(devices, has); {
		case has(d):
			p.read(d, c, place)
			ok = true
		case at >= 0 && (b.Form == syntax.FormChord || c.Model() != input.Model{}):
			p.read(devices[at], c, place)
		case !b.HasOpposites():
			return planned{}, false
		}
	}
	return p, ok
}

func (p *planned) read(d *input.Device, c input.Control, place int) {
	add := func(c input.Control, negated bool) {
		p.reads = append(p.reads, read{controlKey{d, c.On(input.Model{})}, place, negated})
	}
	left, right, either := c.Sides()
	switch switches := syntax.Of(c).SpelledOut(); {
	case either:
		add(left, false)
		add(right, false)
	case switches.Form == syntax.FormAxis: // a hat's X or Y in stick(x, y)
		add(switches.Controls[0], true)
		add(switches.Controls[1], false)
	default:
		add(c, false)
	}
}

// withSettings places a stick's dead zone and settings among a binding's steps.
// before has steps for each control, which see it whole before a part is taken.
func withSettings(b syntax.Binding, kind actions.Kind, s *shape.Settings) (before [][]shape.Step, after []shape.Step) {
	inverts := kind != actions.KindButton // a button keeps its directions, or menus would turn upside down
	before, after = make([][]shape.Step, len(b.Controls)), b.Steps
	var own *shape.Step
	at := slices.IndexFunc(b.Steps, shape.Step.IsZone)
	if at >= 0 {
		own = &b.Steps[at]
	}
	first := b.Controls[0]
	switch isStick := b.Only().Kind() == input.KindStick; {
	case isStick && first.IsVector() || b.Form == syntax.FormStick && !b.Uses(input.KindMotion) && !b.Uses(input.KindBall):
		after = slices.Concat(b.Steps[:max(at, 0)], s.Stick(first).Steps(own, inverts), b.Steps[at+1:])
	case isStick:
		before[0], after = s.Stick(first).Steps(own, inverts), slices.Concat(b.Steps[:max(at, 0)], b.Steps[at+1:])
	default:
		for i, c := range b.Controls {
			if c.Kind() != input.KindStick {
				continue
			}
			if before[i] = s.Stick(c).Steps(nil, inverts); own != nil {
				before[i] = before[i][1:]
			}
		}
	}
	if s.Mouse != 1 && b.Uses(input.KindMotion) {
		after = append(slices.Clip(after), shape.Step{Kind: shape.Scale, A: s.Mouse})
	}
	return before, after
}
