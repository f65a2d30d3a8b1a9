// Package capture makes a binding out of what a player presses.
package capture

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/silence"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Options says what is to be captured.
type Options struct {
	Kind     actions.Kind
	Class    input.Class
	Old      syntax.Binding // the one to be replaced, if any: see [Replaced]
	Settings *shape.Settings
	Axes     AxisRule
	Silenced *silence.Presses
}

// Capture listens to a player's devices until it has a binding.
type Capture struct {
	options   Options
	listeners []*listener
	draft     draft
}

// New returns a capture that has heard nothing yet.
func New(o Options) *Capture { return &Capture{options: o, draft: draft{kind: o.Kind, old: o.Old}} }

// Listen takes in one tick of some devices, and returns the last that made
// progress, or nil. Without the focus there are no devices.
func (c *Capture) Listen(devices []*input.Device) (used *input.Device) {
	c.listeners = slices.DeleteFunc(c.listeners, func(l *listener) bool { return !slices.Contains(devices, l.device) })
	for _, d := range devices {
		if d.Info().Class != c.options.Class {
			continue
		}
		at := slices.IndexFunc(c.listeners, func(l *listener) bool { return l.device == d })
		if at < 0 {
			c.listeners = append(c.listeners, newListener(&c.options, d))
			continue
		}
		for _, g := range c.listeners[at].gestures() {
			if !c.draft.take(g) {
				continue
			}
			c.silence(d, g)
			if used = d; c.draft.complete() {
				return used
			}
		}
	}
	return used
}

// silence keeps what was taken from driving anything, and so the raw buttons behind it.
func (c *Capture) silence(d *input.Device, g gesture) {
	c.options.Silenced.Add(d, g.held())
	for _, raw := range d.AppendPresses(nil) {
		if d.Covers(raw) {
			c.options.Silenced.Add(d, raw)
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
