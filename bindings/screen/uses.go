package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// known returns an action's bindings of both classes, and then its defaults.
func known(table bindings.Table, action actions.Action) (list []bindings.Binding) {
	for _, t := range []bindings.Table{table, table.Defaults()} {
		list = slices.Concat(list, t.Bindings(action, input.Gamepad), t.Bindings(action, input.Keyboard))
	}
	return list
}

// binds reports whether a table has a binding of some sort, now or by default.
func binds(table bindings.Table, sort func(bindings.Binding) bool) bool {
	for _, set := range table.Sets() {
		for _, action := range set.Actions() {
			if slices.ContainsFunc(known(table, action), sort) {
				return true
			}
		}
	}
	return false
}

func withStep(names ...string) func(bindings.Binding) bool {
	return func(b bindings.Binding) bool { return slices.ContainsFunc(names, b.HasStep) }
}

func withKind(kind input.Kind) func(bindings.Binding) bool {
	return func(b bindings.Binding) bool {
		return slices.ContainsFunc(b.Controls(), func(c input.Control) bool { return c.Kind() == kind })
	}
}
