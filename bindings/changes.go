package bindings

import (
	"maps"
	"math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/edit"
	"github.com/ohashi-go/ohashi/input"
)

// Changes is all that a player has made of a table, and so what a profile
// holds. Package profile reads and writes it.
type Changes struct {
	Lists    []List
	Settings map[Setting]float64
	Assists  map[actions.Action]Assist
	Setups   map[input.Model]input.Setup
	// Unknown is text that a reader did not understand, such as the entries of
	// another version of the game. It travels with the table, to be written back.
	Unknown string
}

// List is all of an action's bindings for one class. An empty one is cleared.
type List struct {
	Action   actions.Action
	Class    input.Class
	Bindings []Binding
}

// Changes returns what the player has changed, with the lists in the order of the table.
func (t Table) Changes() Changes {
	e := t.edition()
	c := Changes{
		Settings: maps.Clone(e.settings), Assists: maps.Clone(e.assists),
		Setups: map[input.Model]input.Setup{}, Unknown: e.unknown,
	}
	for model := range e.setups {
		c.Setups[model] = t.Setup(model)
	}
	for _, change := range e.lists.Changes() {
		c.Lists = append(c.Lists, List{change.Action, change.Class, wrapAll(change.Bindings)})
	}
	return c
}

// WithChanges returns the table's defaults with a player's changes, in place of
// any that it had. Whatever cannot stand costs only itself and gives a warning:
// a bad binding, a value out of range, a required action left with nothing. A
// default that conflicts with a change gives way, with a warning too, and
// there is one for a required action that a higher set can now hide.
func (t Table) WithChanges(c Changes) (_ Table, warnings []error) {
	var changes []edit.Change
	for _, list := range c.Lists {
		changes = append(changes, edit.Change{Key: edit.Key{Action: list.Action, Class: list.Class}, Bindings: unwrapAll(list.Bindings)})
	}
	e := &edition{
		presets: t.edition().presets, settings: map[Setting]float64{},
		assists: map[actions.Action]Assist{}, setups: map[input.Model]input.Setup{}, unknown: c.Unknown,
	}
	e.lists, warnings = t.lists().With(changes)
	for i, err := range warnings {
		warnings[i] = wrapError(err)
	}
	keep := func(err error) bool {
		if err != nil {
			warnings = append(warnings, err)
		}
		return err == nil
	}
	for n := range math.MaxUint8 + 1 { // in order, those that do not exist too
		s := Setting(n)
		if value, given := c.Settings[s]; given && keep(s.check(value)) && value != e.preset(s) {
			e.settings[s] = value
		}
	}
	for action, assist := range c.Assists {
		if keep(e.checkAssist(action, assist)) && assist != 0 {
			e.assists[action] = assist
		}
	}
	for model, setup := range c.Setups {
		if keep(checkSetup(model, setup)) {
			e.putSetup(model, setup)
		}
	}
	return Table{e}, warnings
}

// Apply is [Table.WithChanges] as one edit, which [Table.Undo] takes back.
func (t *Table) Apply(c Changes) (warnings []error) {
	changed, warnings := t.WithChanges(c)
	changed.current.past = t.edition().next().past
	*t = changed
	return warnings
}
