package game

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
)

// defaultsVersion goes into each recording. A profile holds only what its player has
// changed, so a replay needs the defaults of its own day.
const defaultsVersion = "2"

// defaults is each player's table.
var defaults = defaultsWithout([]actions.Action{controls.Up, controls.Down})

// firstDefaults returns the defaults of a recording that names none. Buttons work
// its menus, and the mouse aims by its position.
func firstDefaults() bindings.Table {
	return defaultsWithout([]actions.Action{controls.Point, controls.Face, controls.Choose}, bindings.Bind(controls.Point, input.MousePosition))
}

func defaultsWithout(unbound []actions.Action, entries ...bindings.Entry) bindings.Table {
	for _, action := range slices.Concat(controls.Play.Actions(), controls.Menu.Actions()) {
		for _, b := range controls.Defaults.AllBindings(action) {
			if !slices.Contains(unbound, action) {
				entries = append(entries, bindings.Bind(action, b))
			}
		}
	}
	return bindings.MustTable(entries...)
}
