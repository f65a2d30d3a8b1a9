package edit

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// settle forgets changes that say nothing, and then lets defaults give way to
// the rest. A list that equals its default says something if it is in a
// conflict: that the player keeps it. changes is the index of the changed lists.
func (e *Lists) settle(changes *claimIndex) []*Problem {
	for key, list := range e.changed {
		rival := changes.rivalsOf(key.Action)
		contested := func(c claim) bool { return rival(c) != nil }
		if sameList(list, e.byDefault[key]) && !slices.ContainsFunc(claimsOf(list), contested) {
			delete(e.changed, key)
		}
	}
	return e.giveWay(changes)
}

// giveWay takes from the defaults whatever conflicts with the player's changes.
// A locked action keeps all it has, and a required one its last whole binding.
func (e *Lists) giveWay(changes *claimIndex) (warnings []*Problem) {
	e.yielded = lists{}
	if len(e.changed) == 0 {
		return nil
	}
	for _, key := range e.keys() {
		if _, changed := e.changed[key]; changed {
			continue
		}
		var losses []*Problem
		rival := changes.rivalsOf(key.Action)
		for _, c := range claimsOf(e.byDefault[key]) {
			if other := rival(c); other != nil {
				losses = append(losses, &Problem{GaveWay, key.Action, key.Class, other, c.source})
			}
		}
		if len(losses) == 0 {
			continue
		}
		loses := func(c claim) (syntax.Binding, bool) { return syntax.Binding{}, rival(c) != nil }
		list := exchanged(key.Action, e.byDefault[key], loses)
		intact := func(b syntax.Binding) bool { return slices.ContainsFunc(e.byDefault[key], b.Equal) }
		if locked(key.Action) {
			list = e.byDefault[key]
		} else if key.Action.Options().Required && !slices.ContainsFunc(list, intact) {
			list = slices.Concat(e.byDefault[key][:1], exchanged(key.Action, e.byDefault[key][1:], loses))
		}
		for _, loss := range losses {
			if (claim{source: loss.Binding}).meetsAny(list) {
				loss.Cause = Conflict
			}
		}
		e.yielded[key], warnings = list, append(warnings, losses...)
	}
	return warnings
}
