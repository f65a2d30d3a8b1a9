package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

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
