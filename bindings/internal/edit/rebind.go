package edit

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Policy is the public type of that name.
type Policy uint8

// The policies. Any other refuses.
const (
	Swap Policy = iota
	Replace
	KeepBoth
	Refuse
)

// Rebinding is a binding that is to go into a slot.
type Rebinding struct {
	Key
	Index  int
	To     syntax.Binding
	Policy Policy
	// Together moves the slot's partners too.
	Together bool
	// Aliases are what else the same press is on the player's device.
	Aliases []syntax.Binding
}

// Rebind carries out a rebinding, and settles its conflicts by its policy.
func (e *Lists) Rebind(r Rebinding) (_ *Lists, warnings []*Problem, err error) {
	after := e
	for _, one := range e.spread(r) {
		var more []*Problem
		if after, more, err = after.rebindOne(one); err != nil {
			return e, nil, err
		}
		warnings = append(warnings, more...)
	}
	return after, warnings, nil
}

// Rivals returns the conflicts that a rebinding has to settle.
func (e *Lists) Rivals(r Rebinding) (conflicts []*Problem) {
	for _, one := range e.spread(r) {
		for _, c := range e.rivalsOfOne(one) {
			if !slices.ContainsFunc(conflicts, func(seen *Problem) bool { return seen.Other == c.Other }) {
				conflicts = append(conflicts, c)
			}
		}
	}
	return conflicts
}

func (e *Lists) rivalsOfOne(r Rebinding) []*Problem {
	conflicts := e.ConflictsWith(r.Action, r.To)
	for _, alias := range r.Aliases {
		conflicts = append(conflicts, slices.DeleteFunc(e.ConflictsWith(r.Action, alias), func(p *Problem) bool {
			return e.onlyFallsBackOn(Key{p.Other, r.Class}, alias)
		})...)
	}
	return conflicts
}

// onlyFallsBackOn reports whether a list has a raw control just for joysticks with no layout.
func (e *Lists) onlyFallsBackOn(key Key, raw syntax.Binding) bool {
	list := e.List(key)
	tied := func(c claim) bool {
		return c.source.Controls[0].Model() != input.Model{} && c.meetsAny([]syntax.Binding{raw})
	}
	return slices.ContainsFunc(list, syntax.Binding.IsStandard) && !slices.ContainsFunc(claimsOf(list), tied)
}

func (e *Lists) rebindOne(r Rebinding) (_ *Lists, warnings []*Problem, err error) {
	if err := e.CheckSlot(r.Key, r.Index, r.To); err != nil {
		return e, nil, err
	}
	list, replaced := placed(e.List(r.Key), r.Index, r.To)
	if r.Policy == Replace {
		replaced = syntax.Binding{}
	}
	edits := lists{r.Key: list}
	for _, conflict := range e.rivalsOfOne(r) {
		rival := Key{conflict.Other, r.Class}
		edits[rival] = e.List(rival)
		switch r.Policy {
		case Swap, Replace:
			for _, taken := range append([]syntax.Binding{r.To}, r.Aliases...) {
				edits[rival] = swapped(rival.Action, edits[rival], taken, replaced)
			}
		case KeepBoth:
		default:
			return e, nil, conflict
		}
	}
	after, warnings, err := e.edit(edits)
	if err == nil && r.Action.Options().When.Name() == "hold" && r.To.IsMomentary() {
		warnings = append(warnings, &Problem{Cause: Momentary, Action: r.Action, Class: r.Class, Binding: r.To})
	}
	return after, warnings, err
}

// Clear removes the binding in a slot, if there is one.
func (e *Lists) Clear(key Key, index int) (*Lists, error) {
	list := e.List(key)
	if err := e.CheckSlot(key, index); err != nil || index >= len(list) {
		return e, err
	}
	after, _, err := e.edit(lists{key: slices.Concat(list[:index], list[index+1:])})
	return after, err
}

// Set replaces a whole list. Conflicts are kept.
func (e *Lists) Set(key Key, list []syntax.Binding) (*Lists, error) {
	if err := e.CheckSlot(key, 0, list...); err != nil {
		return e, err
	}
	after, _, err := e.edit(lists{key: list})
	return after, err
}

// CheckSlot returns an error if a player cannot put some bindings into a slot.
func (e *Lists) CheckSlot(key Key, index int, list ...syntax.Binding) error {
	if err := e.CheckHolds(key.Action); err != nil {
		return err
	}
	if index < 0 {
		return fmt.Errorf("%v has no slot %d", key.Action, index)
	}
	if locked(key.Action) {
		return &Problem{Cause: Locked, Action: key.Action, Class: key.Class}
	}
	var errs []error
	for _, b := range list {
		errs = append(errs, key.check(b))
	}
	return errors.Join(errs...)
}

func (key Key) check(b syntax.Binding) error {
	if err := b.Check(key.Action); err != nil {
		return err
	}
	if b.Class() != key.Class {
		return fmt.Errorf("%v is for a %v, but is among the %v bindings of %v", b, b.Class(), key.Class, key.Action)
	}
	return nil
}

func locked(action actions.Action) bool { return action.Options().Locked || action.Options().Hidden }

// placed returns a list with b at an index, and the binding that left it.
func placed(list []syntax.Binding, index int, b syntax.Binding) (_ []syntax.Binding, replaced syntax.Binding) {
	list = slices.Clone(list)
	twin := slices.IndexFunc(list, b.SameSource)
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

// checkList says whether the player may give a list these bindings.
func (e *Lists) checkList(key Key, list []syntax.Binding) error {
	switch {
	case locked(key.Action):
		return &Problem{Cause: Locked, Action: key.Action, Class: key.Class}
	case len(list) == 0 && key.Action.Options().Required:
		return &Problem{Cause: Required, Action: key.Action, Class: key.Class}
	case len(list)+len(e.List(key.otherClass())) > maxBindings:
		return tooManyBindings(key.Action)
	}
	return nil
}

// edit replaces some lists, if the rules allow all of it.
func (e *Lists) edit(edits lists) (_ *Lists, warnings []*Problem, err error) {
	for _, key := range e.keys() {
		if list, ok := edits[key]; ok && !sameList(list, e.List(key)) {
			if err := e.checkList(key, list); err != nil {
				return e, nil, err
			}
		}
	}
	after := e.replace(edits)
	return after, newlyHidden(e, after), nil
}

func (e *Lists) replace(edits lists) *Lists {
	after := &Lists{Defaults: e.Defaults, changed: lists{}}
	maps.Copy(after.changed, e.changed)
	maps.Copy(after.changed, edits)
	changes := e.indexOf(after.changed)
	// Only a profile that is being loaded makes defaults give way. Here the
	// player has seen the conflicts, so those that remain are kept.
	after.giveWay(changes)
	for key, list := range after.yielded {
		if kept := e.List(key); len(claimsOf(list)) < len(claimsOf(kept)) {
			after.changed[key] = kept
			changes.add(key.Action, kept)
		}
	}
	if after.settle(changes); maps.EqualFunc(e.changed, after.changed, sameList) {
		return e
	}
	return after
}
