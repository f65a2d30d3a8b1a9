package bindings

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Slot is a place in an action's list of bindings for one class.
type Slot struct {
	Action actions.Action
	// Class is [input.Gamepad] if it is left out.
	Class input.Class
	// Index counts from 0. One past the end, or more, adds a binding.
	Index int
}

func (s Slot) key() listKey { return listKey{s.Action, s.Class} }

// Policy says how a conflict is settled.
type Policy uint8

// The policies.
const (
	// Swap gives the other action the control that was replaced. If there was
	// none, or it does not fit, the other action loses its own.
	Swap Policy = iota
	// Replace takes the control from the other action.
	Replace
	// KeepBoth leaves the control on both actions.
	KeepBoth
	// Refuse changes nothing.
	Refuse
	// Ask makes a capture wait for [Capture.Settle]. Elsewhere it refuses.
	Ask
)

// String returns the value in lower-case words.
func (p Policy) String() string {
	return enum.Name(p, "swap", "replace", "keep both", "refuse", "ask")
}

// Rebind puts a source into a slot, and settles its conflicts by a policy. If
// the action has that source in another slot, the two change places.
//
// Like every edit, it changes nothing if it returns an error, which is a
// [*Problem] when the player can do something about it. The warnings tell of
// required actions that a higher set can now hide.
func (t *Table) Rebind(slot Slot, source Source, policy Policy) (warnings []*Problem, err error) {
	e, b := t.edition(), From(source)
	if err := e.checkSlot(slot, b); err != nil {
		return nil, err
	}
	list, replaced := placed(e.list(slot.key()), slot.Index, b)
	edits := lists{slot.key(): list}
	for _, conflict := range t.ConflictsWith(slot.Action, b) {
		rival := listKey{conflict.Other, slot.Class}
		switch policy {
		case Swap:
			edits[rival] = swapped(rival.action, e.list(rival), b, replaced)
		case Replace:
			edits[rival] = swapped(rival.action, e.list(rival), b, Binding{})
		case KeepBoth:
			edits[rival] = e.list(rival)
		default:
			return nil, conflict
		}
	}
	return t.edit(edits)
}

// Clear removes the binding in a slot, if there is one. Later ones move up.
func (t *Table) Clear(slot Slot) error {
	if err := t.edition().checkSlot(slot); err != nil {
		return err
	}
	list := t.Bindings(slot.Action, slot.Class)
	if slot.Index >= len(list) {
		return nil
	}
	_, err := t.edit(lists{slot.key(): slices.Delete(list, slot.Index, slot.Index+1)})
	return err
}

// SetBindings replaces all of an action's bindings for a class. Conflicts are kept.
func (t *Table) SetBindings(action actions.Action, class input.Class, sources ...Source) error {
	list := make([]Binding, len(sources))
	for i, source := range sources {
		list[i] = From(source)
	}
	slot := Slot{Action: action, Class: class}
	if err := t.edition().checkSlot(slot, list...); err != nil {
		return err
	}
	_, err := t.edit(lists{slot.key(): list})
	return err
}

func (e *edition) checkSlot(slot Slot, list ...Binding) error {
	if err := e.checkHolds(slot.Action); err != nil {
		return err
	}
	if slot.Index < 0 {
		return fmt.Errorf("%v has no slot %d", slot.Action, slot.Index)
	}
	if locked(slot.Action) {
		return &Problem{Cause: CauseLocked, Action: slot.Action, Class: slot.Class}
	}
	var errs []error
	for _, b := range list {
		errs = append(errs, slot.key().check(b))
	}
	return errors.Join(errs...)
}

func (key listKey) check(b Binding) error {
	if err := Check(key.action, b); err != nil {
		return err
	}
	if b.Class() != key.class {
		return fmt.Errorf("%v is for a %v, but is among the %v bindings of %v", b, b.Class(), key.class, key.action)
	}
	return nil
}

func locked(action actions.Action) bool { return action.Options().Locked || action.Options().Hidden }

// placed returns a list with b at an index, and the binding that left it.
func placed(list []Binding, index int, b Binding) (_ []Binding, replaced Binding) {
	list = slices.Clone(list)
	twin := slices.IndexFunc(list, b.sameSource)
	switch {
	case twin >= 0 && index >= len(list):
	case index >= len(list):
		list = append(list, b)
	case twin >= 0 && twin != index:
		list[twin], list[index] = list[index], b
	default:
		replaced, list[index] = list[index], b
	}
	return list, replaced
}

// edit replaces some lists, if the rules allow all of it.
func (t *Table) edit(edits lists) (warnings []*Problem, err error) {
	e := t.edition()
	for _, key := range e.keys() {
		if list, ok := edits[key]; ok && !sameList(list, e.list(key)) {
			if err := e.checkList(key, list); err != nil {
				return nil, err
			}
		}
	}
	t.replace(edits)
	return newlyHidden(e, t.edition()), nil
}

func (t *Table) replace(edits lists) {
	before, after := t.edition(), t.edition().next()
	after.changed = withEntries(before.changed, edits)
	// Only a profile that is being loaded makes defaults give way. Here the
	// player has seen the conflicts, so those that remain are kept.
	after.giveWay()
	for key, list := range after.yielded {
		if len(claimsOf(list)) < len(claimsOf(before.list(key))) {
			after.changed[key] = before.list(key)
		}
	}
	after.settle()
	if !maps.EqualFunc(before.changed, after.changed, sameList) {
		t.current = after
	}
}

// checkList says whether the player may give a list these bindings.
func (e *edition) checkList(key listKey, list []Binding) error {
	switch {
	case locked(key.action):
		return &Problem{Cause: CauseLocked, Action: key.action, Class: key.class}
	case len(list) == 0 && key.action.Options().Required:
		return &Problem{Cause: CauseRequired, Action: key.action, Class: key.class}
	case len(list)+len(e.list(key.otherClass())) > maxBindings:
		return tooManyBindings(key.action)
	}
	return nil
}

// withEntries returns a copy of m that also has the entries of more.
func withEntries[M ~map[K]V, K comparable, V Assist | float64 | input.Setup | []Binding](m, more M) M {
	out := make(M, len(m)+len(more))
	maps.Copy(out, m)
	maps.Copy(out, more)
	return out
}

func (key listKey) otherClass() listKey {
	if key.class == input.Keyboard {
		return listKey{key.action, input.Gamepad}
	}
	return listKey{key.action, input.Keyboard}
}
