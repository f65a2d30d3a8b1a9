package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// settle forgets changes that say nothing, and then lets defaults give way to
// the rest. A list that equals its default says something if it is in a
// conflict: that the player keeps it.
func (e *edition) settle() []*Problem {
	changes := e.indexChanges()
	for key, list := range e.changed {
		contested := func(c claim) bool { return changes.rival(e.defaults, key.action, c) != nil }
		if sameList(list, e.lists[key]) && !slices.ContainsFunc(claimsOf(list), contested) {
			delete(e.changed, key)
		}
	}
	return e.giveWay()
}

func (e *edition) indexChanges() claimIndex {
	changes := claimIndex{}
	for _, key := range e.keys() {
		changes.add(key.action, e.changed[key])
	}
	return changes
}

// giveWay takes from the defaults whatever conflicts with the player's changes.
// A locked action keeps all it has, and a required one its last whole binding.
func (e *edition) giveWay() (warnings []*Problem) {
	changes := e.indexChanges()
	e.yielded = lists{}
	for _, key := range e.keys() {
		if _, changed := e.changed[key]; changed || len(changes) == 0 {
			continue
		}
		var losses []*Problem
		list := exchanged(key.action, e.lists[key], func(c claim) (Binding, bool) {
			other := changes.rival(e.defaults, key.action, c)
			if other != nil {
				losses = append(losses, &Problem{CauseGaveWay, key.action, key.class, other, c.Binding})
			}
			return Binding{}, other != nil
		})
		if len(losses) == 0 {
			continue
		}
		intact := func(b Binding) bool { return slices.ContainsFunc(e.lists[key], b.Equal) }
		if locked(key.action) {
			list = e.lists[key]
		} else if key.action.Options().Required && !slices.ContainsFunc(list, intact) {
			list = e.lists[key][:1]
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

// newlyHidden warns of required actions that a higher set hides after an edit,
// and did not before.
func newlyHidden(before, after *edition) (warnings []*Problem) {
	was, now := before.hiders(), after.hiders()
	for _, key := range after.keys() {
		if !key.action.Options().Required {
			continue
		}
		if other := now.of(key.action, after.list(key)); other != nil && was.of(key.action, before.list(key)) == nil {
			warnings = append(warnings, &Problem{Cause: CauseHidden, Action: key.action, Class: key.class, Other: other})
		}
	}
	return warnings
}

// hiders gives, for each whole control, the highest action that can hide it.
type hiders map[input.Control]actions.Action

func priority(action actions.Action) int { return action.Set().Options().Priority }

func (e *edition) hiders() hiders {
	h := hiders{}
	for _, key := range e.keys() {
		if key.action.Set().Options().Blocks != actions.BlocksBound {
			continue
		}
		for _, b := range e.list(key) {
			for _, c := range b.controls {
				if top := h[broadly(c)]; b.form != FormChord && c != none && (top == nil || priority(key.action) > priority(top)) {
					h[broadly(c)] = key.action
				}
			}
		}
	}
	return h
}

// of returns an action that hides one of a list's bindings, if all are hidden.
func (h hiders) of(action actions.Action, list []Binding) (hider actions.Action) {
	for _, b := range list {
		at := slices.IndexFunc(b.controls, func(c input.Control) bool {
			top := h[broadly(c)]
			return top != nil && priority(top) > priority(action)
		})
		if at < 0 {
			return nil
		}
		hider = h[broadly(b.controls[at])]
	}
	return hider
}
