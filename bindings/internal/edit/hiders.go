package edit

import (
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// newlyHidden warns of required actions that a higher set hides after an edit,
// and did not before.
func newlyHidden(before, after *Lists) (warnings []*Problem) {
	required := slices.DeleteFunc(after.keys(), func(key Key) bool { return !key.Action.Options().Required })
	if len(required) == 0 {
		return nil
	}
	was, now := before.hiders(), after.hiders()
	for _, key := range required {
		if other := now.of(key.Action, after.List(key)); other != nil && was.of(key.Action, before.List(key)) == nil {
			warnings = append(warnings, &Problem{Cause: Blocked, Action: key.Action, Class: key.Class, Other: other})
		}
	}
	return warnings
}

// hiders gives the highest action that can hide each whole control, or each chord.
type hiders map[string]actions.Action

// hidingKeys names what can hide a binding: any of its controls, or the same chord.
func hidingKeys(b syntax.Binding) (controls []string, chord string) {
	for _, c := range b.Controls {
		if c != syntax.None {
			controls = append(controls, syntax.Whole(syntax.Broad(c)).String())
		}
	}
	if b.Form == syntax.FormChord {
		chord = strings.Join(slices.Sorted(slices.Values(controls)), "+")
	}
	return controls, chord
}

func priority(action actions.Action) int { return action.Set().Options().Priority }

func (e *Lists) hiders() hiders {
	h := hiders{}
	for _, key := range e.keys() {
		for _, b := range e.List(key) {
			hidden, chord := hidingKeys(b)
			if chord != "" {
				hidden = []string{chord}
			} else if key.Action.Set().Options().Blocks != actions.BlocksBound {
				continue
			}
			for _, name := range hidden {
				if top := h[name]; top == nil || priority(key.Action) > priority(top) {
					h[name] = key.Action
				}
			}
		}
	}
	return h
}

// of returns an action that hides one of a list's bindings, if all are hidden.
func (h hiders) of(action actions.Action, list []syntax.Binding) (hider actions.Action) {
	for _, b := range list {
		names, chord := hidingKeys(b)
		names = append(names, chord)
		at := slices.IndexFunc(names, func(name string) bool { return h[name] != nil && priority(h[name]) > priority(action) })
		if at < 0 {
			return nil
		}
		hider = h[names[at]]
	}
	return hider
}
