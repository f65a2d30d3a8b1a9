package game

import (
	"errors"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
)

// loadProfile returns a stored table. If its menu buttons collide with Choose, it was
// made for the first defaults, and is upgraded.
func loadProfile(store *profile.Store, name string) bindings.Table {
	table, warnings := store.Load(name, defaults)
	if !slices.ContainsFunc(warnings, isAboutChoose) {
		return table
	}
	old, _ := store.Load(name, firstDefaults())
	changes := old.Changes()
	for _, class := range []input.Class{input.Keyboard, input.Gamepad} {
		changes.Lists = pairButtons(changes.Lists, old, class)
	}
	table, _ = defaults.WithChanges(changes)
	_ = store.Save(name, table)       // after a failure, the next start upgrades it again
	_, _ = store.Load(name, defaults) // the screen shows the latest load's warnings
	return table
}

func isAboutChoose(warning error) bool {
	var problem *bindings.Problem
	return errors.As(warning, &problem) && problem.Action == controls.Choose
}

// pairButtons makes axes for Choose of the controls of Up and Down, if the player has
// changed those and not Choose.
func pairButtons(lists []bindings.List, old bindings.Table, class input.Class) []bindings.List {
	isOf := func(these ...actions.Action) func(bindings.List) bool {
		return func(l bindings.List) bool { return l.Class == class && slices.Contains(these, l.Action) }
	}
	isButton := isOf(controls.Up, controls.Down)
	if !slices.ContainsFunc(lists, isButton) || slices.ContainsFunc(lists, isOf(controls.Choose)) {
		return lists
	}
	ups, upList := takeControls(old, controls.Up, class)
	downs, downList := takeControls(old, controls.Down, class)
	pairs := make([][2]input.Control, max(len(ups), len(downs)))
	for side, list := range [][]input.Control{ups, downs} {
		for i, control := range list {
			pairs[i][side] = control
		}
	}
	choose := bindings.List{Action: controls.Choose, Class: class}
	for _, pair := range pairs {
		choose.Bindings = append(choose.Bindings, bindings.Axis(pair[0], pair[1]))
	}
	return append(slices.DeleteFunc(lists, isButton), choose, upList, downList)
}

// takeControls parts a button's plain controls from what cannot be half an axis, such as a chord.
func takeControls(table bindings.Table, button actions.Button, class input.Class) (plain []input.Control, rest bindings.List) {
	rest = bindings.List{Action: button, Class: class}
	for _, b := range table.Bindings(button, class) {
		if c := b.Controls()[0]; b.Equal(bindings.From(c)) && bindings.Check(controls.Choose, bindings.Axis(c, input.Control{})) == nil {
			plain = append(plain, c)
		} else {
			rest.Bindings = append(rest.Bindings, b)
		}
	}
	return plain, rest
}
