package edit

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// claim is what two actions cannot both have: a binding without its steps, or
// one part of a dpad or axis.
type claim struct {
	source syntax.Binding
	part   int // or wholeBinding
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
	ours, theirs := c.source.Controls, other.source.Controls
	return c.source.Form == other.source.Form && len(ours) == len(theirs) && syntax.OverlapAll(ours, theirs) && syntax.OverlapAll(theirs, ours)
}

func (c claim) meetsAny(list []syntax.Binding) bool {
	return slices.ContainsFunc(claimsOf(list), c.meets)
}
