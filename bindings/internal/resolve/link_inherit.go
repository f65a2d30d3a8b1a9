package resolve

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
)

// inherit takes over the state from before a change of the table or the devices.
func (k *linker) inherit(old *Resolver) {
	wasOn := map[*actions.Set]bool{}
	for _, s := range old.sets {
		wasOn[s.id] = s.on
	}
	for i := range k.sets {
		k.sets[i].on = wasOn[k.sets[i].id]
	}
	before := make(map[actions.Action]*action, len(old.actions))
	for i := range old.actions {
		before[old.actions[i].id] = &old.actions[i]
	}
	for i := range k.actions {
		if a := &k.actions[i]; before[a.id] != nil {
			a.inherit(before[a.id])
		}
	}
	for i := range k.members {
		if m := &k.members[i]; m.taken != nil {
			m.taken = k.controlOf[controlKey{m.taken.device, m.taken.id}]
		}
	}
}

// inherit cancels the action if the binding that drove it is gone.
func (a *action) inherit(old *action) {
	if a.down = old.down; a.pointed != nil && old.pointed != nil {
		*a.pointed = *old.pointed
	}
	switch {
	case old.assistant == nil:
	case a.assistant != nil && a.assistant.Assists == old.assistant.Assists:
		a.assistant.assistantState = old.assistant.assistantState
	default:
		a.lost = old.assistant.latched
	}
	for _, was := range old.bindings {
		a.lost = a.lost || was.drove && !slices.ContainsFunc(a.bindings, was.sameAs)
	}
	for i := range a.bindings {
		b := &a.bindings[i]
		if at := slices.IndexFunc(old.bindings, b.sameAs); at >= 0 {
			b.inherit(&old.bindings[at])
		}
	}
}

func (b *binding) inherit(old *binding) {
	if b.on, b.drove, b.x, b.y = old.on, old.drove, old.x, old.y; b.flick != nil {
		b.flick.Flicker = old.flick.Flicker
	}
	for i := range b.members {
		b.members[i].memberState = old.members[i].memberState
	}
}

func (b *binding) sameAs(other binding) bool {
	sameControl := func(m, o member) bool { return m.control.device == o.control.device && m.control.id == o.control.id }
	return slices.EqualFunc(b.members, other.members, sameControl) && b.text.Equal(other.text)
}
