package edit

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// swapped returns an action's list after another action has taken a binding.
// Whatever meets that binding is exchanged for the same part of replaced, which
// may be the zero Binding.
func swapped(action actions.Action, list []syntax.Binding, taken, replaced syntax.Binding) []syntax.Binding {
	wanted := claims(taken)
	return exchanged(action, list, func(c claim) (syntax.Binding, bool) {
		at := slices.IndexFunc(wanted, c.meets)
		if at < 0 {
			return syntax.Binding{}, false
		}
		offer := partOf(replaced, wanted[at].part, taken.Form)
		if slices.ContainsFunc(claims(offer), func(c claim) bool { return c.meetsAny(append([]syntax.Binding{taken}, list...)) }) {
			return syntax.Binding{}, true // it is not free, or the action has it already
		}
		return offer, true
	})
}

// partOf returns what stood in b where a binding of some form has a claim.
func partOf(b syntax.Binding, index int, form syntax.Form) syntax.Binding {
	if index == wholeBinding {
		return b
	}
	if long := b.SpelledOut(); long.Form == form && long.Controls[index] != syntax.None {
		return syntax.Of(long.Controls[index])
	}
	if b.Only().Kind() == input.KindStick && form == syntax.FormDPad {
		return syntax.Of(b.Only().Part(form.Parts()[index]))
	}
	return syntax.Binding{}
}

// exchanged returns a list in which each claim that lose picks has made way for
// the binding that lose offers. Where that does not fit, a part becomes none
// and a whole binding goes.
func exchanged(action actions.Action, list []syntax.Binding, lose func(claim) (offer syntax.Binding, lost bool)) []syntax.Binding {
	out := []syntax.Binding{}
	for _, b := range list {
		for _, c := range claims(b) {
			if offer, lost := lose(c); lost {
				b = exchange(b, action, c.part, offer)
			}
		}
		if !b.IsEmpty() && !slices.ContainsFunc(out, b.Equal) {
			out = append(out, b)
		}
	}
	return out
}

func exchange(b syntax.Binding, action actions.Action, part int, offer syntax.Binding) syntax.Binding {
	if part == wholeBinding {
		offer.Steps = slices.DeleteFunc(slices.Clone(offer.Steps), func(s shape.Step) bool { return !s.IsRange() })
		if offer.Check(action) != nil {
			return syntax.Binding{}
		}
		return offer.WithStepsOf(b)
	}
	b.Controls = slices.Clone(b.Controls)
	b.Controls[part] = offer.Only()
	if b.Validate() != nil || offer.IsRanged() {
		b.Controls[part] = input.Control{}
	}
	return b
}
