package edit

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// claim is what two actions cannot both have: a binding without its steps, or
// one part of a dpad or axis.
type claim struct {
	syntax.Binding
	part int // or wholeBinding
}

const wholeBinding = -1

func claims(b syntax.Binding) []claim {
	if !b.HasOpposites() {
		return []claim{{syntax.Binding{Form: b.Form, Controls: b.Controls}, wholeBinding}}
	}
	var all []claim
	for i, c := range b.Controls {
		if c != syntax.None {
			all = append(all, claim{syntax.Binding{Controls: b.Controls[i : i+1]}, i})
		}
	}
	return all
}

func claimsOf(list []syntax.Binding) []claim {
	var all []claim
	for _, b := range list {
		all = append(all, claims(b)...)
	}
	return all
}

func (c claim) meets(other claim) bool {
	return c.Form == other.Form && len(c.Controls) == len(other.Controls) &&
		syntax.OverlapAll(c.Controls, other.Controls) && syntax.OverlapAll(other.Controls, c.Controls)
}

func (c claim) meetsAny(list []syntax.Binding) bool {
	return slices.ContainsFunc(claimsOf(list), c.meets)
}
