package bindings

import (
	"slices"
	"strings"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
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
	*defaults

	changed  lists // by the player
	yielded  lists // defaults that have given way to those
	settings map[Setting]float64
	assists  map[actions.Action]Assist
	setups   map[input.Model]input.Setup
	unknown  string

	past     []*edition // for undo; their own past is nil
	adjusted *Setting   // if that is all that made this edition
}

// listKey names the bindings of one action for one class.
type listKey struct {
	action actions.Action
	class  input.Class
}

type lists map[listKey][]Binding

var classes = [...]input.Class{input.Keyboard, input.Gamepad}

var blank = &edition{defaults: &defaults{}}

func (t Table) edition() *edition {
	if t.current == nil {
		return blank
	}
	return t.current
}

// Sets returns the table's sets, in the order of their first entries.
func (t Table) Sets() []*actions.Set { return slices.Clone(t.edition().sets) }

// FindSet finds a set by name, in any letter case. The error gives the nearest name.
func (t Table) FindSet(name string) (*actions.Set, error) {
	var names []string
	for _, set := range t.edition().sets {
		if strings.EqualFold(set.Name(), name) {
			return set, nil
		}
		names = append(names, set.Name())
	}
	return nil, unknown("set", name, names)
}

// FindAction finds an action by its full name, such as "play.jump", in any
// letter case. The error gives the nearest name.
func (t Table) FindAction(name string) (actions.Action, error) {
	setName, actionName, _ := strings.Cut(name, ".")
	if set, err := t.FindSet(setName); err == nil && set.Action(actionName) != nil {
		return set.Action(actionName), nil
	}
	var names []string
	for _, action := range t.edition().actions() {
		names = append(names, action.String())
	}
	return nil, unknown("action", name, names)
}

// Bindings returns the bindings in force for an action and a class.
func (t Table) Bindings(action actions.Action, class input.Class) []Binding {
	return slices.Clone(t.edition().list(listKey{action, class}))
}

// AllBindings returns an action's bindings in force for both classes, in the
// order in which they win ties.
func (t Table) AllBindings(action actions.Action) []Binding {
	first, second := input.Keyboard, input.Gamepad
	if t.edition().padFirst[action] {
		first, second = second, first
	}
	return append(t.Bindings(action, first), t.Bindings(action, second)...)
}

// Changed reports whether an action's bindings for a class differ from the defaults.
func (t Table) Changed(action actions.Action, class input.Class) bool {
	e, key := t.edition(), listKey{action, class}
	return !sameList(e.list(key), e.lists[key])
}

// Defaults returns the table as the game made it, with nothing of the player's.
func (t Table) Defaults() Table { return Table{&edition{defaults: t.edition().defaults}} }

func (e *edition) list(key listKey) []Binding {
	if list, ok := e.changed[key]; ok {
		return list
	}
	if list, ok := e.yielded[key]; ok {
		return list
	}
	return e.lists[key]
}

func sameList(a, b []Binding) bool { return slices.EqualFunc(a, b, Binding.Equal) }
