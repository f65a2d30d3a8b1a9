package resolve

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// roleOf returns how a binding's value joins those of the others.
func roleOf(b syntax.Binding) role {
	switch {
	case b.Has(shape.Speed):
		return speeds
	case b.Has(shape.Flick):
		return flicks
	case b.Has(shape.Cursor):
		return pushes
	case b.Has(shape.Toward):
		return aims
	case b.Uses(input.KindGyro):
		return adds
	}
	return competes
}

// isPressable reports whether an action is a button, or steps through a menu.
func isPressable(action actions.Action) bool {
	return action.Kind() == actions.KindButton || action.Options().When != actions.When{}
}

// withSettings places the player's settings among a binding's steps. before has
// steps for each control, which see it whole before a part is taken.
func withSettings(b syntax.Binding, action actions.Action, s *shape.Settings) (before [][]shape.Step, after []shape.Step) {
	inverts := !isPressable(action) // a button keeps its directions, or menus would turn upside down
	before, after = make([][]shape.Step, len(b.Controls)), b.Steps
	if !b.Has(shape.Flick) { // whose angle must be the stick's own
		after = withStickSettings(b, inverts, s, before)
	}
	after = slices.Clone(after) // the anchor is written into it
	for i, c := range b.Controls {
		switch {
		case c.Kind() == input.KindMotion && inverts:
			before[i] = s.Mouse.Inversions()
		case c.Kind() == input.KindGyro:
			if before[i] = []shape.Step{{Kind: shape.Scale, A: s.Gyro.Sensitivity}}; inverts {
				before[i] = append(before[i], s.Gyro.Inversions()...)
			}
		}
	}
	if s.Mouse.Sensitivity != 1 && b.Uses(input.KindMotion) {
		after = append(after, shape.Step{Kind: shape.Scale, A: s.Mouse.Sensitivity})
	}
	if b.Has(shape.Cursor) {
		after = append(after, shape.Step{Kind: shape.Scale, A: s.Cursor})
	}
	return before, after
}

// withStickSettings places a stick's dead zone and the settings that follow it.
func withStickSettings(b syntax.Binding, inverts bool, s *shape.Settings, before [][]shape.Step) (after []shape.Step) {
	var own *shape.Step
	at := slices.IndexFunc(b.Steps, shape.Step.IsZone)
	if at >= 0 {
		own = &b.Steps[at]
	}
	first := b.Controls[0]
	isOther := func(c input.Control) bool {
		return c.Kind() != input.KindWheel && c.IsMovement() || c.Kind() == input.KindSensor
	}
	switch isStick := b.Only().Kind() == input.KindStick; {
	case isStick && first.IsVector() || b.Form == syntax.FormStick && !slices.ContainsFunc(b.Controls, isOther):
		return slices.Concat(b.Steps[:max(at, 0)], s.Stick(first).Steps(own, inverts), b.Steps[at+1:])
	case isStick:
		before[0] = s.Stick(first).Steps(own, inverts)
		return slices.Concat(b.Steps[:max(at, 0)], b.Steps[at+1:])
	}
	for i, c := range b.Controls {
		if c.Kind() != input.KindStick {
			continue
		}
		if before[i] = s.Stick(c).Steps(nil, inverts); own != nil {
			before[i] = before[i][1:]
		}
	}
	return b.Steps
}
