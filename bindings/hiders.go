package bindings

import (
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
)

// newlyHidden warns of required actions that a higher set hides after an edit,
// and did not before.
func newlyHidden(before, after *edition) (warnings []*Problem) {
	required := slices.DeleteFunc(after.keys(), func(key listKey) bool { return !key.action.Options().Required })
	if len(required) == 0 {
		return nil
	}
	was, now := before.hiders(), after.hiders()
	for _, key := range required {
		if other := now.of(key.action, after.list(key)); other != nil && was.of(key.action, before.list(key)) == nil {
			warnings = append(warnings, &Problem{Cause: CauseBlocked, Action: key.action, Class: key.class, Other: other})
		}
	}
	return warnings
}

// hiders gives the highest action that can hide each whole control, or each chord.
type hiders map[string]actions.Action

// hidingKeys names what can hide a binding: any of its controls, or the same chord.
func (b Binding) hidingKeys() (controls []string, chord string) {
	for _, c := range b.controls {
		if c != none {
			controls = append(controls, broadly(c).String())
		}
	}
	if b.form == FormChord {
		chord = strings.Join(slices.Sorted(slices.Values(controls)), "+")
	}
	return controls, chord
}

func priority(action actions.Action) int { return action.Set().Options().Priority }

func (e *edition) hiders() hiders {
	h := hiders{}
	for _, key := range e.keys() {
		for _, b := range e.list(key) {
			hidden, chord := b.hidingKeys()
			if chord != "" {
				hidden = []string{chord}
			} else if key.action.Set().Options().Blocks != actions.BlocksBound {
				continue
			}
			for _, name := range hidden {
				if top := h[name]; top == nil || priority(key.action) > priority(top) {
					h[name] = key.action
				}
			}
		}
	}
	return h
}

// of returns an action that hides one of a list's bindings, if all are hidden.
func (h hiders) of(action actions.Action, list []Binding) (hider actions.Action) {
	for _, b := range list {
		names, chord := b.hidingKeys()
		names = append(names, chord)
		at := slices.IndexFunc(names, func(name string) bool { return h[name] != nil && priority(h[name]) > priority(action) })
		if at < 0 {
			return nil
		}
		hider = h[names[at]]
	}
	return hider
}
