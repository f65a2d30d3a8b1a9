package bindings

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// defaults is the game's part of a table, which its editions share.
type defaults struct {
	sets     []*actions.Set
	lists    lists
	index    *claimIndex             // of lists
	padFirst map[actions.Action]bool // its first binding is for a gamepad, and so wins ties
	presets  map[Setting]float64
}

// Entry is one line of a table: see [Bind], [Include] and [Preset].
type Entry struct{ addTo func(*defaults) error }

// Bind gives an action default bindings. Of equal values, the first listed wins.
func Bind(action actions.Action, sources ...Source) Entry {
	sources = slices.Clone(sources)
	return Entry{func(d *defaults) error { return d.bind(action, sources) }}
}

// Include puts a set into a table, though nothing in it is bound: one with no
// actions that blocks all, say, for a cutscene.
func Include(set *actions.Set) Entry {
	return Entry{func(d *defaults) error {
		if set == nil {
			return errors.New("a nil set is included")
		}
		d.sets = append(d.sets, set)
		return nil
	}}
}

// NewTable returns a table of defaults. It holds every action of each set that
// an entry names. The error names every binding that cannot drive its action.
func NewTable(entries ...Entry) (Table, error) {
	d := &defaults{
		lists: lists{}, padFirst: map[actions.Action]bool{}, presets: map[Setting]float64{},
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
	d.index = d.indexOf(d.lists)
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
	d.sets = append(d.sets, action.Set()) // checkSets drops the repeats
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

func (d *defaults) actions() []actions.Action {
	var all []actions.Action
	for _, set := range d.sets {
		all = append(all, set.Actions()...)
	}
	return all
}

// keys returns every list's key, in the order of the table.
func (d *defaults) keys() []listKey {
	var keys []listKey
	for _, action := range d.actions() {
		for _, class := range classes {
			keys = append(keys, listKey{action, class})
		}
	}
	return keys
}

func (d *defaults) checkHolds(action actions.Action) error {
	if action == nil || !slices.Contains(d.sets, action.Set()) {
		return fmt.Errorf("%v is not in the table", action)
	}
	return nil
}
