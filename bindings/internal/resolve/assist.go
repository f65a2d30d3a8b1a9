package resolve

import (
	"github.com/ohashi-go/ohashi/actions"
)

// Assists are the ways in which a player has made a button easier.
type Assists struct{ Toggle, Repeat bool }

// assistant works an action's assists. It comes before the frame, so that peers
// need not know of them.
type assistant struct {
	Assists
	period  int // of the repeat, in ticks
	latched bool
	since   int // the tick on which the repeat began, or -1
}

// help turns the player's input into the assisted one. fresh says that it has
// just gone down, and cut that the player is no longer being listened to.
func (a *assistant) help(in actions.Input, fresh, cut bool, tick int) actions.Input {
	if a.Toggle {
		in.Canceled = in.Canceled || cut && a.latched
		a.latched = a.latched != fresh && (in.Down || !in.Canceled)
		in.Down, in.Again = a.latched, false
	}
	if !in.Down || !a.Repeat {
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

func (a *assistant) repeating() bool { return a.Repeat && a.since >= 0 }
