package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
)

// target is one action of one player.
type target struct {
	awake bool
	down  bool // its input, before any assist
	lost  bool // what drove it was taken away on this tick

	wantsFresh bool // it ignores a control that was held before it was available
	isButton   bool
	isToggle   bool
	hasWheel   bool
	wires      []*wire
	layer      *layer
	action     actions.Action
	alone      *wire // the last to be the only one with a value, or nil
	shortcutAt int   // the tick on which its shortcut began
	assistant  assistant
}

// drive returns the action's input: the value of largest magnitude, whole.
func (t *target) drive(listening bool, tick int) actions.Input {
	var in actions.Input
	var largest float64
	steady := false // something other than a notch keeps it down
	for _, w := range t.wires {
		x, y := w.read()
		magnitude := length(x, y)
		if magnitude > 0 {
			if t.alone = w; largest > 0 {
				t.alone = nil
			}
		}
		if magnitude > largest*(1+slack) {
			in.X, in.Y, in.Distance, largest = x, y, w.moves, magnitude
		}
		notched := t.hasWheel && w.notched()
		if w.holds = w.threshold.down(magnitude, t.down); w.wheel {
			w.holds = notched
		}
		in.Down, in.Again = in.Down || w.holds, in.Again || w.holds && notched
		steady = steady || w.holds && !notched
	}
	if t.isButton {
		in.X, in.Y = largest, 0
	}
	if in.Down || t.lost {
		for _, w := range t.wires {
			w.drove = w.holds
		}
	}
	in.Again = in.Again && t.down && !steady
	in.Canceled = !t.layer.on || t.lost && !t.isToggle
	fresh := in.Down && !t.down || in.Again
	t.down, t.lost = in.Down, false
	if t.assistant.assist != 0 {
		return t.assistant.help(in, fresh, !listening && !t.isToggle, tick)
	}
	return in
}

// inherit takes over the state of an action from before a change. If the
// binding that drove it is gone, it is canceled.
func (t *target) inherit(old *target) {
	t.down = old.down
	if t.assistant.assist == old.assistant.assist {
		t.assistant.latched, t.assistant.since = old.assistant.latched, old.assistant.since
	} else {
		t.lost = old.assistant.latched
	}
	for _, was := range old.wires {
		t.lost = t.lost || was.drove && !slices.ContainsFunc(t.wires, was.sameAs)
	}
	for _, w := range t.wires {
		if at := slices.IndexFunc(old.wires, w.sameAs); at >= 0 {
			w.wireState = old.wires[at].wireState
			for i, l := range w.leads {
				l.leadState = old.wires[at].leads[i].leadState
			}
		}
	}
}

func (w *wire) sameAs(other *wire) bool {
	return slices.EqualFunc(w.leads, other.leads, func(a, b *lead) bool { return a.sensor == b.sensor }) &&
		w.binding.Equal(other.binding)
}
