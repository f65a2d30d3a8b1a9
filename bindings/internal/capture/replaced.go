package capture

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Replaced returns the binding in a slot of a list, with the steps that a new one
// should keep. The inversions of a captured stick say which way its axes ran, so
// those of the game's defaults take their place.
func Replaced(list, defaults []syntax.Binding, index int) syntax.Binding {
	if index >= len(list) {
		return syntax.Binding{}
	}
	old := list[index]
	if old.Form != syntax.FormStick || slices.ContainsFunc(defaults, old.Equal) {
		return old
	}
	inverts := func(s shape.Step) bool { return s.Kind == shape.InvertX || s.Kind == shape.InvertY }
	old.Steps = slices.DeleteFunc(slices.Clone(old.Steps), inverts)
	if index < len(defaults) {
		old = old.Then(slices.DeleteFunc(slices.Clone(defaults[index].Steps), func(s shape.Step) bool { return !inverts(s) })...)
	}
	return old
}

// IsOneWay reports whether a slot of an axis runs from 0 to 1, like a throttle. It
// does if a trigger, a pedal or one half is there, or was by default, or if the slot
// is new and the others are all such.
func IsOneWay(list, defaults []syntax.Binding, index int) bool {
	runsBothWays := func(b syntax.Binding) bool {
		_, part := b.Only().Split()
		return b.Only().Kind() != input.KindTrigger && !b.IsRanged() && (part < input.Up || part > input.Neg)
	}
	isSwitch := func(b syntax.Binding) bool {
		return b.Only().Kind() == input.KindPadButton || b.Only().Kind() == input.KindJoyButton
	}
	switch {
	case index < len(list) && !isSwitch(list[index]):
		return !runsBothWays(list[index])
	case index < len(defaults):
		return !runsBothWays(defaults[index])
	}
	return len(defaults) > 0 && !slices.ContainsFunc(defaults, runsBothWays)
}
