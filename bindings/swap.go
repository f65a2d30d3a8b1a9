package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// swapped returns an action's list after another action has taken a binding.
// Whatever meets that binding is exchanged for the same part of replaced, which
// may be the zero Binding.
func swapped(action actions.Action, list []Binding, taken, replaced Binding) []Binding {
	claims := taken.claims()
	return exchanged(action, list, func(c claim) (Binding, bool) {
		at := slices.IndexFunc(claims, c.meets)
		if at < 0 {
			return Binding{}, false
		}
		offer := replaced.part(claims[at].part, taken.form)
		if slices.ContainsFunc(offer.claims(), func(c claim) bool { return c.meetsAny(append([]Binding{taken}, list...)) }) {
			return Binding{}, true // it is not free, or the action has it already
		}
		return offer, true
	})
}

// part returns what stood in b where a binding of some form has a claim.
func (b Binding) part(index int, form Form) Binding {
	if index == wholeBinding {
		return b
	}
	if long := b.spelledOut(); long.form == form && long.controls[index] != none {
		return From(long.controls[index])
	}
	if b.only().Kind() == input.KindStick && form == FormDPad {
		return From(b.only().Part(forms[form].parts[index]))
	}
	return Binding{}
}

// exchanged returns a list in which each claim that lose picks has made way for
// the binding that lose offers. Where that does not fit, a part becomes none
// and a whole binding goes.
func exchanged(action actions.Action, list []Binding, lose func(claim) (offer Binding, lost bool)) []Binding {
	out := []Binding{}
	for _, b := range list {
		for _, c := range b.claims() {
			if offer, lost := lose(c); lost {
				b = b.exchange(action, c.part, offer)
			}
		}
		if !b.isEmpty() && !slices.ContainsFunc(out, b.Equal) {
			out = append(out, b)
		}
	}
	return out
}

func (b Binding) exchange(action actions.Action, part int, offer Binding) Binding {
	if part == wholeBinding {
		offer.steps = slices.DeleteFunc(slices.Clone(offer.steps), func(s step) bool { return !s.isRange() })
		if Check(action, offer) != nil {
			return Binding{}
		}
		return offer.withStepsOf(b)
	}
	b.controls = slices.Clone(b.controls)
	b.controls[part] = offer.only()
	if b.check() != nil || slices.ContainsFunc(offer.steps, step.isRange) {
		b.controls[part] = input.Control{}
	}
	return b
}

// withStepsOf adds those steps of the binding that b replaces which fit b. A
// range never does, since it describes the old control.
func (b Binding) withStepsOf(old Binding) Binding {
	for _, s := range old.steps {
		if !s.isRange() && s.check(b) == nil {
			b = b.then(s.kind, s.a, s.b)
		}
	}
	return b
}
