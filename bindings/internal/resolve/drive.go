package resolve

import (
	"iter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
)

// action is one action of one player.
type action struct {
	awake bool
	down  bool // its input, before any assist
	lost  bool // what drove it was taken away on this tick

	wantsFresh bool // it ignores a control that was held before it was available
	isButton   bool
	isToggle   bool
	hasWheel   bool
	bindings   []binding
	set        *set
	id         actions.Action
	assistant  assistant
}

// drive returns the action's input: the value of largest magnitude, whole.
func (a *action) drive(listening bool, tick int) actions.Input {
	var in actions.Input
	var largest float64
	steady := false // something other than a notch keeps it down
	for i := range a.bindings {
		b := &a.bindings[i]
		x, y := b.read()
		magnitude := shape.Length(x, y)
		if magnitude > largest*(1+shape.Slack) {
			in.X, in.Y, in.Distance, largest = x, y, b.moves, magnitude
		}
		notched := a.hasWheel && b.notched()
		if b.holds = b.threshold.Down(magnitude, a.down); b.wheel {
			b.holds = notched
		}
		in.Down, in.Again = in.Down || b.holds, in.Again || b.holds && notched
		steady = steady || b.holds && !notched
	}
	if a.isButton {
		in.X, in.Y = largest, 0
	}
	if in.Down || a.lost {
		for i := range a.bindings {
			a.bindings[i].drove = a.bindings[i].holds
		}
	}
	in.Again = in.Again && a.down && !steady
	in.Canceled = !a.set.on || a.lost && !a.isToggle
	fresh := in.Down && !a.down || in.Again
	a.down, a.lost = in.Down, false
	if a.assistant.Assists != (Assists{}) {
		return a.assistant.help(in, fresh, !listening && !a.isToggle, tick)
	}
	return in
}

// members returns the members of all the action's bindings.
func (a *action) members() iter.Seq[*member] {
	return func(yield func(*member) bool) {
		for i := range a.bindings {
			for j := range a.bindings[i].members {
				if !yield(&a.bindings[i].members[j]) {
					return
				}
			}
		}
	}
}
