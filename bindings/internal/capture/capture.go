// Package capture makes a binding out of what a player presses.
package capture

import (
	"slices"
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/silence"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/bindings/internal/twin"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/clock"
)

// Options says what is to be captured.
type Options struct {
	Kind  actions.Kind
	Class input.Class
	Old   syntax.Binding // the one to be replaced, if any: see [Replaced]
	// OneWay says that the axis runs from 0 to 1, so one press is all of it: see [IsOneWay].
	OneWay   bool
	Settings *shape.Settings
	Opening  []input.Control // what was down as the capture was asked for
	Debounce time.Duration   // how long a hand may go on with the press that began the capture
	ModelOf  func(*input.Device) input.Model

	Hub      *input.Hub
	Clock    *clock.Clock
	Twins    *twin.Finder
	Silenced *silence.Presses
}

// Capture listens to a player's devices until it has a binding.
type Capture struct {
	options   Options
	listeners []*listener
	draft     draft
	unfocused bool // on the last tick
}

// New returns a capture that has heard nothing yet.
func New(o Options) *Capture {
	return &Capture{options: o, draft: draft{kind: o.Kind, old: o.Old, oneWay: o.OneWay}}
}

// Listen takes in one tick of some devices, and returns the last that made
// progress, or nil. Without the focus there are no devices.
func (c *Capture) Listen(devices []*input.Device) (used *input.Device) {
	returned := c.unfocused
	c.unfocused = !c.options.Hub.Focused()
	c.listeners = slices.DeleteFunc(c.listeners, func(l *listener) bool { return !slices.Contains(devices, l.device) })
	if len(c.listeners) == 0 {
		c.draft.modifiers = nil // such as the Alt of Alt+Tab
	}
	for _, d := range devices {
		if d.Info().Class != c.options.Class {
			continue
		}
		at := slices.IndexFunc(c.listeners, func(l *listener) bool { return l.device == d })
		if at < 0 {
			c.listeners = append(c.listeners, newListener(&c.options, d, returned))
			continue
		}
		for _, g := range c.listeners[at].gestures(c.draft.wantsPedal()) {
			if c.isEcho(c.listeners[at], g) || !c.draft.take(g) {
				continue
			}
			c.silence(d, g)
			c.dropEchoes(d, g)
			if used = d; c.draft.complete() {
				return used
			}
		}
	}
	return used
}

// silence keeps what was taken from driving anything, and so the raw buttons behind it.
func (c *Capture) silence(d *input.Device, g gesture) {
	for _, held := range append(g.aliases, g.held()) {
		c.options.Silenced.Add(d, held)
	}
	for _, raw := range d.AppendPresses(nil) {
		if d.Covers(raw) {
			c.options.Silenced.Add(d, raw)
		}
	}
}

// dropEchoes is for a twin that is not known as one yet. What it shows of the same
// gesture, now or within the lag, is neither captured nor drives anything.
func (c *Capture) dropEchoes(d *input.Device, g gesture) {
	for _, l := range c.listeners {
		if l.device != d && c.options.Class == input.Gamepad && g.kind == gesturePress {
			l.waiting = nil
			c.options.Silenced.Expect(l.device, g.control, c.options.Twins.Lag)
		}
	}
}

// Binding returns what was captured, with the steps of the old binding that fit.
func (c *Capture) Binding() (b syntax.Binding, complete bool) {
	if !c.draft.complete() {
		return syntax.Binding{}, false
	}
	return c.draft.result.WithStepsOf(c.draft.old), true
}

// Awaiting returns the part that the capture waits for.
func (c *Capture) Awaiting() input.Part { return c.draft.awaiting() }

// Parts returns the controls that have been taken so far.
func (c *Capture) Parts() []input.Control { return slices.Concat(c.draft.modifiers, c.draft.parts) }

// Aliases returns the raw controls that a device's mapping line has behind a binding.
func Aliases(b syntax.Binding, d *input.Device) (aliases []syntax.Binding) {
	model := d.Info().Model().WithSerial(d.Info().Serial)
	if stick := b.Only(); stick.Kind() == input.KindStick && stick.IsVector() {
		x, y := syntax.Whole(d.Behind(stick.Part(input.X))), syntax.Whole(d.Behind(stick.Part(input.Y)))
		if raw := syntax.New(syntax.FormStick, x.On(model), y.On(model)); raw.Validate() == nil {
			return []syntax.Binding{raw}
		}
	}
	for _, c := range b.SpelledOut().Controls {
		raw := d.Behind(c)
		if raw == syntax.None {
			continue
		}
		aliases = append(aliases, syntax.Of(raw.On(model)))
		if whole := syntax.Whole(raw); whole != raw && (c.Kind() == input.KindTrigger || b.Only() == input.DPad) {
			aliases = append(aliases, syntax.Of(whole.On(model)))
		} else if c.Kind() == input.KindTrigger && raw.Kind() == input.KindJoyAxis {
			aliases = append(aliases, syntax.Of(raw.Part(input.Pos).On(model)))
		}
	}
	return aliases
}
