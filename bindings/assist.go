package bindings

import (
	"fmt"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Assist is a set of ways to make one button action easier to work.
type Assist uint8

// The assists. With both, one press starts the repeating and the next stops it.
const (
	// AssistToggle holds the input down from one press until the next.
	AssistToggle Assist = 1 << iota
	// AssistRepeat presses again and again while the input is held, at the [RepeatRate].
	AssistRepeat
)

// String returns such as "toggle, repeat", or "none".
func (a Assist) String() string {
	return enum.Bits(a, ", ", "toggle", "repeat")
}

// Assist returns the assists that are on for an action.
func (t Table) Assist(action actions.Action) Assist { return t.edition().assists[action] }

// SetAssist sets an action's assists. The error is for one that is no button, or is exempt.
func (t *Table) SetAssist(action actions.Action, assist Assist) error {
	if err := t.edition().checkAssist(action, assist); err != nil || assist == t.Assist(action) {
		return err
	}
	e := t.edition().next()
	e.assists = withEntries(e.assists, map[actions.Action]Assist{action: assist})
	if assist == 0 {
		delete(e.assists, action)
	}
	t.current = e
	return nil
}

func (e *edition) checkAssist(action actions.Action, assist Assist) error {
	switch err := e.checkHolds(action); {
	case err != nil || assist == 0:
		return err
	case assist > AssistToggle|AssistRepeat:
		return fmt.Errorf("%v: there is no assist number %d", action, assist)
	case action.Kind() != actions.KindButton:
		return fmt.Errorf("%v is no button, so it takes no assist", action)
	case action.Options().Exempt:
		return fmt.Errorf("%v is exempt from assists", action)
	}
	return nil
}

// assistant works an action's assists. It comes before the frame, so that peers
// need not know of them.
type assistant struct {
	assist  Assist
	period  int // of the repeat, in ticks
	latched bool
	since   int // the tick on which the repeat began, or -1
}

// help turns the player's input into the assisted one. fresh says that it has
// just gone down, and cut that the player is no longer being listened to.
func (a *assistant) help(in actions.Input, fresh, cut bool, tick int) actions.Input {
	if a.assist&AssistToggle != 0 {
		in.Canceled = in.Canceled || cut && a.latched
		a.latched = a.latched != fresh && (in.Down || !in.Canceled)
		in.Down, in.Again = a.latched, false
	}
	if !in.Down || a.assist&AssistRepeat == 0 {
		a.since = -1
	} else {
		if a.since < 0 {
			a.since = tick
		}
		in.Down = (tick-a.since)%a.period < a.period/2
	}
	in.X, in.Distance = 0, false
	if in.Down {
		in.X = 1
	}
	return in
}

func (a *assistant) repeating() bool { return a.assist&AssistRepeat != 0 && a.since >= 0 }
