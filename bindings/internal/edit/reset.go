package edit

import (
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Reset gives an action its defaults again. Another action that had been given
// one of those returns it.
func (e *Lists) Reset(action actions.Action) (*Lists, error) {
	if err := e.CheckHolds(action); err != nil {
		return e, err
	}
	edits := lists{}
	for _, class := range classes {
		key := Key{action, class}
		edits[key] = e.byDefault[key]
		for _, b := range e.byDefault[key] {
			for _, conflict := range e.ConflictsWith(action, b) {
				rival := Key{conflict.Other, class}
				edits[rival] = e.returning(rival, key)
			}
		}
	}
	return e.replace(edits), nil
}

// returning returns a rival's list without the defaults of an owner.
func (e *Lists) returning(rival, owner Key) []syntax.Binding {
	taken := func(c claim) (syntax.Binding, bool) { return syntax.Binding{}, c.meetsAny(e.byDefault[owner]) }
	heldByOthers := func(b syntax.Binding) bool {
		return slices.ContainsFunc(e.ConflictsWith(rival.Action, b), func(p *Problem) bool { return p.Other != owner.Action })
	}
	var list []syntax.Binding
	for i, b := range e.List(rival) {
		rest := exchanged(rival.Action, []syntax.Binding{b}, taken)
		if own := e.byDefault[rival]; !sameList(rest, []syntax.Binding{b}) && i < len(own) && !heldByOthers(own[i]) {
			rest = own[i : i+1]
		}
		if len(rest) > 0 && !slices.ContainsFunc(list, rest[0].Equal) {
			list = append(list, rest[0])
		}
	}
	if len(list) == 0 && rival.Action.Options().Required {
		return e.List(rival)
	}
	return list
}

// ResetClass gives every action its defaults for one class again.
func (e *Lists) ResetClass(class input.Class) *Lists {
	after := &Lists{Defaults: e.Defaults, changed: maps.Clone(e.changed)}
	maps.DeleteFunc(after.changed, func(key Key, _ []syntax.Binding) bool { return key.Class == class })
	if len(after.changed) == len(e.changed) {
		return e
	}
	after.settle(e.indexOf(after.changed))
	return after
}
