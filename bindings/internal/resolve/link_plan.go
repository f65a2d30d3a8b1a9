package resolve

import (
	"slices"
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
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
	// Twin returns the second device as which a pad shows, or nil.
	Twin func(*input.Device) *input.Device

	Pointer                            pointer.Rule
	Debounce                           time.Duration
	TimeScale, RepeatRate, MouseTravel float64
	OverTarget                         float64 // a factor on a cursor's speed
}

// planned is a binding on one device, and what it reads there.
type planned struct {
	text   syntax.Binding // of a chord that passes a value, that value
	chord  syntax.Binding
	held   []input.Control // for a chord
	reads  []read
	values int // how many reads come first and give the value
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
func (k *linker) plan(action actions.Action, list []syntax.Binding) (plans []planned) {
	hasStandard := slices.ContainsFunc(list, syntax.Binding.IsStandard)
	for _, b := range list {
		if b.Uses(input.KindGyro) && k.settings(action).Gyro.Sensitivity == 0 {
			continue // and so its sensors stay off
		}
		for _, d := range k.devicesFor(b) {
			if hasStandard && isFallbackOn(d, b) {
				continue
			}
			if twin := k.table.Twin(d); twin != nil && !hasAll(d, b) && hasAll(twin, b) && (!hasStandard || !isUntied(b)) {
				d = twin
			}
			for _, side := range sides(b) {
				if p, ok := planOn(d, side, action.Kind(), k.devices); ok {
					plans = append(plans, p)
				}
			}
		}
	}
	return plans
}

// devicesFor returns the devices of a binding's class. All keyboards share one pointer.
func (k *linker) devicesFor(b syntax.Binding) []*input.Device {
	devices := k.devicesOf(b.Class())
	if !slices.ContainsFunc(b.Controls, func(c input.Control) bool { return !pointer.Makes(c) }) {
		return devices[:min(len(devices), 1)]
	}
	return devices
}

func (r *Resolver) devicesOf(class input.Class) []*input.Device {
	return slices.DeleteFunc(slices.Clone(r.devices), func(d *input.Device) bool { return d.Info().Class != class })
}

func hasAll(d *input.Device, b syntax.Binding) bool {
	return !slices.ContainsFunc(b.Controls, func(c input.Control) bool { return c != syntax.None && !d.Info().Has(c) })
}

func isUntied(b syntax.Binding) bool {
	return slices.ContainsFunc(b.Controls, func(c input.Control) bool { return c.IsRaw() && c.Model() == input.Model{} })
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

// planOn reads a binding's controls from d. If d lacks one that a chord holds, or
// one that is tied to a model, that comes from the first device that has it, so that
// a binding can span a wheel and its pedals.
func planOn(d *input.Device, b syntax.Binding, kind actions.Kind, devices []*input.Device) (p planned, ok bool) {
	value, held := b.Passed(kind)
	p = planned{text: value.SpelledOut(), chord: b, held: held}
	if value.Form == syntax.FormChord {
		p.held = b.Controls
	} else if !p.readAll(d, p.text.Controls, false, devices) {
		return planned{}, false
	}
	p.values = len(p.reads)
	if !p.readAll(d, p.held, true, devices) {
		return planned{}, false
	}
	own := p.reads
	if held != nil {
		own = p.reads[:p.values]
	}
	return p, slices.ContainsFunc(own, func(r read) bool { return r.device == d })
}

// readAll reports whether enough of some controls could be found.
func (p *planned) readAll(d *input.Device, controls []input.Control, held bool, devices []*input.Device) bool {
	for place, c := range controls {
		has := func(d *input.Device) bool { return d.Info().Has(c) }
		switch at := slices.IndexFunc(devices, has); {
		case has(d):
			p.read(d, c, place)
		case at >= 0 && (held || c.Model() != input.Model{}):
			p.read(devices[at], c, place)
		case held || !p.text.HasOpposites():
			return false
		}
	}
	return true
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
