package bindings

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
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
	for _, key := range e.keys() {
		if list, ok := e.changed[key]; ok {
			c.Lists = append(c.Lists, List{key.action, key.class, slices.Clone(list)})
		}
	}
	return c
}

// WithChanges returns the table's defaults with a player's changes, in place of
// any that it had. Whatever cannot stand costs only itself and gives a warning:
// a bad binding, a value out of range, a required action left with nothing. A
// default that conflicts with a change gives way, with a warning too, and
// there is one for a required action that a higher set can now hide.
func (t Table) WithChanges(c Changes) (_ Table, warnings []error) {
	e := &edition{
		defaults: t.edition().defaults, changed: lists{}, settings: map[Setting]float64{},
		assists: map[actions.Action]Assist{}, setups: map[input.Model]input.Setup{}, unknown: c.Unknown,
	}
	keep := func(err error) bool {
		if err != nil {
			warnings = append(warnings, err)
		}
		return err == nil
	}
	// Lists that shrink go first, to make room under the limit for those that grow.
	grows := func(l List) int { return min(max(len(l.Bindings)-len(e.lists[listKey{l.Action, l.Class}]), 0), 1) }
	for _, list := range slices.SortedStableFunc(slices.Values(c.Lists), func(a, b List) int { return grows(a) - grows(b) }) {
		if keep(e.checkHolds(list.Action)) {
			e.takeList(list, keep)
		}
	}
	for _, problem := range append(e.settle(), newlyHidden(t.Defaults().edition(), e)...) {
		keep(problem)
	}
	for _, s := range slices.Sorted(maps.Keys(c.Settings)) {
		if value := c.Settings[s]; keep(s.check(value)) && value != e.preset(s) {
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

func (e *edition) takeList(list List, keep func(error) bool) {
	key := listKey{list.Action, list.Class}
	good := []Binding{}
	for _, b := range list.Bindings {
		if keep(key.check(b)) {
			good = append(good, b)
		}
	}
	if len(good) == 0 && len(list.Bindings) > 0 {
		return
	}
	if sameList(good, e.lists[key]) || keep(e.checkList(key, good)) {
		e.changed[key] = good
	}
}

// Setup returns the player's setup for a model of device, or the zero Setup.
func (t Table) Setup(model input.Model) input.Setup {
	setup := t.edition().setups[model]
	setup.Calibration = maps.Clone(setup.Calibration)
	return setup
}

// SetSetup keeps a calibration, hat count and mapping for a model. It applies
// to the player's devices of that model from the next tick. The zero Setup clears it.
func (t *Table) SetSetup(model input.Model, setup input.Setup) error {
	if err := checkSetup(model, setup); err != nil || setup.Equal(t.edition().setups[model]) {
		return err
	}
	e := t.edition().next()
	e.setups = withEntries(e.setups, nil)
	e.putSetup(model, setup)
	t.current = e
	return nil
}

func checkSetup(model input.Model, setup input.Setup) error {
	if model == (input.Model{}) {
		return errors.New("a device of unknown model cannot keep a setup")
	}
	if err := setup.Validate(); err != nil {
		return fmt.Errorf("device %v: %w", model, err)
	}
	return nil
}

func (e *edition) putSetup(model input.Model, setup input.Setup) {
	setup.Calibration = maps.Clone(setup.Calibration)
	e.setups[model] = setup
	if setup.Equal(input.Setup{}) {
		delete(e.setups, model)
	}
}
