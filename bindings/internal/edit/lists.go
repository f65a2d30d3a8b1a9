// Package edit keeps a table's lists of bindings: the game's defaults, what a
// player makes of them, and the conflicts that this brings.
package edit

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Key names the bindings of one action for one class.
type Key struct {
	Action actions.Action
	Class  input.Class
}

type lists map[Key][]syntax.Binding

var classes = [...]input.Class{input.Keyboard, input.Gamepad}

// Lists is the bindings in force. It never changes: an edit returns another, or
// the same one if it comes to nothing.
type Lists struct {
	*Defaults
	changed lists // by the player
	yielded lists // defaults that have given way to those
}

// List returns the bindings in force for a key. The slice is shared.
func (e *Lists) List(key Key) []syntax.Binding {
	if list, ok := e.changed[key]; ok {
		return list
	}
	if list, ok := e.yielded[key]; ok {
		return list
	}
	return e.byDefault[key]
}

// All returns an action's bindings for both classes, in the order in which they win ties.
func (e *Lists) All(action actions.Action) []syntax.Binding {
	first := Key{action, input.Keyboard}
	if e.padFirst[action] {
		first = first.otherClass()
	}
	return slices.Concat(e.List(first), e.List(first.otherClass()))
}

// Differs reports whether a list is not its default.
func (e *Lists) Differs(key Key) bool { return !sameList(e.List(key), e.byDefault[key]) }

// Change is a list as the player has set it. An empty one is cleared.
type Change struct {
	Key
	Bindings []syntax.Binding
}

// Changes returns what the player has set, in the order of the table.
func (e *Lists) Changes() (changes []Change) {
	for _, key := range e.keys() {
		if list, ok := e.changed[key]; ok {
			changes = append(changes, Change{key, list})
		}
	}
	return changes
}

// With returns the defaults with a player's changes. Whatever cannot stand costs
// only itself, and gives a warning.
func (d *Defaults) With(changes []Change) (e *Lists, warnings []error) {
	e = &Lists{Defaults: d, changed: lists{}}
	// Lists that shrink go first, to make room under the limit for those that grow.
	for _, growing := range []bool{false, true} {
		for _, c := range changes {
			if len(c.Bindings) > len(d.byDefault[c.Key]) == growing {
				warnings = append(warnings, e.take(c)...)
			}
		}
	}
	for _, problem := range append(e.settle(d.indexOf(e.changed)), newlyHidden(&Lists{Defaults: d}, e)...) {
		warnings = append(warnings, problem)
	}
	return e, warnings
}

func (e *Lists) take(c Change) (warnings []error) {
	if err := e.CheckHolds(c.Action); err != nil {
		return []error{err}
	}
	good := []syntax.Binding{}
	for _, b := range c.Bindings {
		if err := c.check(b); err != nil {
			warnings = append(warnings, err)
		} else {
			good = append(good, b)
		}
	}
	if len(good) == 0 && len(c.Bindings) > 0 {
		return warnings
	}
	if err := e.checkList(c.Key, good); err != nil && !sameList(good, e.byDefault[c.Key]) {
		return append(warnings, err)
	}
	e.changed[c.Key] = good
	return warnings
}

func sameList(a, b []syntax.Binding) bool { return slices.EqualFunc(a, b, syntax.Binding.Equal) }

func (key Key) otherClass() Key {
	if key.Class == input.Keyboard {
		return Key{key.Action, input.Gamepad}
	}
	return Key{key.Action, input.Keyboard}
}
