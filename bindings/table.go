package bindings

import (
	"slices"
	"strings"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/edit"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// TableComponent holds a player's [Table]. Any entity that has it is driven by
// the [System], which adds the seat and the state if they are missing.
var TableComponent = donburi.NewComponentType[Table]()

// Table says which controls drive which actions: the game's defaults, and what
// one player has changed. It is a value, so editing a copy never changes
// another, and == tells whether one has been edited since it was copied. The
// zero Table is empty.
type Table struct{ current *edition }

// edition is one state of a table. It never changes once a Table holds it.
type edition struct {
	lists    *edit.Lists
	presets  map[Setting]float64 // the game's
	settings map[Setting]float64 // the player's
	assists  map[actions.Action]Assist
	setups   map[input.Model]input.Setup
	unknown  string

	past     []*edition // for undo; their own past is nil
	adjusted *Setting   // if that is all that made this edition
}

var blank = &edition{lists: &edit.Lists{Defaults: &edit.Defaults{}}}

func (t Table) edition() *edition {
	if t.current == nil {
		return blank
	}
	return t.current
}

func (t Table) lists() *edit.Lists { return t.edition().lists }

// Sets returns the table's sets, in the order of their first entries.
func (t Table) Sets() []*actions.Set { return slices.Clone(t.lists().Sets()) }

// FindSet finds a set by name, in any letter case. The error gives the nearest name.
func (t Table) FindSet(name string) (*actions.Set, error) {
	var names []string
	for _, set := range t.lists().Sets() {
		if strings.EqualFold(set.Name(), name) {
			return set, nil
		}
		names = append(names, set.Name())
	}
	return nil, syntax.Unknown("set", name, names)
}

// FindAction finds an action by its full name, such as "play.jump", in any
// letter case. The error gives the nearest name.
func (t Table) FindAction(name string) (actions.Action, error) {
	setName, actionName, _ := strings.Cut(name, ".")
	if set, err := t.FindSet(setName); err == nil && set.Action(actionName) != nil {
		return set.Action(actionName), nil
	}
	var names []string
	for _, action := range t.lists().Actions() {
		names = append(names, action.String())
	}
	return nil, syntax.Unknown("action", name, names)
}

// Bindings returns the bindings in force for an action and a class.
func (t Table) Bindings(action actions.Action, class input.Class) []Binding {
	return wrapAll(t.lists().List(edit.Key{Action: action, Class: class}))
}

// AllBindings returns an action's bindings in force for both classes, in the
// order in which they win ties.
func (t Table) AllBindings(action actions.Action) []Binding { return wrapAll(t.lists().All(action)) }

// Changed reports whether an action's bindings for a class differ from the defaults.
func (t Table) Changed(action actions.Action, class input.Class) bool {
	return t.lists().Differs(edit.Key{Action: action, Class: class})
}

// Defaults returns the table as the game made it, with nothing of the player's.
func (t Table) Defaults() Table {
	return Table{&edition{lists: &edit.Lists{Defaults: t.lists().Defaults}, presets: t.edition().presets}}
}
