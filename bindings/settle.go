package bindings

import "slices"

// settle forgets changes that say nothing, and then lets defaults give way to
// the rest. A list that equals its default says something if it is in a
// conflict: that the player keeps it.
func (e *edition) settle() []*Problem {
	changes := e.indexOf(e.changed)
	for key, list := range e.changed {
		rival := changes.rivalsOf(key.action)
		contested := func(c claim) bool { return rival(c) != nil }
		if sameList(list, e.lists[key]) && !slices.ContainsFunc(claimsOf(list), contested) {
			delete(e.changed, key)
		}
	}
	return e.giveWay()
}

// giveWay takes from the defaults whatever conflicts with the player's changes.
// A locked action keeps all it has, and a required one its last whole binding.
func (e *edition) giveWay() (warnings []*Problem) {
	e.yielded = lists{}
	if len(e.changed) == 0 {
		return nil
	}
	changes := e.indexOf(e.changed)
	for _, key := range e.keys() {
		if _, changed := e.changed[key]; changed {
			continue
		}
		var losses []*Problem
		rival := changes.rivalsOf(key.action)
		for _, c := range claimsOf(e.lists[key]) {
			if other := rival(c); other != nil {
				losses = append(losses, &Problem{CauseGaveWay, key.action, key.class, other, c.Binding})
			}
		}
		if len(losses) == 0 {
			continue
		}
		loses := func(c claim) (Binding, bool) { return Binding{}, rival(c) != nil }
		list := exchanged(key.action, e.lists[key], loses)
		intact := func(b Binding) bool { return slices.ContainsFunc(e.lists[key], b.Equal) }
		if locked(key.action) {
			list = e.lists[key]
		} else if key.action.Options().Required && !slices.ContainsFunc(list, intact) {
			list = slices.Concat(e.lists[key][:1], exchanged(key.action, e.lists[key][1:], loses))
		}
		for _, loss := range losses {
			if (claim{Binding: loss.Binding}).meetsAny(list) {
				loss.Cause = CauseConflict
			}
		}
		e.yielded[key], warnings = list, append(warnings, losses...)
	}
	return warnings
}
