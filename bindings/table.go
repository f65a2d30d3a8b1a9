package bindings

import (
	"errors"
	"fmt"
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

// defaults is the game's part of a table, which its editions share.
type defaults struct {
	sets     []*actions.Set
	lists    lists
	claims   map[actions.Action][]claim
	padFirst map[actions.Action]bool // its first binding is for a gamepad, and so wins ties
	presets  map[Setting]float64
}

// listKey names the bindings of one action for one class.
type listKey struct {
	action actions.Action
	class  input.Class
}

type lists map[listKey][]Binding

var classes = [...]input.Class{input.Keyboard, input.Gamepad}

// Entry is one line of a table: see [Bind] and [Preset].
type Entry struct{ addTo func(*defaults) error }

// Bind gives an action default bindings. With none, it still puts the action's
// set into the table. Of equal values, the first listed wins.
func Bind(action actions.Action, sources ...Source) Entry {
	sources = slices.Clone(sources)
	return Entry{func(d *defaults) error { return d.bind(action, sources) }}
}

// NewTable returns a table of defaults. It holds every action of each set that
// an entry names. The error names every binding that cannot drive its action.
func NewTable(entries ...Entry) (Table, error) {
	d := &defaults{
		lists: lists{}, claims: map[actions.Action][]claim{},
		padFirst: map[actions.Action]bool{}, presets: map[Setting]float64{},
	}
	var errs []error
	for _, entry := range entries {
		if entry.addTo != nil {
			errs = append(errs, entry.addTo(d))
		}
	}
	if err := errors.Join(append(errs, d.checkSets())...); err != nil {
		return Table{}, err
	}
	return Table{&edition{defaults: d}}, nil
}

// MustTable is [NewTable] for a table written in Go. It panics on a mistake.
func MustTable(entries ...Entry) Table {
	t, err := NewTable(entries...)
	if err != nil {
		panic("bindings: " + err.Error())
	}
	return t
}

func (d *defaults) bind(action actions.Action, sources []Source) error {
	if action == nil || action.Set() == nil {
		return fmt.Errorf("%v are bound to an action that was never declared", sources)
	}
	if n := len(d.sets); n == 0 || d.sets[n-1] != action.Set() {
		d.sets = append(d.sets, action.Set()) // checkSets drops the repeats
	}
	for _, source := range sources {
		if err := Check(action, source); err != nil {
			return err
		}
		b, count := From(source), d.lists.count(action)
		if count == maxBindings {
			return tooManyBindings(action)
		}
		if count == 0 {
			d.padFirst[action] = b.Class() == input.Gamepad
		}
		key := listKey{action, b.Class()}
		d.lists[key] = append(d.lists[key], b)
		d.claims[action] = append(d.claims[action], b.claims()...)
	}
	return nil
}

func tooManyBindings(action actions.Action) error {
	return fmt.Errorf("%v is past the limit of %d bindings an action", action, maxBindings)
}

func (l lists) count(action actions.Action) int {
	return len(l[listKey{action, input.Keyboard}]) + len(l[listKey{action, input.Gamepad}])
}

func (d *defaults) checkSets() error {
	byName, count, mentions := map[string]*actions.Set{}, 0, d.sets
	d.sets = nil
	for _, set := range mentions {
		switch name := strings.ToLower(set.Name()); byName[name] {
		case nil:
			byName[name], count, d.sets = set, count+len(set.Actions()), append(d.sets, set)
		case set:
		default:
			return fmt.Errorf("two sets are named %s", set.Name())
		}
	}
	if count > maxActions {
		return fmt.Errorf("%d actions are past the limit of 4,096", count)
	}
	return nil
}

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

func (d *defaults) actions() []actions.Action {
	var all []actions.Action
	for _, set := range d.sets {
		all = append(all, set.Actions()...)
	}
	return all
}

func (d *defaults) checkHolds(action actions.Action) error {
	if action == nil || !slices.Contains(d.sets, action.Set()) {
		return fmt.Errorf("%v is not in the table", action)
	}
	return nil
}

func sameList(a, b []Binding) bool { return slices.EqualFunc(a, b, Binding.Equal) }
