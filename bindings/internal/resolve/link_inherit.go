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
	a.down, a.pointed = old.down, old.pointed
	if a.assistant.Assists == old.assistant.Assists {
		a.assistant.assistantState = old.assistant.assistantState
	} else {
		a.lost = old.assistant.latched
	}
	for _, was := range old.bindings {
		a.lost = a.lost || was.drove && !slices.ContainsFunc(a.bindings, was.sameAs)
	}
	for i := range a.bindings {
		b := &a.bindings[i]
		if at := slices.IndexFunc(old.bindings, b.sameAs); at >= 0 {
			b.bindingState = old.bindings[at].bindingState
			for j := range b.members {
				b.members[j].memberState = old.bindings[at].members[j].memberState
			}
		}
	}
}

func (b *binding) sameAs(other binding) bool {
	sameControl := func(m, o member) bool { return m.control.device == o.control.device && m.control.id == o.control.id }
	return slices.EqualFunc(b.members, other.members, sameControl) && b.text.Equal(other.text)
}
