package resolve

import (
	"iter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
)

// action is one action of one player.
type action struct {
	awake    bool
	restless bool // time or the seat can change it, so it never sleeps
	worked   bool // one of its controls has changed on this tick
	down     bool // its input, before any assist
	lost     bool // what drove it was taken away on this tick

	wantsFresh bool // it ignores a control that was held before it was available
	isButton   bool
	isToggle   bool
	isMultitap bool
	hasWheel   bool
	pointing   role // pushes or aims if it has such a binding, linked or not
	bindings   []binding
	set        *set
	id         actions.Action
	assistant  *assistant // nil unless it has an assist or a debounce, or is a multitap
	pointed    *pointed   // nil unless it is pointing, or a multitap
}

// driveAction returns an action's input on this tick.
func (r *Resolver) driveAction(a *action, tick *Tick) actions.Input {
	if a.pointing == aims {
		a.setAnchor(r.screen.Anchor)
	}
	for i := range a.bindings {
		a.bindings[i].update(tick)
	}
	if a.pointing != competes {
		r.point(a, tick)
	}
	in, steady := a.combine()
	if in.Down && !a.down && a.wantsFresh && !a.worked {
		in = actions.Input{}
		a.waitForRelease()
	}
	if in.Down || a.lost {
		for i := range a.bindings {
			a.bindings[i].drove = a.bindings[i].holds
		}
	}
	in.Again = in.Again && a.down && !steady
	in.Canceled = !a.set.on || a.lost && !a.isToggle
	fresh := in.Down && !a.down || in.Again
	a.down, a.lost, a.worked = in.Down, false, false
	if a.assistant != nil {
		r.assist(a, &in, fresh, !steady, tick)
	}
	return in
}

// waitForRelease is for an action that would go down though no hand has moved, as
// when one of two opposite directions is hidden, or a threshold is lowered.
func (a *action) waitForRelease() {
	for m := range a.members() {
		m.waiting, m.binding.holds = m.held && !m.isHolder, false
	}
}

// combine makes one input of the bindings' values: the largest whole, plus those that
// add. steady says that something other than a wheel notch keeps it down.
func (a *action) combine() (in actions.Input, steady bool) {
	var largest, addX, addY float64
	for i := range a.bindings {
		b := &a.bindings[i]
		magnitude := shape.Length(b.x, b.y)
		switch {
		case a.pointing == aims && (b.role == aims) != (a.pointed.by == byPointer):
			magnitude = 0
		case b.role >= adds && b.role <= flicks:
			addX, addY = addX+b.x, addY+b.y
		case magnitude > largest*(1+shape.Slack):
			in.X, in.Y, in.Distance, largest = b.x, b.y, b.moves, magnitude
		}
		notched := a.hasWheel && b.notched()
		if b.holds = !b.frozen && b.threshold.Down(magnitude, a.down); b.wheel {
			b.holds = notched && (b.name == nil || b.on)
		}
		in.Down, in.Again = in.Down || b.holds, in.Again || b.holds && notched
		steady = steady || b.holds && !notched
	}
	if addX != 0 || addY != 0 {
		in.X, in.Y, in.Distance = in.X+addX, in.Y+addY, true
	}
	if a.isButton {
		in.X, in.Y = shape.Length(in.X, in.Y), 0
	} else if a.pointing == pushes && a.set.on {
		in.X, in.Y, in.Distance = a.pointed.at.X, a.pointed.at.Y, false
	}
	return in, steady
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
