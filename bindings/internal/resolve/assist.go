package resolve

import (
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/internal/clock"
)

// Assists are the ways in which a player has made a button easier.
type Assists struct{ Toggle, Repeat bool }

// assistant works an action's assists. It comes before the frame, so that peers
// need not know of them.
type assistant struct {
	Assists
	assistantState
	debounce time.Duration
	period   time.Duration // of the repeat
}

// assistantState outlives a change of the table or the devices.
type assistantState struct {
	latched   bool
	repeating bool
	counted   bool          // the input is down, and is no bounce
	since     time.Duration // when the repeat began
	calmFrom  time.Duration // before this a press is a bounce
}

// assist makes an action's input what the player's settings and a multitap need.
func (r *Resolver) assist(a *action, in *actions.Input, fresh, notch bool, tick *Tick) {
	in.StartOver = fresh && a.isMultitap && r.clickedElsewhere(a, tick)
	if a.assistant.debounce > 0 {
		*in, fresh = a.assistant.steady(*in, fresh, notch, &tick.Clock)
	}
	if a.assistant.Assists != (Assists{}) {
		*in = a.assistant.help(*in, fresh, !r.gates.listening() && !a.isToggle, &tick.Clock)
	}
}

// steady drops a press that comes too soon after the last release. A wheel's
// notches are meant to.
func (a *assistant) steady(in actions.Input, fresh, notch bool, c *clock.Clock) (_ actions.Input, stillFresh bool) {
	switch {
	case !in.Down && a.counted:
		a.counted, a.calmFrom = false, c.Now+c.Span(a.debounce)
	case fresh:
		a.counted = notch || c.Now >= a.calmFrom
	}
	if in.Down && !a.counted && a.calmFrom > 0 {
		return actions.Input{}, false
	}
	return in, fresh
}

// help turns the player's input into the assisted one. fresh says that it has
// just gone down, and cut that the player is no longer being listened to.
func (a *assistant) help(in actions.Input, fresh, cut bool, c *clock.Clock) actions.Input {
	if a.Toggle {
		in.Canceled = in.Canceled || cut && a.latched
		a.latched = a.latched != fresh && (in.Down || !in.Canceled)
		in.Down, in.Again = a.latched, false
	}
	if !a.repeating {
		a.since = c.Now
	}
	if a.repeating = in.Down && a.Repeat; a.repeating {
		period := max(c.Span(a.period), 2*c.Step)
		half := period / 2
		if !c.Free {
			half -= half % c.Step
		}
		in.Down = c.Since(a.since)%period < half
	}
	in.X, in.Distance = 0, false
	if in.Down {
		in.X = 1
	}
	return in
}
