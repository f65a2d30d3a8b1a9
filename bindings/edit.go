package bindings

import (
	"errors"
	"fmt"
	"log"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/edit"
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

func (s Slot) key() edit.Key { return edit.Key{Action: s.Action, Class: s.Class} }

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
// required actions that a higher set can now hide, and of a hold that cannot be held.
func (t *Table) Rebind(slot Slot, source Source, policy Policy) (warnings []*Problem, err error) {
	return t.rebind(edit.Rebinding{Key: slot.key(), Index: slot.Index, To: From(source).syntax, Policy: edit.Policy(policy)})
}

func (t *Table) rebind(r edit.Rebinding) (warnings []*Problem, err error) {
	lists, found, err := t.lists().Rebind(r)
	return wrapProblems(found), explainClass(r.Key, Binding{r.To}, t.setLists(lists, err))
}

// Clear removes the binding in a slot, if there is one. Later ones move up.
func (t *Table) Clear(slot Slot) error { return t.setLists(t.lists().Clear(slot.key(), slot.Index)) }

// SetBindings replaces all of an action's bindings for a class. Conflicts are kept.
func (t *Table) SetBindings(action actions.Action, class input.Class, sources ...Source) error {
	return t.setLists(t.lists().Set(edit.Key{Action: action, Class: class}, unwrapAll(sources)))
}

// Reset gives an action its default bindings again. Another action that had
// been given one of those returns it, and gets its own default for that slot if
// that is free. So resetting one side of a swap undoes the swap.
func (t *Table) Reset(action actions.Action) error { return t.setLists(t.lists().Reset(action)) }

// ResetClass gives every action its default bindings for one class again.
func (t *Table) ResetClass(class input.Class) { _ = t.setLists(t.lists().ResetClass(class), nil) }

// ResetAll brings back the defaults of every binding, setting and assist. Device
// setups stay, since they describe the hardware; [Table.SetSetup] clears one.
func (t *Table) ResetAll() {
	if e := t.edition().next(); len(e.lists.Changes())+len(e.settings)+len(e.assists) > 0 {
		e.lists, e.settings, e.assists = &edit.Lists{Defaults: e.lists.Defaults}, nil, nil
		t.current = e
	}
}

// setLists takes the outcome of an edit.
func (t *Table) setLists(lists *edit.Lists, err error) error {
	if lists != t.lists() {
		t.current = t.edition().next()
		t.current.lists = lists
	}
	return wrapError(err)
}

// explainClass adds the likely cause to the refusal of a key in a slot for gamepads.
func explainClass(key edit.Key, b Binding, err error) error {
	if key.Class == input.Gamepad && b.Class() == input.Keyboard && err != nil && !errors.As(err, new(*Problem)) {
		return fmt.Errorf("%w; %s", err, classHint)
	}
	return err
}

const classHint = "a Slot with no Class is for the gamepad, so write Class: input.Keyboard"

// warnOfClass logs once that a capture has ignored a key of a player who has no gamepad.
func (s *System) warnOfClass(slot Slot, p *player) {
	isKey := func(c input.Control) bool { return c.Kind() == input.KindKey }
	if d := p.seat.Devices(); slot.Class == input.Gamepad && len(d) == 1 && !s.warnedOfClass && slices.ContainsFunc(d[0].AppendPresses(nil), isKey) {
		s.warnedOfClass = true
		log.Printf("bindings: the capture for %v ignores keys, and the player has no gamepad; %s", slot.Action, classHint)
	}
}
